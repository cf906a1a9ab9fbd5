"""Plots show the table's numbers where they belong, and formulas say what their markup means."""

import datetime
import math

import pytest
from lxml import etree
from made_up import ERRORS, MICROMETRE, certificate, judged, listed, quantity, real, table, text
from pages import pdf_text

import dcc
from dcc.rendering.blocks import Math, Plot
from dcc.rendering.charts import Chart, Level, Map, Panel, Polar, Trace
from dcc.rendering.drawing.axes import calendar, linear
from dcc.rendering.drawing.plots import draw_chart
from dcc.rendering.drawing.shapes import Path, Text
from dcc.rendering.fonts import Fonts
from dcc.rendering.formulas import SetFormula, draw_equation
from dcc.rendering.layout.document import lay_out
from dcc.rendering.outputs import chart_bytes
from dcc.rendering.theme import load_theme

approx = pytest.approx
COLOURS = load_theme().colours
X = quantity("x", listed("0 90 180 270", r"\degree"))


def blocks(kind, *data):
    return [block for block in lay_out(dcc.read(certificate(*data))).body if isinstance(block, kind)]


def panels(*data):
    return [panel for plot in blocks(Plot, *data) for panel in plot.chart.panels]


def column(name, ref_type="", values="1 2 4 3", unit=MICROMETRE):
    return quantity(name, listed(values, unit), ref_type)


def test_errors_are_plotted_against_the_index_with_uncertainty_and_limits():
    (panel,) = panels(ERRORS)
    errors, lower, upper = panel.traces
    assert (panel.x_label, panel.y_label) == ("Position / mm", "Error / µm")
    assert (errors.x, errors.y) == ([0, 10, 20, 100], [0, -1.5, 12.25, 3.1])
    assert (errors.low, errors.high) == (approx([-0.21, -1.72, 12.02, 2.8]), approx([0.21, -1.28, 12.48, 3.4]))
    assert (lower.y, upper.y, upper.style) == ([-5] * 4, [5] * 4, "limit")


@pytest.mark.parametrize(("ref_type", "limit"), [("basic_measurementError", 0.5), ("basic_measuredValue", -272.65)])
def test_a_limit_in_another_unit_is_converted_as_a_difference_or_as_a_temperature(ref_type, limit):
    limits = judged("pass", listed("0", r"\kelvin"), listed("500", r"\milli\kelvin"))
    (panel,) = panels(table("T", X, quantity("y", listed("1 2 3 4", r"\degreecelsius"), ref_type, limits)))
    assert panel.traces[2].y == approx([limit] * 4)


def test_limits_that_are_wrapped_in_a_list_are_limits_and_no_plot_of_their_own():
    wrapped = ERRORS.replace("<dcc:data>", "<dcc:data><dcc:list>").replace("</dcc:data>", "</dcc:list></dcc:data>")
    assert panels(wrapped) == panels(ERRORS)


def test_uncertainties_that_do_not_match_the_rows_are_not_drawn():
    (panel,) = panels(table("T", X, quantity("y", listed("1 2 3 4", expanded="0.1 0.2"))))
    assert all(map(math.isnan, panel.traces[0].low))


def test_a_list_for_each_row_is_plotted_too():
    rows = [table("", quantity("L", real(a)), quantity("Error", real(b))) for a, b in ("15", "26", "37")]
    (panel,) = panels(table("T", *rows))
    assert (panel.traces[0].x, panel.traces[0].y) == ([1, 2, 3], [5, 6, 7])


def test_ref_types_choose_the_plot():
    a, b, other = column("a"), column("b", "plot_dashed"), column("c", unit=r"\second")
    assert panels(table("T", X, a, ref_type="plot_none")) == []
    assert [panel.y_label for panel in panels(table("T", X, a, b, ref_type="plot_panels"))] == ["a / µm", "b / µm"]
    lines = panels(table("T", X, a, b, other, column("d", "plot_skip"), ref_type="plot_lines"))
    assert [[trace.style for trace in panel.traces] for panel in lines] == [["line", "dashed"], ["line"]]
    assert panels(table("T", X, a, ref_type="plot_histogram"))[0].traces[0].style == "bars"
    assert panels(table("T", X, a, ref_type="plot_polar"))[0].angles == approx([0, math.pi / 2, math.pi, 1.5 * math.pi])
    assert panels(table("T", quantity("Hole", text("A\nB\nC\nD")), a))[0].categories == list("ABCD")
    (arrows,) = panels(table("T", a, column("y", unit=r"\milli\metre"), a, b, ref_type="plot_map"))
    assert (arrows.y, len(arrows.values)) == (approx([1000, 2000, 4000, 3000]), 2)


def shapes_of(panel):
    return draw_chart(Chart("", [panel]), 480, Fonts(), COLOURS)[0].shapes[0].shapes


def test_a_line_passes_through_the_ticks_of_its_values():
    shapes = shapes_of(Panel("", "", [Trace("", [10, 50], [-2, 3], style="line")]))
    ticks = {shape.text: shape for shape in shapes if isinstance(shape, Text)}
    (line,) = (shape for shape in shapes if isinstance(shape, Path) and shape.stroke == COLOURS.plot[0])
    drawn = [coordinate for _, point in line.steps for coordinate in point]
    assert drawn == approx([ticks["10"].x, ticks["−2"].y - 2.5, ticks["50"].x, ticks["3"].y - 2.5])
    assert ticks["3"].y < ticks["−2"].y


def test_an_arrow_points_right_and_up_for_positive_errors():
    shapes = shapes_of(Map("", "", "", [0, 1], [0, 1], [[3, 0], [4, 0]]))
    first = next(shape for shape in shapes if isinstance(shape, Path) and shape.stroke == COLOURS.plot[0])
    (_, (x1, y1)), (_, (x2, y2)) = first.steps
    assert x2 > x1 and (y1 - y2) / (x2 - x1) == approx(4 / 3)


def test_ticks_are_round_and_have_the_decimal_mark():
    assert [label for _, label in linear([-0.11, 0.21], ",").ticks] == ["−0,1", "0", "0,1", "0,2"]
    assert [label for _, label in linear([50.000831, 50.000842], ".", 3).ticks] == ["50.000835", "50.000840"]
    days = [datetime.date(year, 6, 1).toordinal() for year in (2020, 2024)]
    assert calendar(days).ticks[0] == (datetime.date(2021, 1, 1).toordinal(), "2021")


@pytest.mark.parametrize("y", [[0, 0], [1e300, -1e300], [math.nan, math.inf], [1e-320, 2e-320], [1, 1 + 1e-15]])
def test_any_numbers_can_be_drawn(y):
    traces = [Trace("t", y, y, y, y, style) for style in ("points", "line", "bars", "limit")]
    chart = Chart(
        "Odd", [Panel("x", "y", traces), Polar("r", y, y), Map("", "", "", y, y, [y]), Map("", "", "", y, y, [y, y])]
    )
    drawn = chart_bytes(chart, "svg")
    assert b"<path" in drawn and b"nan" not in drawn and b"inf" not in drawn


def test_a_chart_is_a_file_of_its_own():
    days = [datetime.date(2020 + year, 1, 1).toordinal() for year in range(4)]
    chart = Chart(
        "Drift <1>", [Panel("Date", "Error", [Trace("Gauge", days, [1, 2, 3, 4])], [Level("Limit", 5)], True)]
    )
    for read in (pdf_text(chart_bytes(chart)), " ".join(etree.fromstring(chart_bytes(chart, "svg")).itertext())):
        assert all(wanted in read for wanted in ("Drift <1>", "2022", "Gauge", "Limit"))


def equation(mathml):
    markup = f'<math xmlns="http://www.w3.org/1998/Math/MathML">{mathml}</math>'
    return blocks(Math, f"<dcc:formula><dcc:mathml>{markup}</dcc:mathml></dcc:formula>")[0].equation


def apply(operator, *operands):
    return f"<apply><{operator}/>{''.join(each if '<' in each else f'<ci>{each}</ci>' for each in operands)}</apply>"


@pytest.mark.parametrize(
    ("mathml", "meaning"),
    [
        (apply("minus", "a", apply("plus", "b", "c")), "a − (b + c)"),
        (apply("minus", apply("minus", "a", "b"), "c"), "a − b − c"),
        (apply("times", "R0", apply("plus", "<cn>1</cn>", apply("times", "A", "T"))), "R_0⋅(1 + A⋅T)"),
        (apply("times", "a", "<cn>-2</cn>"), "a⋅(−2)"),
        (apply("power", apply("minus", "x"), "<cn>2</cn>"), "((− x))^2"),
        (apply("eq", "y", apply("divide", apply("plus", "a", "b"), apply("root", "c"))), "y = ((a + b)/(√(c)))"),
        ('<cn type="e-notation">1.5<sep/>-3</cn>', "1.5 × 10^(−3)"),
        (f"<declare><ci>f</ci><lambda><bvar><ci>t</ci></bvar>{apply('sin', 't')}</lambda></declare>", "f(t) = sin(t)"),
        ("<mfrac><mi>a</mi><msup><mi>b</mi><mn>2</mn></msup></mfrac>", "(a/(b^2))"),
    ],
)
def test_mathml_of_both_kinds_keeps_its_meaning_and_is_drawn(mathml, meaning):
    assert equation(mathml).text.replace("( ", "(") == meaning
    assert draw_equation(equation(mathml), "#000000").width > 5


def test_mathml_that_is_not_understood_is_shown_as_written():
    limit = equation(apply("limit", "<bvar><ci>x</ci></bvar>", "<lowlimit><cn>0</cn></lowlimit>", "x"))
    assert draw_equation(limit, "#000000") is None
    assert "<limit/><bvar><ci>x</ci></bvar><lowlimit>" in limit.text


def test_latex_is_drawn_with_an_outline_for_each_glyph():
    figure = draw_equation(SetFormula("", r"\frac{a}{b} \le \alpha"), "#000000")
    assert len(figure.shapes[0].shapes) == 5  # a, b, the bar, ≤ and α


@pytest.mark.parametrize(
    "latex", [r"\frac{a", r"\SI{3}{\metre}", r"\text{校准}", r"\def\a{\a\a}\a", "{" * 500 + "x" + "}" * 500]
)
def test_latex_that_cannot_be_drawn_faithfully_is_shown_as_written(latex):
    assert draw_equation(SetFormula(latex, latex), "#000000") is None


def test_such_latex_reaches_the_page():
    assert r"\SI{3}{\metre}" in pdf_text(
        dcc.render(certificate(r"<dcc:formula><dcc:latex>\SI{3}{\metre}</dcc:latex></dcc:formula>"))
    )
