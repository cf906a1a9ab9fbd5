"""The wheel holds all that the product needs."""

import os
import subprocess
import sys
import zipfile

from support import ROOT

import dcc


def test_the_wheel_issues_a_certificate_away_from_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    script = (
        "import dcc.resources as r, dcc; print(r.SCHEMAS, r.TEMPLATES); dcc.issue(dcc.new('comparison', 'x'), 'out')"
    )
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=environment, text=True)
    assert printed.count(str(tmp_path / "site")) == 2
    assert dcc.validate(tmp_path / "out/EX-COMPARISON-1.pdf", strict=True).valid
