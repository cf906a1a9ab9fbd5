"""A job is read as its author meant it, or the author is told. Expected values are worked out beside each case."""

import numpy as np
import pytest
from pytest import approx
from support import drafted

import dcc
from dcc.job.running import run


@pytest.fixture
def issue(tmp_path):
    """A measurement with a sheet whose rows are parted by semicolons."""

    def issued(procedure, keys="", sheet=None):
        sheet_key = {"table": 'coverage = { k = 2 }\nresults = "r.csv"', "comparison": 'readings = "r.csv"'}
        measurement = f'procedure = "{procedure}"\n{sheet_key.get(procedure, "")}\n{keys}'
        return drafted(tmp_path, measurement, sheet and {"r.csv": sheet.replace(";", "\n")})

    return issued


def numbers(quantity, unit):
    return np.atleast_1d(quantity.values.m_as(unit)).tolist()


def expanded(quantity, unit):
    return np.atleast_1d(quantity.expanded.m_as(unit)).tolist()


def in_kelvin(certificate, name):
    """The numbers that are written in kelvin, which a program takes first."""
    root = certificate.root
    (quantity,) = root.xpath("//*[local-name()='quantity'][*[local-name()='name']/*[text()=$name]]", name=name)
    real = quantity.xpath(".//*[starts-with(local-name(), 'real')]")[0]
    assert real[1].text == "\\kelvin"
    return [float(number) for number in real[0].text.split()]


# Levels and differences of temperature


@pytest.mark.parametrize(
    ("name", "unit", "cells", "kelvins", "told"),
    [
        ("offset", "°C", (0.05, -0.12), [0.05, -0.12], False),
        ("Korrektur", "°C", (0.05, -0.12), [0.05, -0.12], False),
        ("Versatz", "°C", (0.05, -0.12), [0.05, -0.12], True),
        ("shift", "°F", (0.09, -0.18), [0.05, -0.1], True),
        ("reading after correction", "°C", (0.05, 99.98), [273.20, 373.13], False),
        ("error-free value", "°C", (0.05, 99.98), [273.20, 373.13], True),
    ],
)
def test_a_column_is_a_level_or_a_difference_by_its_numbers(issue, name, unit, cells, kelvins, told):
    certificate, warnings = issue(
        "table", sheet=f"point [°C],{name} [{unit}],U [K];0,{cells[0]},0.02;100,{cells[1]},0.03"
    )
    assert in_kelvin(certificate, name) == approx(kelvins)
    assert any("could hold temperatures or differences" in text for text in warnings) == told


@pytest.mark.parametrize(("difference", "kelvins"), [("true", [2.5, 3.5]), ("false", [275.65, 276.65])])
def test_a_job_says_outright_what_a_column_is(issue, difference, kelvins):
    certificate, warnings = issue(
        "table", f"columns.x.difference = {difference}", "n,x [°C],U [K];1,2.50,0.10;2,3.50,0.10"
    )
    assert (in_kelvin(certificate, "x"), warnings) == (approx(kelvins), ())


@pytest.mark.parametrize(
    ("equation", "values", "kelvins"),
    [
        ("t_i - t_r + d", ("50.20 °C", "50.05 °C", "0.02 °C"), 0.170),
        ("t_i - t_r + d", ("-195.70 °C", "77.350 K", "0 K"), 0.100),
        ("t_i - t_r - d", ("212.36 °F", "100 °C", "0.18 °F"), 0.100),
        ("(t_i + t_r) / 2 + d", ("80 °C", "81 °C", "0.5 K"), 354.15),
    ],
)
def test_a_model_knows_a_correction_from_a_temperature(issue, equation, values, kelvins):
    named = zip(("t_i", "t_r", "d"), values, strict=True)
    inputs = [f'inputs.{name} = {{ value = "{value}", u = "0.01 K" }}' for name, value in named]
    certificate, _ = issue("model", "\n".join([f'outputs.E = {{ equation = "{equation}", unit = "K" }}', *inputs]))
    assert in_kelvin(certificate, "E") == approx([kelvins])


def test_two_small_temperatures_are_not_added_until_the_job_says_which_is_a_difference(issue):
    keys = 'outputs.t = "a + c"\ninputs.a = {{ value = "2 °C", u = "0.1 K" }}\ninputs.c = {{ value = "0.5 °C"{} }}'
    with pytest.raises(dcc.InputError, match="add difference = true"):
        issue("model", keys.format(""))
    assert in_kelvin(issue("model", keys.format(", difference = true"))[0], "t") == approx([275.65])


# Relative amounts


@pytest.mark.parametrize(
    ("unit", "value", "share", "size"),
    [
        ("mV/V", "0.400123", "0.05 [%]", 0.00020),
        ("µmol/mol", "100.4", "1.0 [%]", 1.0),
        ("1", "0.9910", "1 [‰]", 0.00099),
    ],
)
def test_a_relative_u_beside_a_ratio_is_a_share_of_it(issue, unit, value, share, size):
    number, share_unit = share.split()
    certificate, warnings = issue("table", "round = true", f"force [kN],x [{unit}],U {share_unit};10,{value},{number}")
    assert (certificate.find("x").expanded.magnitude, warnings) == (approx([size]), ())


@pytest.mark.parametrize(("unit", "doubt"), [("%", "is taken as absolute"), ("dBm", "not of the power")])
def test_a_per_cent_with_two_readings_is_told(issue, unit, doubt):
    _, warnings = issue("table", sheet=f"frequency [MHz],x [{unit}],U [%];50,19.10,1.2")
    assert [doubt in text for text in warnings] == [True]


def test_a_limit_in_per_cent_beside_a_gas_is_a_share(issue):
    keys = 'budget = [{ name = "Gas", U = "1 %", k = 2 }]\nconformity = { tolerance = "2 %", rule = "simple" }'
    sheet = "reference [µmol/mol],indication [µmol/mol];100,120.0;100,120.1;500,505.0;500,505.1"
    certificate, warnings = issue("comparison", keys, sheet)
    assert (certificate.find("basic_measurementError").verdicts, warnings) == (("fail", "pass"), ())


def test_a_sensitivity_without_a_unit_is_a_share_of_a_ratio_too(issue):
    keys = 'budget = [{ name = "T", half_width = "1 K", sensitivity = "20e-6 /K" }]\ncoverage = { k = 2 }'
    certificate, _ = issue("comparison", keys, "reference [mV/V],indication [mV/V];2,2.000000;2,2.000001")
    assert certificate.find("basic_measurementError").expanded.magnitude == approx([0.000046])  # 2 · 40e-6 / √3


def test_a_ppm_beside_a_correction_is_a_share_of_the_reference(issue):
    keys = 'budget = [{ name = "C", value = "0.02 mV", U = "20 ppm + 2 µV", k = 2, applies_as = "correction" }]'
    certificate, _ = issue("comparison", keys, "reference [V],indication [V];10,10.000000;10,10.000001")
    assert expanded(certificate.find("basic_measurementError"), "mV") == approx([0.20])


def test_a_share_of_nothing_is_refused(issue):
    keys = 'outputs.y = "x + d"\ninputs.x = { value = "-10 V" }\ninputs.d = { half_width = "1 µV + 10 ppm%s" }'
    with pytest.raises(dcc.InputError, match="10 ppm is a share of the value, and there is none"):
        issue("model", keys % "")
    assert expanded(issue("model", keys % " of x")[0].find("y"), "mV") == approx([0.12])  # 2 · 101 µV / √3


def test_a_share_of_a_temperature_on_two_scales_is_told(issue):
    keys = 'budget = [{ name = "R", U = "0.1 %", k = 2 }]'
    _, warnings = issue("comparison", keys, "reference [°C],indication [K];100,373.20;100,373.30")
    assert ["a share is taken of its number in K" in text for text in warnings] == [True]


# Points

VOLTS = """budget = [{ name = "Calibrator", U = "0.02 %", k = 2 }, { name = "Resolution", resolution = "1 mV" }]
conformity = { tolerance = "0.7 %", rule = "simple" }"""


@pytest.mark.parametrize(
    ("header", "cells", "told"),
    [
        ("frequency [Hz]", (50, 1000, 20000), False),
        ("Messbereich [V]", (6, 60, 600), False),
        ("Last [Ω]", (50, 600, 10000), True),
        ("waveform", ("sine", "square", "triangle"), True),
        ("T [°C]", (10, 23, 40), True),
    ],
)
def test_a_column_that_varies_keeps_points_apart(issue, header, cells, told):
    sheet = f"{header},reference [V],indication [V];{cells[0]},5,5.002;{cells[1]},5,4.998;{cells[2]},5,4.940"
    certificate, warnings = issue("comparison", VOLTS, sheet)
    assert certificate.find("basic_measurementError").verdicts == ("pass", "pass", "fail")
    assert ["separate points" in text for text in warnings] == [True] * told


def test_references_far_apart_are_not_repeats_of_a_point(issue):
    sheet = "point [Hz],reference [V],indication [V];50,1,1.012;50,5,5.002;1000,1,1.011;1000,5,4.998"
    certificate, _ = issue("comparison", VOLTS, sheet)
    assert certificate.find("basic_measurementError").verdicts == ("fail", "pass", "fail", "pass")


def test_a_point_that_was_filled_down_too_far_is_named(issue):
    sheet = "point [°C],reference [°C],indication [°C];0,0.001,0.03;0,0.002,0.04;0,50.001,50.05;50,50.002,50.06"
    with pytest.raises(dcc.InputError, match=r"cell B4 .*far from the other references of the point 0"):
        issue("comparison", 'budget = [{ name = "R", U = "0.02 K", k = 2 }]', sheet)


def test_a_drifting_bath_a_counter_and_the_room_part_nothing(issue):
    sheet = "No.,time,room [°C],point [°C],reference [°C],indication [°C]"
    sheet += ";1,10:01,22.1,50,49.80,49.91;2,10:02,22.4,50,50.05,50.15;3,10:03,22.9,50,50.40,50.49"
    certificate, warnings = issue("comparison", 'budget = [{ name = "R", U = "0.02 K", k = 2 }]', sheet)
    assert numbers(certificate.find("basic_measurementError"), "K") == approx([0.100])
    assert ["columns not used" in text for text in warnings] == [True]


def test_repeats_that_agree_by_chance_make_no_slip_of_the_fourth(issue):
    sheet = "reference [V],indication [V];1,1.00100;1,1.00102;1,1.00101;1,1.00130"
    sheet += ";2,2.00120;2,2.00090;2,2.00105;2,2.00140"
    assert issue("comparison", VOLTS, sheet)[1] == ()
    assert "r.csv:5: this reading is far" in issue("comparison", VOLTS, sheet.replace("1.00130", "1.01030"))[1][0]


# Units and angles


def test_a_typed_number_is_whole_in_the_si_member_too(issue):
    keys = 'budget = [{ name = "R", U = "0.5 %", k = 2 }]'
    certificate, _ = issue("comparison", keys, "reference [ft-lbf],indication [ft-lbf];4,4.020;4,4.021")
    assert b">5.42327179<" in certificate.xml  # 4 · 0.3048 m · 4.448 221 615 N


def test_rounding_in_a_unit_outside_the_si_is_no_fault_of_arithmetic(issue):
    sheet = "reference [psi],indication [psi],error [psi],U [psi];4.01,4.05,0.03,0.02"
    assert issue("table", sheet=sheet)[1] == ()
    with pytest.raises(dcc.InputError, match="error-arithmetic"):
        issue("table", sheet=sheet.replace("0.03", "0.01"))


@pytest.mark.parametrize("unit", ["1/min", "rpm", "Hz"])
def test_an_angle_does_not_become_a_frequency_unseen(issue, unit):
    keys = 'outputs.n = { equation = "%s", unit = "%s" }\ninputs.t = "10 s"\n'
    keys += 'inputs.phi = { value = "3600 °", u = "1 °" }'
    with pytest.raises(dcc.InputError, match=r"divide by \(2 \* pi\)"):
        issue("model", keys % ("phi / t", unit))
    assert numbers(issue("model", keys % ("phi / t / (2 * pi)", unit))[0].find("n"), "1/min") == approx([60])


@pytest.mark.parametrize(
    ("unit", "rows", "errors"),
    [
        ("°", "0,359.998;0,359.997;0,359.998;120,120.003;120,120.004;120,120.003", [-0.0023, 0.0033]),
        ("°", "180,-179.998;180,-179.997;180,-179.998;-90,270.003;-90,270.004;-90,270.003", [0.0023, 0.0033]),
        ("rad", "0,6.28317;0,6.28316;0,6.28317;1,1.00002;1,1.00003;1,1.00002", [-0.00107, 0.00134]),
    ],
)
def test_errors_of_angles_wrap(issue, unit, rows, errors):
    keys = 'budget = [{ name = "Index table", U = "2 arcsec", k = 2 }]'
    certificate, _ = issue("comparison", keys, f"reference [{unit}],indication [{unit}];{rows}")
    assert numbers(certificate.find("basic_measurementError"), "degree") == approx(errors, abs=6e-5)


# Tables and limits


@pytest.mark.parametrize(
    "names", ["reference,indication,error,hysteresis", "Sollwert,Istwert,Abweichung,Wiederholpräzision"]
)
def test_u_goes_to_the_error_and_not_to_its_neighbour(issue, names):
    header = ",".join(f"{name} [kPa]" for name in [*names.split(","), "U"])
    certificate, warnings = issue("table", sheet=f"{header};100.2,101.5,1.3,1.0,1.3;200.3,202.0,1.7,0.0,1.2")
    assert (expanded(certificate.find("basic_measurementError"), "kPa"), warnings) == (approx([1.3, 1.2]), ())


def test_u_goes_to_a_chambers_temperature_and_not_to_its_stability(issue):
    sheet = "Setpoint [°C],Temperature [°C],{} [K],U [K];-40,-40.3,{},0.5;120,120.4,{},0.8"
    certificate, warnings = issue("table", sheet=sheet.format("Stability", 0.2, 0.1))
    assert expanded(certificate.find("Temperature"), "K") == approx([0.5, 0.8])
    assert "is taken as the uncertainty of 'Temperature'" in warnings[0]
    certificate, warnings = issue("table", sheet=sheet.format("Eltérés", -0.3, 0.4))  # their difference
    assert (expanded(certificate.find("Eltérés"), "K"), warnings) == (approx([0.5, 0.8]), ())


def test_a_refusal_names_the_cell_that_may_have_caused_it(issue):
    with pytest.raises(dcc.InputError, match=r"(?s)below absolute zero.*cell B3.*mark for no reading"):
        issue("comparison", sheet="reference [°C],indication [°C];10,10.1;10,-999;20,20.1;20,20.2")


def test_rows_in_volts_and_in_ohms_keep_their_units(issue):
    sheet = "unit,reference,indication,error,U;mV,500.000,500.1,0.100,0.059;V,5.00000,5.001,0.00100,0.00059"
    certificate, _ = issue("table", sheet=sheet + ";kΩ,5.00000,5.002,0.00200,0.00061")
    volts, ohms = certificate.find_all("basic_measurementError")
    assert numbers(volts, "mV") + numbers(ohms, "ohm") == approx([0.1, 1, 2])


LIMITS = """inputs.x = {{ value = "9.5 mm", u = "1 µm" }}
outputs.y = {{ equation = "x", nominal = "10 mm", conformity = {{ {}, rule = "simple" }} }}"""


@pytest.mark.parametrize("limits", ['lower = "-0.01 mm"', 'upper = "20 µm"', 'lower = "-10 µm", upper = "0.02 mm"'])
def test_limits_that_look_like_deviations_are_refused(issue, limits):
    with pytest.raises(dcc.InputError, match="look like deviations"):
        issue("model", LIMITS.format(limits))
    verdict = "pass" if limits.startswith("upper") else "fail"
    assert issue("model", LIMITS.format(f"{limits}, deviations = true"))[0].find("y").verdicts == (verdict,)


@pytest.mark.parametrize("limits", ['lower = "0 mm"', 'lower = "-10 µm", upper = "10.02 mm"'])
def test_limits_that_may_be_deviations_are_questioned(issue, limits):
    assert "look like deviations" in issue("model", LIMITS.format(limits))[1][0]
    assert issue("model", LIMITS.format(f"{limits}, deviations = false"))[1] == ()


# The same on the stored jobs that first showed these faults, workbooks among them.


@pytest.mark.parametrize(
    ("name", "key", "unit", "values", "sizes", "doubt"),
    [
        ("point-averaged", "Error", "mV", [12, 2, 11, -2], None, None),
        ("frequency-averaged", "Error", "mV", [2, -2, -60], None, None),
        ("unit-in-format", "Deviation", "µm", [0.12, 0.21], [0.05, 0.06], None),
        ("u-on-hysteresis", "Error", "kPa", [0, 1.3, 1.7], [1.2, 1.3, 1.2], None),
        ("percent-of-signal", "signal", "mV/V", [0.40012, 2.00031], [0.0002, 0.0008], None),
        ("percent-of-gas", "amount", "µmol/mol", [100.4, 501.2], [1.0, 5.0], None),
        ("gas-limits", "Error", "µmol/mol", [20, 100], [1.0, 5.0], None),
        ("sensitivity-of-ratio", "Error", "mV/V", [0, 0], [0.000023, 0.000046], None),
        ("relative-u-with-value", "Error", "mV", [-0.02, -0.02], [0.022, 0.20], None),
        ("offset-in-celsius", "offset", "K", [0.05, -0.12], None, None),
        ("after-correction", "reading after correction", "K", [273.20, 373.13], None, None),
        ("correction-in-celsius", "E", "K", [0.170], None, None),
        ("cold-difference", "E", "K", [0.100], None, None),
        ("deg-c", "Error", "K", [0.035, -0.035], None, None),
        ("foot-pounds", "Error", "N*m", [0.027, 0.027], None, "ft·lbf"),
        ("ph", "Error", "", [0.035, -0.035], None, None),
        ("normal-cubic-metres", "Error", "m^3/h", [0.020, 0.020], None, "reference conditions"),
        ("rpm", "Error", "1/min", [0.45], None, None),
        ("wrap", "Error", "degree", [-0.0023, 0.0033, -0.0037], None, None),
        ("hidden-rows", "Error", "K", [-0.16], None, "hidden rows"),
        ("merged-cells", "Error", "K", [0.040, 0.097], None, None),
        ("strict-xlsx", "Error", "K", [0.100], None, None),
    ],
)
def test_a_stored_job_is_right(shared, name, key, unit, values, sizes, doubt):
    draft = run(shared / "faults/jobs" / name / "job.toml")
    found = dcc.read(draft.xml).find(key)
    assert numbers(found, unit) == approx(values, rel=0.01 if doubt else 1e-6)
    assert sizes is None or expanded(found, unit) == approx(sizes)
    assert [doubt in text for text in draft.warnings] == [True] * bool(doubt)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("uncomputed-formulas", "never computed"),
        ("filled-down", "cell B5"),
        ("relative-u-without-value", "there is none"),
        ("turns-per-minute", "counts radians"),
        ("overload", "cell B5 .*overload"),
        ("lower-as-deviation", "look like deviations"),
    ],
)
def test_a_stored_job_is_refused(shared, name, cause):
    with pytest.raises(dcc.InputError, match=cause):
        run(shared / "faults/jobs" / name / "job.toml")
