"""The wheel holds all that the product needs, and another package can add a procedure."""

import os
import re
import subprocess
import sys
import zipfile

from pytest import approx
from support import ROOT, drafted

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


def test_the_manuals_procedure_is_found_through_its_entry_point(tmp_path, monkeypatch):
    manual = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    (tmp_path / "ring_gauges.py").write_text(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1], encoding="utf-8")
    (information := tmp_path / "ring_gauges-1.dist-info").mkdir()
    (information / "METADATA").write_text("Metadata-Version: 2.1\nName: ring-gauges\nVersion: 1\n")
    (information / "entry_points.txt").write_text("[dcc.procedures]\nring = ring_gauges:PROCEDURE\n")
    monkeypatch.syspath_prepend(tmp_path)
    job = 'procedure = "ring"\nreadings = "r.csv"\nsetting_ring = { value = "50.0002 mm", u = "0.3 µm" }'
    certificate, warnings = drafted(tmp_path, job, {"r.csv": "difference [µm]\n1.0\n1.8\n"})
    diameter = certificate.find("ring_diameter")
    assert diameter.standard.m_as("µm") == approx(0.5, abs=0.01)  # √(0.3² + 0.4²)
    assert diameter.values.m_as("mm") == approx(50.0016, abs=1e-9)
    assert warnings == ()
