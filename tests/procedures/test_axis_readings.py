"""One axis, written down in many ways. The expected values are those that the readings were made from."""

import numpy as np
import pytest
from simulators.machine import write_csv, write_job

import dcc
from dcc.errors import InputError
from dcc.job.running import run

SCATTER = np.array([-0.2, 0.1, 0, 0.2, -0.1])
TARGETS = np.array([0, -100, -200, -300, -400])
UP, DOWN = np.array([-3.0, -1, 2, 1, 4]), np.array([0.0, 3, 5, 6, 8])  # backlash: it lags in both directions
LONG = "run,direction,target [mm],deviation [µm]"
WARM = {"temperature": {"value": "24 °C", "U": "0.5 K", "k": 2}, "expansion": "11.5e-6 /K"}


def issued(folder, header, rows, **keys):
    write_csv(folder / "r.csv", header, rows)
    laser = [{"name": "Laser", "U": "0.1 µm + 1 µm/m", "k": 2}]
    draft = run(write_job(folder, {"procedure": "axis", "readings": "r.csv", "budget": laser} | keys))
    return dcc.read(draft.xml), draft.warnings


def out_and_back(words, targets=TARGETS, out=DOWN, back=UP):
    """As measured: along `targets`, and back."""
    passes = (list(zip(targets, out, strict=True)), list(zip(targets, back, strict=True))[::-1])
    return [
        [cycle + 1, word, target, round(mean + off, 6)]
        for cycle, off in enumerate(SCATTER)
        for word, stops in zip(words, passes, strict=True)
        for target, mean in stops
    ]


def assert_means(certificate, up=UP[::-1], down=DOWN[::-1]):
    np.testing.assert_allclose(certificate.find("axis_meanUp").values.m_as("µm"), up, atol=0.051)
    np.testing.assert_allclose(certificate.find("axis_meanDown").values.m_as("µm"), down, atol=0.051)


def datum_of(certificate):
    return certificate.measurements[0].fact("axis_datum").value


@pytest.mark.parametrize("words", [("forward", "reverse"), ("Vorwärts", "Rückwärts"), ("F", "R")])
@pytest.mark.parametrize("newest_first", [False, True])
def test_forward_runs_towards_minus_do_not_double_the_backlash(words, newest_first, tmp_path):
    rows = out_and_back(words)
    certificate, (warning,) = issued(tmp_path, LONG, rows[::-1] if newest_first else rows)
    assert_means(certificate)
    assert "taken as the negative direction" in warning
    trims = np.loadtxt(dcc.compensate(certificate, format="linuxcnc").files["x.comp"].splitlines())
    np.testing.assert_allclose(trims[:, 1] * 1e3 + UP[::-1], 0, atol=0.051)


def test_the_job_may_say_which_way_is_forward(tmp_path):
    rows = sorted(out_and_back(("forward", "reverse")), key=lambda row: row[2])
    _, (warning,) = issued(tmp_path, LONG, rows)
    assert "do not show which way is forward" in warning
    certificate, warnings = issued(tmp_path, LONG, rows, forward="-")
    assert_means(certificate)
    assert not warnings


def test_signs_that_the_order_contradicts_are_pointed_out(tmp_path):
    certificate, warnings = issued(tmp_path, LONG, out_and_back("-+"))
    assert_means(certificate)
    assert not warnings
    _, (warning,) = issued(tmp_path, LONG, out_and_back("+-"))
    assert "marked as positive go to lower targets" in warning


def test_directions_from_the_order_alone(tmp_path):
    rows = [row[2:] for row in out_and_back("-+")]
    certificate, (warning,) = issued(tmp_path, "target [mm],deviation [µm]", rows)
    assert_means(certificate)
    assert "order of time" in warning
    with pytest.raises(InputError, match="neither names the directions nor shows them"):
        issued(tmp_path, "target [mm],deviation [µm]", sorted(rows))


@pytest.mark.parametrize(
    ("pattern", "words"),
    [
        ("run {n} {way} [µm]", "+-"),
        ("{n}{way} [µm]", "+-"),
        ("{way}{n} (µm)", "↑↓"),
        ("Run-{n} ({way}) [µm]", "+-"),
        ("{way}_{n} [µm]", ("up", "down")),
        ("deviation {way} - {n} [µm]", ("pos", "neg")),
    ],
)
def test_runs_side_by_side(pattern, words, tmp_path):
    header = [pattern.format(n=n + 1, way=word) for n in range(5) for word in words]
    rows = [[t, *np.add.outer(SCATTER, pair).ravel()] for t, *pair in zip(TARGETS, UP, DOWN, strict=True)]
    certificate, warnings = issued(tmp_path, ",".join(["Target [mm]", *header]), rows)
    assert_means(certificate)
    assert certificate.find("axis_RUp").values.magnitude == pytest.approx(4 * SCATTER.std(ddof=1), abs=0.05)
    assert not warnings


def test_a_row_for_each_direction_with_actual_positions_and_a_mean(tmp_path):
    rows = [
        [target, way, *np.round(target + (mean + SCATTER) / 1e3, 6), target + mean / 1e3]
        for target, *means in zip(TARGETS, UP, DOWN, strict=True)
        for way, mean in zip("+-", means, strict=True)
    ]
    header = "target [mm],direction," + "".join(f"R{n} [mm]," for n in range(1, 6)) + "mean [mm]"
    certificate, (warning,) = issued(tmp_path, header, rows)
    assert_means(certificate)
    assert "left out: 'mean [mm]'" in warning


def test_a_column_for_each_direction(tmp_path):
    rows = [[n, *row] for n, off in enumerate(SCATTER) for row in zip(TARGETS, DOWN + off, UP + off, strict=True)]
    certificate, (warning,) = issued(tmp_path, "run,target [mm],forward [µm],reverse [µm]", rows)
    assert_means(certificate)
    assert "taken as the negative direction" in warning


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("target [mm],a 1+ [µm],a 1- [µm],b 1+ [µm],b 1- [µm]", r"could be the columns like 'a 1\+ .* or 'b 1\+"),
        ("target [mm],a [µm],b [µm],c [µm],d [µm]", "no column 'deviation'"),
        ("target [mm],1+ [µm],2+ [µm],3+ [µm],4+ [µm]", "needs in the direction -"),
    ],
)
def test_columns_that_are_not_clear_are_refused(header, message, tmp_path):
    with pytest.raises(InputError, match=message):
        issued(tmp_path, header, [[target, 1, 2, 3, 4] for target in TARGETS])


def test_a_deviation_that_is_target_minus_actual_is_refused(tmp_path):
    rows = [[*row, round(row[2] - row[3] / 1e3, 6)] for row in out_and_back("-+")]
    with pytest.raises(InputError, match="the wrong way round"):
        issued(tmp_path, f"{LONG},actual [mm]", rows)


def test_a_rotary_axis_that_shows_359_degrees_at_zero(tmp_path):
    angles = np.array([0, 120, 240])
    rows = [
        [*row[:3], round((row[2] + row[3] / 3600) % 360, 8)] for row in out_and_back("+-", angles, [-2] * 3, [1] * 3)
    ]
    laser = [{"name": "Polygon", "u": "0.1 arcsec"}]
    certificate, _ = issued(tmp_path, "run,direction,target [°],actual [°]", rows, budget=laser)
    np.testing.assert_allclose(certificate.find("axis_meanUp").values.m_as("arcsecond"), -2, atol=0.01)


@pytest.mark.parametrize(
    ("targets", "datum"),
    [
        ([0, -250, -500, -750, -1000], 0),
        ([-1000, -750, -500, -250, 0], 0),
        ([-500, -250, 0, 250, 500], 0),
        ([1300, 1000, 700, 300], 1300),
        ([100, 200, 350, 600], 350),
    ],
)
def test_a_perfect_warm_axis_is_zero_about_the_datum_that_was_measured(targets, datum, tmp_path):
    growth = 11.5e-3 * 4 * (np.array(targets) - datum)
    words = "+-" if targets[0] < targets[-1] else "-+"
    certificate, warnings = issued(tmp_path, LONG, out_and_back(words, targets, growth, growth), **WARM)
    assert_means(certificate, 0, 0)
    assert sorted(targets)[certificate.find("axis_mean").expanded.magnitude.argmin()] == datum
    assert datum_of(certificate) == f"{datum} mm" and not warnings


def test_a_datum_outside_the_targets_must_be_given(tmp_path):
    targets = np.array([100, 300, 500])
    rows = out_and_back("+-", targets, 0.046 * targets, 0.046 * targets)
    _, (warning,) = issued(tmp_path, LONG, rows, **WARM)
    assert "do not show where the laser was set to zero" in warning
    certificate, warnings = issued(tmp_path, LONG, rows, datum="0 mm", **WARM)
    assert_means(certificate, 0, 0)
    assert not warnings
    with pytest.raises(InputError, match="far from all targets"):
        issued(tmp_path, LONG, rows, datum="100 m")


def test_u_of_m_holds_the_interval_of_a_plain_monte_carlo(tmp_path):
    """The extremes are neighbours, but an error of temperature would move them to the ends of the travel."""
    targets, errors = np.arange(0, 1001, 100), np.array([0, 0, 0, 0, 2.1, -2, 0, 0, 0, 0, 0])
    shown = errors + 0.046 * targets
    limit = {"M": {"upper": "6 µm", "rule": "guard-band"}}
    certificate, _ = issued(tmp_path, LONG, out_and_back("+-", targets, shown, shown), conformity=limit, **WARM)
    slopes = np.random.default_rng(1).normal(0, np.hypot(11.5 * 0.25, 0.55), 100_000)
    highest = np.quantile(np.ptp(errors + np.outer(slopes, targets / 1000), axis=1), 0.977)
    found = certificate.find("axis_M")
    assert found.values.magnitude == 4.1
    assert found.values.magnitude + found.expanded.magnitude == pytest.approx(highest, abs=0.25)
    assert certificate.verdict == "fail" and dcc.validate(certificate, strict=True).valid
