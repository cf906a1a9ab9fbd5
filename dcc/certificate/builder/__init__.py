"""Results and the particulars of a job, as DCC XML."""

from dcc.certificate.builder.document import Measurement, build, serialise

__all__ = ["Measurement", "build", "serialise"]
