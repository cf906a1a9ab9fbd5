"""Results and the administrative data of a job, as DCC XML."""

from dcc.certificate.writing.document import MeasurementEntry, build, serialise

__all__ = ["MeasurementEntry", "build", "serialise"]
