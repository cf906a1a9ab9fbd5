"""`dcc.validate`"""

from __future__ import annotations

from dcc.certificate.reader import read_all
from dcc.errors import CertificateError
from dcc.validation.checking import check, refusal
from dcc.validation.report import combined
from dcc.validation.subject import Options


def validate(source, *, strict=False, policy=None, trust=(), on=None, name=None):
    options = Options(strict)
    try:
        return combined([check(c, options) for c in read_all(source, name=name)])
    except CertificateError as error:
        return refusal(error.faults[0].path, error, options)


def validate_all(paths, *, strict=False, policy=None, trust=(), on=None):
    from pathlib import Path
    for path in map(Path, paths):
        for file in sorted(f for f in path.rglob("*") if f.suffix in (".xml", ".pdf")) if path.is_dir() else [path]:
            yield validate(file, strict=strict)
