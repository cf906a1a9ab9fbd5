"""Each rule fires on a small fault, and stays quiet on the nearest thing that is right.

Expected verdicts follow from the arithmetic in each case, the normal distribution's table, and ILAC G8:2019.
"""

import base64
import datetime
import hashlib
import re

import pytest
from lxml import etree
from sample_dcc import (
    CELSIUS,
    CONDITIONS,
    LIMITS,
    METHODS,
    METRE,
    ONE,
    SOFTWARE,
    STANDARDS,
    TABLE,
    K,
    attachment,
    conformity,
    correlated,
    dcc,
    hybrid,
    interval,
    link,
    marked,
    name,
    prose,
    quantity,
    real,
    region,
    relative,
    tags,
)
from sample_dcc import certificate as c
from support import ROOT

from dcc import validate
from dcc.validation.digits import half_steps
from dcc.validation.rules import RULES

TODAY = datetime.date(2025, 6, 1)
INCH = marked("statement", "", dcc(nonSIDefinition="1 in = 0.0254 m", nonSIUnit="|in"))
PNG = base64.b64encode(b"\x89PNG\r\n\x1a\n").decode()
OHM = "\\kilogram\\metre\\tothe{2}\\second\\tothe{-3}\\ampere\\tothe{%d}"
STANDARD = c(id="STD-1")
GERMAN = '<dcc:content lang="de">Fällig</dcc:content>\n'
ENGLISH = '<dcc:content lang="en">Next due</dcc:content>\n'


def extra(numbers, ref_type="", *facts, **options):
    return c(more=quantity(ref_type, numbers, *facts, **options))


def judged(value, verdict, rule=None, U="0.05", **limits):
    limits = limits or {"toleranceLimitLower": "-0.30", "toleranceLimitUpper": "0.30"}
    basis = marked("statement", "basic_decisionRule", prose(en="As agreed", de="Wie vereinbart"))
    fact = conformity(verdict, rule=rule, **limits)
    return c(results=quantity("measurementError", real(value, K, U), fact), overall=None, statements=basis)


def table(**numbers):
    return c(more=marked("list", "", *(quantity(key, value) for key, value in numbers.items())))


def errors(reference, measured, error, U="0.05", units=(METRE, METRE, METRE), kind="measurementError"):
    first, second, third = real(reference, units[0]), real(measured, units[1]), real(error, units[2], U)
    return table(referenceValue=first, measuredValue=second, **{kind: third})


def coverage(k, p, distribution=None):
    return extra(real("1.00", METRE, "0.05", k, p, distribution))


def linked(digest, procedure="SHA-256"):
    thermometer, attached = name("Reference thermometer"), base64.b64encode(STANDARD).decode()
    return c(
        thermometer, thermometer + link("STD-1", digest, procedure), more=attachment("a.xml", "text/xml", attached)
    )


def complex_value(*rows):
    return extra(tags("si", complex=tags("si", valueReal="1", valueImag="2", unit=METRE) + region(rows)))


def bivariate(*cells):
    cells = [tags("si", covarianceXMLList=tags("si", "XMLList", value=v, unit="\\metre\\tothe{2}")) for v in cells]
    matrix = "".join(tags("si", columnXMLList="".join(pair)) for pair in (cells[:2], cells[2:]))
    inner = tags("si", "XMLList", covarianceMatrix=matrix, coverageFactor="2.45", coverageProbability="0.95")
    regions = tags("si", ellipsoidalRegionMUXMLList=inner)
    values = tags(
        "si", "XMLList", valueReal="1 2", valueImag="3 4", unit=METRE, measurementUncertaintyBivariate=regions
    )
    return extra(tags("si", complexListXMLList=values))


def amending(kind, id):
    return c(core=dcc(reportAmendedSubstituted=dcc(typeOfChange=kind, replacedUniqueIdentifier=id)))


def timed(time):
    return extra(real("1.0", METRE, extra=tags("si", dateTime=time)))


def says(text, ref_type=""):
    return c(statements=marked("statement", ref_type, prose(en=text, de=text)))


def translated(english, german):
    return c(statements=marked("statement", "", prose(en=english, de=german)))


def standard(*content, statements=""):
    thermometer = name("Reference thermometer")
    marker = '<dcc:measuringEquipment id="prt">' if statements else "<dcc:measuringEquipment>"
    return c(thermometer, thermometer + "".join(content), "<dcc:measuringEquipment>", marker, statements=statements)


def described(text):
    return standard(prose("description", en=text, de=text))


def due_for_the_standard(date):
    return standard(statements=marked("statement", 'basic_recalibrationDate" refId="prt', dcc(date=date)))


def adjusted(status, **options):
    stated = marked(
        "influenceCondition", "", name("Adjustment"), dcc(status=status, data=prose("text", en="a", de="a"))
    )
    return c("</dcc:influenceConditions>", stated + "</dcc:influenceConditions>", **options)


def unlimited(*content):
    verdict = marked("statement", "basic_conformity", *content, dcc(conformity="pass"))
    rule = marked("statement", "basic_decisionRule", prose(en="As agreed", de="Wie vereinbart"))
    return c(
        dcc(measurementMetaData=conformity("pass pass pass", **LIMITS)), "", overall=None, statements=verdict + rule
    )


CANONICAL = etree.tostring(etree.fromstring(STANDARD), method="c14n")

# The rule, the certificate, and what the finding must say in its message, hint or source line.
FAULTS = [
    ("xml-syntax", c("Example Works", "Smith & Sons"), "&amp;"),
    ("xml-dtd", c("?>\n", "?>\n<!DOCTYPE x [<!ENTITY a 'b'>]>"), "DTD"),
    ("not-a-dcc", b"<invoice/>", "<invoice>"),
    ("pdf-unreadable", b"%PDF-1.7 cut short", "damaged"),
    ("schema-structure", c(dcc(performanceLocation="laboratory"), ""), "lacks dcc:performanceLocation"),
    ("schema-attribute", c("<dcc:item>", '<dcc:item reftype="a">'), "did you mean 'refType'"),
    ("schema-value", c("2025-03-01", "01.03.2025"), "year-month-day"),
    ("schema-version", c('"3.3.0"', '"3.0.7"'), "3.0.7"),
    ("schema-version", c(' schemaVersion="3.3.0"', ""), "not stated"),
    ("schema-unchecked", c('"3.3.0"', '"3.4.0-rc.1"'), "schemas install"),
    ("version-old", c('"3.3.0"', '"3.2.1"'), "3.2.1"),
    ("version-mismatch", c(" schemaV", ' xmlns:x="http://www.w3.org/2001/XMLSchema-instance" '
                           'x:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.2.1/dcc.xsd" schemaV'), "3.2.1"),
    ("unit-spelling", c(CELSIUS, "\\degreeCelcius"), "write \\degreecelsius"),
    ("unit-spelling", extra(real("1", "kN")), "write \\kilo\\newton"),
    ("unit-spelling", extra(real("1", "")), "missing"),
    ("unit-spacing", extra(real("1", "\\milli \\metre")), "write \\milli\\metre"),
    ("unit-spelling", extra(correlated("1 0", "0 1", unit="\\metre\\tothe(2)")), "\\tothe{2}"),
    ("unit-unknown", extra(hybrid(real("1.8", METRE), real("1", "fathom"))), "|fathom"),
    ("unit-undefined", extra(hybrid(real("0.0254", METRE), real("1", "|in"))), "|in"),
    ("unit-definition", c(statements=marked("statement", "", dcc(nonSIUnit="|in"))), "no definition"),
    ("unit-definition", c(statements=marked("statement", "", dcc(nonSIDefinition="25.4 mm"))), "nonSIUnit"),
    ("unit-class", extra(real("1", "\\bar")), "bronze"),
    ("unit-exponent", extra(real("100", OHM % 2)), "\\ohm"),
    ("unit-kind", c(real("0.45", ONE), real("0.45", K)), "humidity"),
    ("unit-kind", extra(real("1", METRE), "mass"), "\\kilogram"),
    ("unit-kind", extra(real("1", K).replace("<si:value>", tags("si", quantityTypeQUDT="Length") + "<si:value>")),
     "length"),
    ("unit-mismatch", c(CELSIUS, "\\ohm"), "K and in Ω"),
    ("unit-mismatch", errors("1.00", "1.10", "0.10", units=(METRE, METRE, K)), "in K"),
    ("unit-mismatch", errors("1.00", "1.10", "0.10", units=(METRE, K, METRE)), "measuredValue' is in K"),
    ("unit-mismatch", errors("1.00 2.00", "1.10 2.10", "0.10 0.10", units=(METRE, f"{METRE} {K}", METRE)), "row 2"),
    ("unit-mismatch", extra(real("0.1", K), "", conformity("pass", METRE, toleranceLimitUpper="1")), "in m"),
    ("unit-mismatch", table(min=real("1", METRE), max=real("2", K)), "both ends"),
    ("unit-repeated", extra(real("1 2", f"{METRE} {METRE}")), "2 times"),
    ("list-length", c(">0.050<", ">0.050 0.050<"), "2 uncertainties for 3 values"),
    ("list-length", extra(real("1 2", METRE, label="left side right")), "a space within"),
    ("list-length", c("pass pass pass", "pass pass"), "2 verdicts"),
    ("list-length", c(real("0.25", K), real("0.25 0.25", K)), "2 limits"),
    ("list-length", c("0.002 49.998 100.011", "0.002 49.998"), "hybrid"),
    ("list-length", extra(real("1.00 2.00 4.00", METRE, "0.04"), relative=relative("0.04 0.02")), "2 relative"),
    ("table-length", table(a=real("1 2 3", METRE), b=real("1 2", K), d=real("4 5 6", K)), "'basic_b' has 2 rows"),
    ("list-spacing", c("0.028 0.112", "0.028  0.112"), "valueXMLList"),
    ("list-spacing", c('"basic_recalibration"', '"basic_recalibration "'), "refType"),
    ("value-invalid", extra(real("1e999", METRE)), "not finite"),
    ("value-invalid", extra(real(" ", METRE)), "no values"),
    ("value-missing", extra(real("1 NaN", METRE)), "row 2"),
    ("hybrid-values", c("49.998", "49.996"), "323.148 K is 49.998 °C"),
    ("hybrid-values", extra(hybrid(real("300.0", K), real("300.0", CELSIUS)), "referenceValue"), "26.9 °C"),
    ("hybrid-values", extra(hybrid(real("0.10", K), real("-273.05", CELSIUS)), "measurementError"), "0.10 °C"),
    ("hybrid-values", extra(hybrid(real("0.400", ONE, "0.010"), real("40.0", "\\percent", "2.0"))), "uncertainty"),
    ("error-arithmetic", c("0.112", "0.119"), "323.26 K − 323.148 K = 0.112 K"),
    ("error-arithmetic", c("0.028 0.112 -0.151", "-0.028 -0.112 0.151"), "sign is reversed"),
    ("error-arithmetic", errors("1.00", "1.10", "0.10", kind="correction"), "sign is reversed"),
    ("error-arithmetic", errors("1.000", "1.002", "0.20", units=(METRE, METRE, "\\milli\\metre")), "= 2.00 mm"),
    ("error-arithmetic", errors("1.00e-6", "1.10e-6", "0.13e-6", "0.05e-6"), "0.13e-6"),
    ("relative-uncertainty", extra(real("2.000", METRE, "0.010"), relative=relative("0.050")), "that is 0.005"),
    ("relative-uncertainty", extra(real("2.000", METRE, "0.010"), relative=relative("0.005", K)), "in K"),
    ("relative-uncertainty", extra(real("2.000", METRE, "0.002"), relative=relative("0.01")), "that is 0.001"),
    ("relative-uncertainty-form", extra(real("2.000", METRE), relative=relative("0.005")), "no absolute"),
    ("relative-uncertainty-form", extra(real("2.000 2.000", METRE, "0.010"), relative=relative("0.005")), "is a list"),
    ("range-order", c("293.0", "296.1"), "296.1 K"),
    ("range-order", table(min=real("2.0", METRE), max=real("1500", "\\milli\\metre")), "1500 mm"),
    ("validity-range", c(">373<", ">350<"), "row 3"),
    ("uncertainty-missing", c(real("0.028 0.112 -0.151", K, "0.050"), real("0.028 0.112 -0.151", K)),
     "measurementError"),
    ("uncertainty-incomplete", errors("1.00", "1.10", "0.10", None), "measurementError"),
    ("uncertainty-value", c(">0.050<", ">0.050 0 0.050<"), "row 2"),
    ("uncertainty-value", c(">0.050<", ">NaN<"), "NaN"),
    ("coverage-factor", coverage("1", "0.95", "normal"), "68.27 %"),
    ("coverage-factor", coverage("1", "0.95"), "68.27 %"),
    ("coverage-factor", coverage("2", "0.99"), "95.45 %"),
    ("coverage-factor", coverage("2", "0.68"), "95.45 %"),
    ("coverage-factor", coverage("3", "0.95", "normal"), "99.73 %"),
    ("coverage-factor", coverage("1.7", "0.95", "Student-t"), "Student"),
    ("coverage-factor", coverage("20", "0.95"), "k = 20"),
    ("coverage-factor-unusual", coverage("2.52", "0.95", "normal"), "normal"),
    ("coverage-factor-unusual", coverage("3", "0.95"), "name the distribution"),
    ("coverage-factor-unusual", extra(correlated("1 0", "0 1", k="2")), "88 %"),  # 1 − exp(−2.05² / 2)
    ("interval", extra(interval("5.00", "0.05", "-0.10", "0.10")), "5.00 m"),
    ("interval", extra(interval("5.00", "0.05", "5.10", "4.90")), "lower first"),
    ("interval-width", extra(interval("5.00", "0.01", "4.50", "5.50")), "0.01 m"),
    ("uncertainty-digits", extra(real("1.0000", METRE, "0.0512")), "more than two"),
    ("uncertainty-digits", extra(real("1.00000", METRE, "0.051")), "too many"),
    ("uncertainty-digits", extra(real("1.0", METRE, "0.051")), "too few"),
    ("covariance-shape", extra(correlated("1 0", "0 1", values=3)), "3 × 3"),
    ("covariance-symmetry", extra(correlated("1.0 0.5", "0.3 1.0")), "0.3"),
    ("covariance-definite", extra(correlated("1e-6 2e-6", "2e-6 1e-6")), "is 2"),
    ("covariance-definite", extra(correlated("1 0.9 -0.9", "0.9 1 0.9", "-0.9 0.9 1", k="2.8")), "eigenvalue -0.8"),
    ("covariance-definite", complex_value("-1 0", "0 1"), "negative"),
    ("covariance-definite", bivariate("1 1", "0 3", "0 3", "1"), "is 3"),
    ("covariance-variance", extra(correlated("0.0100 0", "0 0.0400", U="0.20")), "row 2"),
    ("unit-mismatch", extra(correlated("1 0", "0 1", unit=METRE)), "m²"),
    ("conformity-verdict", c(">0.25<", ">0.11<"), "row 2 is 0.112 K, which cannot be 'pass' (upper acceptance limit"),
    ("conformity-verdict", c("pass pass pass", "pass fail pass", overall="fail"), "row 2"),
    ("conformity-verdict", c(dcc(conformityXMLList="pass pass pass"), "", ">-0.25<", ">-0.15<"), "row 3"),
    ("conformity-verdict", judged("0.31", "pass"), "upper tolerance limit 0.30 K"),
    ("conformity-verdict", judged("0.28", "pass", "guard-band"), "guard-band"),
    ("conformity-verdict", judged("0.28", "fail", "simple"), "simple"),
    ("conformity-verdict", judged("0.20", "fail"), "'fail'"),
    ("conformity-verdict", judged("0.33", "fail", "non-binary"), "'fail'"),
    ("conformity-verdict", judged("0.20", "conditionalPass"), "conditionalPass"),
    ("conformity-verdict", judged("0.33", "conditionalPass"), "conditionalPass"),
    ("conformity-verdict", judged("0.28", "conditionalFail"), "conditionalFail"),
    ("conformity-verdict", judged("0.40", "conditionalFail"), "conditionalFail"),
    ("conformity-verdict", judged("0.10 0.40", "pass"), "row 2"),
    ("conformity-verdict",
     c(more=marked("list", "", quantity("measuredValue", real("300.00", K, "0.05"), conformity("pass")),
                                         quantity("toleranceLimitUpper", real("299.9", K)))), "299.9 K"),
    ("acceptance-limits", c(">0.25<", ">0.35<"), "0.35 K"),
    ("conformity-overall", c(">0.25<", ">0.11<", "pass pass pass", "pass fail pass"), "has 'fail'"),
    ("conformity-overall", c(overall="fail"), "every point passes"),
    ("conformity-conditional", c(">0.25<", ">0.11<", "pass pass pass", "pass conditionalPass pass"), "conditionalPass"),
    ("conformity-basis",
     c(conformity("pass pass pass", **LIMITS), conformity("pass", toleranceLimitUpper="1")), "decision rule"),
    ("conformity-specification", unlimited(), "no limit"),
    ("conformity-specification", unlimited(dcc(norm="ISO/IEC 17025:2017")), "no limit"),
    ("unit-kind", c(quantity("", real("0.45", ONE)), quantity("minimum", real("44", METRE))), "humidity"),
    ("date-implausible", c("2026-03-04", "2025-03-04"), "the day on which"),
    ("date-order", c("2026-03-04", "2024-03-04", "basic_recalibration", "basic_recalibrationDate"), "next calibration"),
    ("placeholder", c("Example Works", "§CustomerName§"), "§CustomerName§"),
    ("placeholder", c("SN-17", "##serial##"), "##serial##"),
    ("identity-void", c("SN-17", "N/A"), "identification is only 'N/A'"),
    ("identity-void", c("Example Works", "–"), "customer"),
    ("identity-void", c("Head of Laboratory", "unbekannt"), "signatory"),
    ("identity-void", c(">T-1<", ">n.a.<"), "id"),
    ("address-missing", c("Worktown", "-"), "customer"),
    ("method-missing", c("Comparison in a bath", "Expanded uncertainty"), "that of the uncertainty"),
    ("method-missing", c("<dcc:usedMethod>", '<dcc:usedMethod refType="basic_methodMeasurementUncertainty">'), "only"),
    ("as-found-missing", adjusted("afterAdjustment"), "an adjustment"),
    ("as-found-missing", adjusted("afterRepair"), "a repair"),
    ("coverage-factor-prose", says("The coverage factor is k = 3."), "k = 3, but the results have k = 2"),
    ("coverage-factor-prose", says("Erweiterungsfaktor $k=2,58$"), "k = 2.58"),
    ("translation-numbers", translated("Valid up to 250 °C", "Gültig bis 200 °C"), "250 in 'en', but 200 in 'de'"),
    ("translation-numbers", translated("Depth 1.5 m", "Tiefe 15 m"), "1.5"),
    ("standard-overdue", described("Calibrated 2023-01-10, due 2025-01-10"), "due on 2025-01-10"),
    ("standard-overdue", described("Kalibrierschein gültig bis 02/2025"), "due on 2025-02-28"),
    ("standard-overdue", described("Valid until 3 March 2025"), "due on 2025-03-03"),
    ("standard-overdue", due_for_the_standard("2024-12-31"), "2024-12-31"),
    ("standard-overdue", standard(dcc(identifications=dcc(
        identification=dcc(issuer="owner", value="31.12.2024") + name("Due date")))), "2024-12-31"),
    ("link-hash", linked(hashlib.sha256(b"another").hexdigest(), "c14n-sha256"), "attached"),
    ("absolute-zero", c("293.0", "-293.0"), "-293.0 K"),
    ("absolute-zero", extra(real("-300", CELSIUS)), "-300 °C"),
    ("absolute-zero", c(">273<", ">-273<"), "-273 K"),
    ("humidity-range", c(">0.45<", ">45<"), "45"),
    ("humidity-range", extra(real("120", "\\percent"), title="Relative Luftfeuchte"), "120 %"),
    ("ambient-temperature", c("293.0", "20.0"), "20.0 K"),
    ("negative-value", extra(real("-1", "\\kilogram"), "mass"), "-1 kg"),
    ("date-order", c("2025-03-01", "2025-03-09"), "receipt on 2025-03-09"),
    ("date-order", c("2025-03-04", "2025-03-02"), "end of calibration on 2025-03-02"),
    ("date-order", c("2025-03-05", "2025-03-03"), "issue"),
    ("date-order", c("2026-03-04", "2024-03-04"), "next calibration"),
    ("date-implausible", c("2025-03-05", "2052-03-05"), "2052"),
    ("date-implausible", timed("2024-03-03T10:00:00"), "2024-03-03"),
    ("country-code", c(">DE<", ">UK<"), "GB"),
    ("reference-unresolved", c("<dcc:result>", '<dcc:result refId="probe">'), "'probe'"),
    ("id-unused", c("<dcc:item>", '<dcc:item id="probe">'), "'probe'"),
    ("placeholder", c("SN-17", "XXXX"), "XXXX"),
    ("placeholder", c("Next due", "Due for {{ customer.name }}"), "customer.name"),
    ("placeholder", c("Example Works", "TODO"), "TODO"),
    ("element-empty", c("Next due", " "), "<content>"),
    ("software-release", c("v1.0", "1.0-beta"), "1.0-beta"),
    ("language-code", c(">de<", ">dk<", '"de"', '"dk"'), "'da'"),
    ("language-declaration", c(">de<", ">en<", GERMAN, ""), "twice"),
    ("language-undeclared", c(GERMAN, GERMAN + GERMAN.replace('"de"', '"fr"')), "'fr'"),
    ("language-missing", c(statements=dcc(statement=prose(de="Nur deutsch"))), "'en'"),
    ("language-missing", c(GERMAN, ""), "no text is in it"),
    ("language-partial", c(statements=dcc(statement=prose(en="English only"))), "'de'"),
    ("language-tag", c(GERMAN, GERMAN + GERMAN.replace("Fällig", "This is the end of the text")), "reads as 'en'"),
    ("language-untagged", c(statements=dcc(statement=dcc(declaration=dcc(content="Some prose")))), "lang"),
    ("identity-missing", c("Example Laboratory", " "), "laboratory"),
    ("item-unidentified", c(">Thermometer<", "><"), "no name"),
    ("address-missing", c(dcc(city="Labtown"), ""), "laboratory"),
    ("issue-date-missing", c(dcc(issueDate="2025-03-05"), ""), "issueDate"),
    ("method-missing", c(METHODS, ""), "7.8.2.1 f"),
    ("conditions-missing", c(CONDITIONS, ""), "7.8.4.1 b"),
    ("software-missing", c(dcc(usedSoftware=SOFTWARE), ""), "usedSoftware"),
    ("traceability-missing", c(STANDARDS, ""), "7.8.4.1 c"),
    ("results-missing", c(results=prose("text", en="See paper", de="Siehe Papier"), overall=None), "no number"),
    ("amendment-id", amending("substituted", "T-1"), "itself"),
    ("attachment-type", c(more=attachment("a.pdf", "application/pdf", PNG)), "is a PNG file"),
    ("attachment-type", c(more=attachment("a.png", "image/png", "")), "empty"),
    ("attachment-name", c(more=attachment("a.pdf", "image/png", PNG)), "named as a PDF"),
    ("link-format", linked("abc123"), "SHA256"),
    ("link-hash", linked(hashlib.sha256(b"another").hexdigest()), "attached"),
]  # fmt: skip

RIGHT = {
    "the sample": c(),
    "a hybrid of one": extra(hybrid(real("1", METRE))),
    "members rounded apart": extra(hybrid(real("273", K), real("0", CELSIUS)), "referenceValue"),
    "a difference in K and °C": extra(hybrid(real("-0.10", K), real("-0.10", CELSIUS))),
    "a bar beside the pascal": extra(hybrid(real("100000", "\\pascal"), real("1", "\\bar"))),
    "a level beside a power": extra(hybrid(real("0.001", "\\watt"), real("0", "\\decibel"))),
    "a defined inch": c(statements=INCH, more=quantity("", hybrid(real("0.0254", METRE), real("1", "|in")))),
    "the ohm in base units": extra(real("100", OHM % -2)),
    "a unit for each row": extra(real("1 2", f"{METRE} {K}")),
    "a column of one": table(a=real("1 2 3", METRE), b=real("1", K)),
    "an error within rounding": c("0.112", "0.117"),
    "an error rounded to tens": errors("1004", "2240", "1240", "120"),
    "a correction": errors("1.00", "1.10", "-0.10", kind="correction"),
    "a relative error": errors("2.00", "2.10", "0.050", "0.010", (METRE, METRE, ONE)),
    "an error as a share of the span": errors("2.00", "2.10", "1.00", units=(METRE, METRE, "\\percent")),
    "a transmitter": errors("1000", "12.02", "2.5", "1.0", ("\\pascal", "\\milli\\ampere", "\\pascal")),
    "a relative uncertainty": extra(real("-3.000", METRE, "0.010"), relative=relative("0.33", "\\percent")),
    "an exact datum": extra(real("0.00 1.00", METRE, "0 0.05")),
    "k = 1.96": coverage("1.96", "0.95", "normal"),
    "k = 1": coverage("1", "0.68", "Gaussian"),
    "k = 3 for 99 %": coverage("3", "0.99", "normal"),
    "Student's k": coverage("4.53", "0.9545", "student-t"),
    "Student's k, unnamed": coverage("2.87", "0.95"),
    "the k of a rectangle": coverage("1.65", "0.95", "rectangular"),
    "the k of a triangle": coverage("1.90", "0.95", "triangular"),
    "a skewed interval": extra(interval("5.00", "0.05", "5.00", "5.16")),
    "a singular covariance, rounded": extra(correlated("0.33 0.67", "0.67 1.33")),
    "the same in whole numbers": extra(correlated("33300 66700", "66700 133000")),
    "variances that fit": extra(correlated("0.0100 0", "0 0.0100", U="0.20")),
    "a complex value": complex_value("1 0.5", "0.5 1"),
    "complex values": bivariate("1 2", "0.5", "0.5", "1"),
    "a pass on the limit": judged("0.30", "pass"),
    "a fail on the limit": judged("0.30", "fail", "simple"),
    "a pass within U of the limit": judged("0.28", "pass"),
    "a fail within U of the limit": judged("0.28", "fail"),
    "one fail for a list": judged("0.10 0.40", "fail"),
    "all four verdicts": judged("0.20 0.28 0.33 0.40", "pass conditionalPass conditionalFail fail", "non-binary"),
    "one limit only": judged("-9.00", "pass", toleranceLimitUpper="0.30"),
    "limits in °C on an error": extra(real("0.10", K, "0.05"), "measurementError",
     conformity("pass", CELSIUS, **LIMITS)),
    "a relative limit": extra(real("9", K), "", conformity("pass", "\\percent", toleranceLimitUpper="1")),
    "a fail as found": c("</dcc:influenceConditions>", marked("influenceCondition", "", name("As found"), dcc(
        status="beforeAdjustment", data=TABLE.replace("pass pass pass", "pass fail pass").replace(">0.25<", ">0.11<"),
    )) + "</dcc:influenceConditions>"),
    "a negative difference": extra(real("-150", K), "measuredValue", title="Temperature difference"),
    "an error of humidity": extra(real("-0.02", ONE), title="Humidity error"),
    "a time during the calibration": timed("2025-03-03T10:00:00"),
    "a reference": c("<dcc:item>", '<dcc:item id="probe">', "<dcc:result>", '<dcc:result refId="probe">'),
    "two paragraphs": c(ENGLISH, ENGLISH + ENGLISH.replace("Next due", "This is the end of the text")),
    "a string as a word": c(">Thermometer<", ">String potentiometer<"),
    "braces of LaTeX": c("Next due", "\\frac{{a}}{b}"),
    "an amendment": amending("amended", "T-1"),
    "a picture": c(more=attachment("a.png", "image/png", PNG)),
    "a hash in hexadecimal": linked(hashlib.sha256(STANDARD).hexdigest().upper()),
    "a hash in Base64": linked(base64.b64encode(hashlib.sha512(STANDARD).digest()).decode(), "sha512"),
    "a hash of the canonical form": linked(hashlib.sha256(CANONICAL).hexdigest(), "c14n-sha256"),
    "a verdict by a standard": unlimited(dcc(norm="ISO 3650")),
    "a verdict by a data sheet": unlimited(prose(en="Within the maker's specification", de="Laut Datenblatt")),
    "a paragraph of the law": says("See § 5 and § 6"),
    "a name that begins as N/A does": c("Example Works", "NA Instruments"),
    "a method with its uncertainty": c("Comparison in a bath", "Calibration and uncertainty"),
    "no results as found, and why": adjusted("afterRepair", statements=marked(
        "statement", "", prose(en="It was dead as received.", de="Es war defekt."))),
    "the k of the results in prose": says("The coverage factor is k = 2, or k = 1.96."),
    "another k": says("The spring constant is k = 30 N/m"),
    "the k of a standard": described("Its expanded uncertainty is given for k = 3"),
    "numbers as each language writes them": translated(
        "1,500.5 g, 0.25 K and 12 000 points on March 4, 2025", "1.500,5 g, 0,25 K und 12.000 Punkte am 04.03.2025"),
    "a number spelt out": translated("Two series of 10", "2 Reihen zu 10"),
    "a standard in date": described("Calibrated 2024-01-10, due 2026-01-10"),
    "a standard due this month": described("due 2025-03"),
    "a date that may be in April": described("due 04/03/2025"),
    "a statement on a standard in date": due_for_the_standard("2025-03-04"),
    "a link to paper": linked("analogue", "analogue"),
}  # fmt: skip


@pytest.mark.parametrize(("rule", "xml", "says"), FAULTS, ids=[fault[0] for fault in FAULTS])
def test_fires_alone(rule, xml, says):
    findings = validate(xml, on=TODAY).findings
    assert {finding.rule for finding in findings} == {rule}, findings
    first = next(finding for finding in findings if finding.rule == rule)
    assert says in f"{first.message} {first.hint} {first.source}"
    assert first.hint and first.severity == RULES[rule].severity
    assert first.line or rule in ("xml-dtd", "pdf-unreadable")


@pytest.mark.parametrize("case", RIGHT)
def test_stays_quiet(case):
    assert validate(RIGHT[case], on=TODAY).findings == ()


def test_every_rule_is_explained_and_tested():
    tests = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("tests/[cv]*/**/test_*.py"))
    tests += (ROOT / "tests/pki.py").read_text(encoding="utf-8")
    for rule in RULES.values():
        assert rule.explanation.endswith(".") and re.fullmatch("[a-z]+(-[a-z]+)*", rule.id)
        assert f'"{rule.id}"' in tests, rule.id


def test_content_is_checked_where_the_schema_fails():
    xml = c(dcc(performanceLocation="laboratory"), "", "0.112", "0.119", "293.0", "293,0")
    assert {f.rule for f in validate(xml).findings} == {"schema-structure", "schema-value", "error-arithmetic"}


@pytest.mark.parametrize(
    ("xml", "rules"),
    [
        (c(">T-1<", "><"), ["schema-value"]),
        (c("2025-03-01", "XXXX"), ["schema-value"]),
        (c(">DE<", ">de<"), ["schema-value"]),
        (c(">0.050<", ">-0.050<"), ["schema-value"]),
        (c("273.152 323.148", "-273.152 323.148"), ["absolute-zero"]),
        (c("323.26", "323.62"), ["hybrid-values"]),
        (c("323.26", "323.62", "-0.151", "-0.115"), ["error-arithmetic", "hybrid-values"]),  # in different rows
        (c("pass pass pass", "pass fail pass"), ["conformity-verdict"]),
        (c(real("293.0", K), real("293.0", METRE)), ["unit-kind"]),
    ],
    ids=lambda value: "+".join(value) if isinstance(value, list) else "",
)
def test_one_fault_is_one_finding(xml, rules):
    assert sorted(finding.rule for finding in validate(xml, on=TODAY).findings) == rules


def test_a_fault_shows_under_its_second_rule_if_the_first_is_ignored():
    report = validate(c(">T-1<", "><"), policy={"rules": {"ignore": ["schema-value"]}})
    assert [finding.rule for finding in report.findings] == ["identity-missing"]


IDENTIFICATION = dcc(identification=dcc(issuer="manufacturer", value="SN-17"))
RECEIPT, LOCATION = dcc(receiptDate="2025-03-01"), dcc(performanceLocation="laboratory")


@pytest.mark.parametrize(
    ("xml", "hint"),
    [
        (c(dcc(identifications=IDENTIFICATION), IDENTIFICATION), "it belongs in dcc:identifications"),
        (c(RECEIPT, "", "<dcc:items>", RECEIPT + "<dcc:items>"), "it belongs in dcc:coreData"),
        (c(METHODS, "", "<dcc:results>", "<dcc:results>" + METHODS), "dcc:measurementResult"),
        (c(RECEIPT, "", LOCATION, LOCATION + RECEIPT), "move it before dcc:beginPerformanceDate"),
        (c(core=dcc(mainSigner="true")), "it belongs in dcc:respPerson"),
        (c(core=dcc(colour="red")), "no place for it"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_misplaced_element_is_told_its_place(xml, hint):
    (finding,) = validate(xml, on=TODAY).errors
    assert finding.rule == "schema-structure" and hint in finding.hint


def test_without_a_schema_numbers_are_still_checked():
    assert "value-invalid" in {f.rule for f in validate(c('"3.3.0"', '"2.1.1"', "293.0", "293,0")).errors}


def test_digits_written():
    assert half_steps(["1", "1.50", "-.5", "2."]) == [0.5, 0.005, 0.05, 0.5]
    assert half_steps(["1.50", "1e3", "1.25E-3", "+7.0e+2", "NaN"]) == pytest.approx([0.005, 500, 5e-6, 5, 0.5])
