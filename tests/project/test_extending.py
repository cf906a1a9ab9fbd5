"""The procedures of docs/extending.md, installed as another package's would be, issue certificates."""

import re
import sys

import pytest
from support import PARTICULARS, ROOT, drafted


@pytest.fixture
def installed(tmp_path, monkeypatch):
    manual = (ROOT / "docs/extending.md").read_text(encoding="utf-8")
    code = "\n".join(re.findall(r"^```python\n(.*?)^```", manual, re.DOTALL | re.MULTILINE))
    (tmp_path / "ring_gauges.py").write_text(code, encoding="utf-8")
    package = tmp_path / "ring_gauges-1.dist-info"
    package.mkdir()
    (package / "METADATA").write_text("Name: ring-gauges\nVersion: 1\n")
    (package / "entry_points.txt").write_text(
        "[dcc.procedures]\nring = ring_gauges:PROCEDURE\nstep = ring_gauges:STEP\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.chdir(tmp_path)
    yield tmp_path
    sys.modules.pop("ring_gauges", None)


def test_a_ring_gauge(installed):
    job = 'procedure = "ring"\nreadings = "r.csv"\nsetting_ring = { value = "50.0002 mm", u = "0.3 µm" }'
    certificate, warnings = drafted(installed, job, {"r.csv": "difference [µm]\n1.0\n1.8\n"})
    diameter = certificate.find("ring_diameter")
    assert diameter.standard.m_as("µm") == pytest.approx(0.5, abs=0.01)  # √(0.3² + 0.4²)
    assert diameter.values.m_as("mm") == pytest.approx(50.0016, abs=1e-9)
    assert warnings == ()


def test_a_step_with_a_surface_monte_carlo_translations_and_a_warning(installed):
    """By hand: 2 µm times 1.5, whose u of 0.01 gives ±1.96 × 0.02 µm."""
    job = (
        'procedure = "step"\nsurface = "p.csv"\namplification = { value = 1.5, u = 0.01 }\nmonte_carlo.trials = 100000'
    )
    profile = "x [µm],z [µm]\n" + "".join(f"{at},{2 * (at > 5)}\n" for at in range(12))
    german = PARTICULARS.replace('id = "EX-1"', 'id = "EX-1"\nlanguages = ["de", "en"]')
    certificate, warnings = drafted(installed, job, {"p.csv": profile}, german)
    height = certificate.find("step_height")
    assert [end.to("µm").magnitude for end in height.interval] == pytest.approx([2.961, 3.039], abs=0.002)
    assert (height.name["de"], height.name["en"]) == ("Höhe der Stufe", "Height of the step")
    assert b"Mittel aus 12 Punkten." in certificate.xml
    assert any("fewer than 10 points" in warning for warning in warnings)
