"""What every procedure that reads rows shares: columns, points, tables, sets, specifications and side results."""

import numpy as np
import pytest
from pytest import approx
from support import PARTICULARS, drafted, evaluated, write_job

import dcc
from dcc.procedures.common.equations.densities import air_density, water_density

COMPARISON = 'procedure = "comparison"\nreadings = "r.csv"\ncoverage = { k = 2 }\n'
MODEL = 'procedure = "model"\nrows = "r.csv"\ncoverage = { k = 2 }\n'
METER = 'budget = [{ name = "Source", u = "1 mV" }]\nresolution = "10 mV"\n'


def files(sheet):
    return {"r.csv": sheet.replace(";", "\n")}


def errors_of(outcome):
    return outcome.results[0].items[0].columns[-1]


@pytest.mark.parametrize(
    ("specification", "volts"),
    [
        ("0.5 % of reading + 3 digits", [0.0402, 0.0805]),
        ("0.5 % rdg + 3 dgt", [0.0402, 0.0805]),
        ("±(0.5 % v. Mw. + 3 Digit)", [0.0402, 0.0805]),
        ("0.5 % of reference", [0.01, 0.05]),
        ("0.1 % of range", [0.02, 0.02]),
        ("1 % of span", [0.12, 0.12]),
        ("Q[30 mV, 0.4 %]", [np.hypot(0.03, 0.008), 0.05]),
    ],
)
def test_a_specification_as_data_sheets_write_it(tmp_path, specification, volts):
    keys = f'{COMPARISON}{METER}conformity = {{ tolerance = "{specification}", rule = "simple" }}'
    outcome = evaluated(tmp_path, keys, files("range [V],reference [V],indication [V];20,-2,-2.04;20,10,10.10"))
    assert errors_of(outcome).conformity.upper.magnitude == approx(volts)


@pytest.mark.parametrize(
    ("keys", "sheet", "message"),
    [
        (
            COMPARISON + 'budget = [{ name = "S", U = { column = "source" }, k = 2 }]',
            "reference [V],indication [V],source;1,1.01,2 mV;2,2.01,",
            r"cell C3 \(source\): the cell is empty.*, for measurements\[1\].budget\[1\].U\n",
        ),
        (
            COMPARISON + 'budget = [{ name = "S", U = { column = "source" }, k = 2 }]',
            "reference [V],indication [V],source;1,1.01,2 mV;1,1.02,3 mV",
            r"cell C3 \(source\): '3 mV' is not the '2 mV' of row 2.*, for measurements\[1\].budget\[1\].U\n",
        ),
        (
            COMPARISON
            + 'budget = [{ name = "S", u = "1 mV" }]\n'
            + 'conformity = { tolerance.column = "x", rule = "simple" }',
            "reference [V],indication [V],x;1,1.01,2 mV;2,2.01,1 % + 3 digits",
            r"cell C3 \(x\): '3 digits' needs a resolution.*, for measurements\[1\].conformity.tolerance\n",
        ),
        (
            MODEL + 'points = "n"\noutputs.y = "a + x"\ninputs.a.value.column = "a"\ninputs.x.readings.column = "x"',
            "n,a [g],x [g];1,5,0.1;1,6,0.2",
            r"cell B3 \(a\): '6' is not the '5' of row 2.*, for measurements\[1\].inputs.a.value\n",
        ),
        (
            MODEL + 'outputs.y = "1 / x"\ninputs.x = { value.column = "x", u = "1 g" }',
            "x [g];5;0",
            r"r.csv:3: .*no value or no slope",
        ),
    ],
)
def test_bad_input_is_named_by_cell_and_key(tmp_path, keys, sheet, message):
    with pytest.raises(dcc.InputError, match=message):
        drafted(tmp_path, keys, files(sheet))


def test_tables_keep_the_sheets_order_and_readings_their_digits_and_units(tmp_path):
    sheet = "function,range,reference,indication;DC,2 V,1.9 V,1.9010 V;AC,2 V,1 V,0.990 V;DC,200 mV,100 mV,100.020 mV"
    certificate, warnings = drafted(tmp_path, f'{COMPARISON}{METER}tables = "function"', files(sheet))
    assert ([str(result.name) for result in certificate.results][:2], warnings) == (["DC", "AC"], ())
    shown = certificate.find_all("basic_measuredValue")[0].element
    assert shown.findtext(".//{*}valueXMLList") == "1.9010 100.020"
    assert shown.findtext(".//{*}unitXMLList") == r"\volt \milli\volt"


def test_a_table_and_its_indices_are_marked(tmp_path):
    sheet = "frequency [Hz],reference [V],indication [V];50,1,1.01;1000,1,1.02"
    table = drafted(tmp_path, COMPARISON + METER, files(sheet))[0].root.find(".//{*}list")
    assert "basic_2IndexTable" in table.get("refType").split()
    marks = [each.get("refType").split()[-1] for each in table.iterfind("{*}quantity")]
    assert marks[:2] == ["basic_tableIndex0", "basic_tableIndex1"]


WEIGHTS = """points = ["marking", "nominal"]
items = "marking"
columns = { difference = "B - (A1 + A2) / 2" }
outputs.e = { equation = "d + e_s", unit = "mg", ref_type = "basic_measurementError" }
inputs.d.readings.column = "difference"
inputs.e_s = { U = "0.5 ppm of nominal", k = 2 }
"""
CYCLES = "marking,nominal [g],A1 [mg],B [mg],A2 [mg]"
CYCLES += ";007,200,0,0.31,0.02;7,200,0,-0.19,0.02;007,200,0.02,0.35,0.04;7,200,0.02,-0.19,0.04"


def test_the_pieces_of_a_set_are_sub_items_with_their_own_results(tmp_path):
    certificate, warnings = drafted(tmp_path, MODEL + WEIGHTS, files(CYCLES))
    errors = {each.item.marking: each.values.m_as("mg") for each in certificate.find_all("basic_measurementError")}
    assert (errors, warnings) == ({"007": approx(0.31), "7": approx(-0.21)}, ())
    assert [each.values.m_as("g") for each in certificate.find_all("basic_measuredValue")] == approx(
        [200.00031, 199.99979], abs=1e-9
    )


def test_one_marking_for_two_pieces_is_refused(tmp_path):
    both = f"{MODEL}{WEIGHTS}\n[[measurements]]\n{MODEL.replace('r.csv', 's.csv')}{WEIGHTS}"
    with pytest.raises(dcc.InputError, match="both marked '007'"):
        drafted(tmp_path, both, files(CYCLES) | {"s.csv": files(CYCLES.replace("200", "100"))["r.csv"]})


def test_a_side_result_has_a_verdict_and_no_u(tmp_path):
    keys = """points = "n"
        outputs.y = "x"
        outputs.s = { equation = "stdev(x)", uncertainty = false, conformity = { upper = "1.5 g", rule = "simple" } }
        outputs.r = { equation = "range(x)", uncertainty = false }
        inputs.x.readings.column = "x\""""
    certificate, _ = drafted(tmp_path, MODEL + keys, files("n,x [g];1,4;1,5;1,6;2,3;2,5;2,7"))
    s, r = certificate.find("model_s"), certificate.find("model_r")
    assert (s.values.m_as("g"), s.expanded, s.verdicts) == (approx([1, 2]), None, ("pass", "fail"))
    assert r.values.m_as("g") == approx([2, 4])


def test_s_of_one_reading_brings_its_own_degrees_of_freedom(tmp_path):
    keys = 'procedure = "model"\noutputs.y = "x"\ninputs.x = { value = "5 g", s = "0.1 g", n = 1%s }'
    result = drafted(tmp_path, keys % ", dof = 4")[0].find("y")
    assert (result.k, result.expanded.m_as("g")) == approx((2.87, 0.29))  # JCGM 100, table G.2
    with pytest.raises(dcc.InputError, match="add 'dof'"):
        drafted(tmp_path, keys % "")


def test_an_input_common_to_all_points_correlates_them(tmp_path):
    keys = 'outputs.y = "x + c"\ninputs.x = { value.column = "x", u = "3 g" }\ninputs.c = { u = "4 g" }'
    certificate, _ = drafted(tmp_path, MODEL + keys, files("x [g];10;20"))
    assert certificate.find("uncertainty_covariance").covariance.correlation[0, 1] == approx(16 / 25)


def test_a_transmitters_errors_and_budget_convert_by_its_slope(tmp_path):
    """A falling line: 16 mA stand for −10 bar, so 8 µA more are 5 mbar less."""
    keys = """characteristic = { input = ["0 bar", "10 bar"], output = ["20 mA", "4 mA"] }
        unit = "mbar"
        budget = [{ name = "Ammeter", u = "0.016 mA" }]"""
    error = errors_of(
        evaluated(tmp_path, COMPARISON + keys, files("reference [kPa],indication [µA];0,20008;500,11992"))
    )
    assert (error.quantity.magnitude, error.uncertainty.standard.magnitude) == (approx([-5, 5]), approx([10, 10]))


def test_a_table_states_the_k_of_a_rectangle_and_does_not_call_it_normal(tmp_path):
    keys = 'procedure = "table"\nresults = "r.csv"\ncoverage = { k = 1.65, probability = 0.95 }'
    certificate, warnings = drafted(tmp_path, keys, files("reference [V],error [V],U [V];100,0.10,0.05"))
    assert (certificate.find("Error").k, warnings) == (approx(1.65), ())
    assert b"normal" not in certificate.xml and b"tudent" not in certificate.xml


def test_the_densities_are_the_published_ones():
    assert water_density(np.array([277.15, 293.15])) == approx([999.9749, 998.2067], abs=1e-4)  # Tanaka's table
    # The short formula of OIML R 111-1, E.3-1, is good to 2 parts in 10⁴.
    short = (0.34848 * 1013.25 - 0.009 * 50 * np.exp(0.061 * 20)) / 293.15
    assert air_density(293.15, 101325, 0.5) == approx(short, rel=2e-4)


def test_budgets_can_stay_in_the_laboratory(tmp_path):
    without = PARTICULARS.replace('id = "EX-1"', 'id = "EX-1"\nbudgets = false')
    job = write_job(tmp_path, COMPARISON + METER, files("reference [V],indication [V];1,1.01"), without)
    assert b"uncertainty_budget" not in dcc.issue(job, tmp_path / "out").xml
    assert "Source" in (tmp_path / "out/EX-1.budgets.csv").read_text(encoding="utf-8")


def test_a_measurement_may_have_conditions_of_its_own(tmp_path):
    first = COMPARISON + METER
    both = f'{first}\n[[measurements]]\n{first}conditions.temperature = "40 °C"'
    measurements = drafted(tmp_path, both, files("reference [V],indication [V];1,1.01"))[0].measurements
    temperatures = [[q.values.m_as("degC") for q in each.conditions[0].quantities] for each in measurements]
    assert temperatures == [approx([19, 21]), approx([40])]


def test_a_column_that_the_jobs_points_leave_out_is_told(tmp_path):
    sheet = "range [V],reference [V],indication [V];2,1,1.00;20,1,1.02"
    (warning,) = drafted(tmp_path, f'{COMPARISON}{METER}points = ["reference"]', files(sheet))[1]
    assert "rows that differ in 'range [V]' were averaged" in warning
