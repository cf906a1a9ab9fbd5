"""Small certificates written by hand, around whatever data a test is about. All names and numbers are made up."""

from xml.sax.saxutils import escape

PLAIN = "<dcc:content>{}</dcc:content>"


def words(text):
    """Content in no language, or from a dict in several."""
    if isinstance(text, str):
        return PLAIN.format(escape(text))
    return "".join(f'<dcc:content lang="{code}">{escape(each)}</dcc:content>' for code, each in text.items())


def name(text):
    return f"<dcc:name>{words(text)}</dcc:name>" if text else ""


def si(tag, *children, **leaves):
    """A D-SI element: its leaves in the order given, then its children."""
    inner = "".join(f"<si:{key}>{value}</si:{key}>" for key, value in leaves.items())
    return f"<si:{tag}>{inner}{''.join(children)}</si:{tag}>"


def real(value, unit=r"\metre", expanded=None, **first):
    stated = si("expandedUnc", uncertainty=expanded, coverageFactor=2, coverageProbability=0.95) if expanded else ""
    return si("real", stated, **first, value=value, unit=unit)


def listed(values, unit=r"\metre", expanded=None):
    parts = {"uncertaintyXMLList": expanded, "coverageFactorXMLList": 2, "coverageProbabilityXMLList": 0.95}
    stated = si("expandedUncXMLList", **parts) if expanded else ""
    return si("realListXMLList", stated, valueXMLList=values, unitXMLList=unit)


def _typed(ref_type):
    return f' refType="{ref_type}"' if ref_type else ""


def quantity(title, content, ref_type="", after=""):
    return f"<dcc:quantity{_typed(ref_type)}>{name(title)}{content}{after}</dcc:quantity>"


def table(title, *columns, ref_type="", after=""):
    return f"<dcc:list{_typed(ref_type)}>{name(title)}{''.join(columns)}{after}</dcc:list>"


def text(content):
    return f"<dcc:noQuantity>{words(content)}</dcc:noQuantity>"


def judged(verdicts, lower, upper):
    """The metaData of a quantity with limits."""
    limits = quantity("Lower limit", lower, "basic_toleranceLimitLower")
    limits += quantity("Upper limit", upper, "basic_toleranceLimitUpper")
    tag = "conformityXMLList" if " " in verdicts else "conformity"
    fact = f'<dcc:metaData refType="basic_conformity"><dcc:{tag}>{verdicts}</dcc:{tag}><dcc:data>{limits}</dcc:data>'
    return f"<dcc:measurementMetaData>{fact}</dcc:metaData></dcc:measurementMetaData>"


def file(tag, file_name, content, mime_type="application/octet-stream"):
    from base64 import b64encode

    described = f"<dcc:fileName>{escape(file_name)}</dcc:fileName><dcc:mimeType>{mime_type}</dcc:mimeType>"
    return f"<dcc:{tag}>{described}<dcc:dataBase64>{b64encode(content).decode()}</dcc:dataBase64></dcc:{tag}>"


def matrix(*columns):
    """Each entry is a value and its unit."""
    cells = [[si("covariance", value=value, unit=unit) for value, unit in column] for column in columns]
    return si("covarianceMatrix", *(si("column", *column) for column in cells))


def region(*columns, tag="ellipsoidalRegion"):
    coverage = "<si:coverageFactor>2.45</si:coverageFactor><si:coverageProbability>0.95</si:coverageProbability>"
    return si(tag, matrix(*columns), coverage)


def certificate(
    *data, id="EX-1", item="Gauge", languages=("en",), statements="", conditions="", laboratory="Example Lab"
):
    """The bytes of a DCC 3.3.0 whose one result holds `data`."""
    place = "<dcc:location><dcc:city>Exampleton</dcc:city><dcc:countryCode>DE</dcc:countryCode></dcc:location>"
    used = "".join(f"<dcc:usedLangCodeISO639_1>{code}</dcc:usedLangCodeISO639_1>" for code in languages)
    statements = statements and f"<dcc:statements>{statements}</dcc:statements>"
    conditions = conditions and f"<dcc:influenceConditions>{conditions}</dcc:influenceConditions>"
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" schemaVersion="3.3.0">
<dcc:administrativeData>
<dcc:dccSoftware><dcc:software>{name("Editor")}<dcc:release>v1</dcc:release></dcc:software></dcc:dccSoftware>
<dcc:coreData>
<dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>{used}
<dcc:mandatoryLangCodeISO639_1>{languages[0]}</dcc:mandatoryLangCodeISO639_1>
<dcc:uniqueIdentifier>{escape(id)}</dcc:uniqueIdentifier>
<dcc:beginPerformanceDate>2026-01-30</dcc:beginPerformanceDate>
<dcc:endPerformanceDate>2026-01-31</dcc:endPerformanceDate>
<dcc:performanceLocation>laboratory</dcc:performanceLocation>
<dcc:issueDate>2026-02-02</dcc:issueDate>
</dcc:coreData>
<dcc:items><dcc:item>{name(item)}<dcc:identifications><dcc:identification>
<dcc:issuer>manufacturer</dcc:issuer><dcc:value>007</dcc:value>{name("Serial no.")}
</dcc:identification></dcc:identifications></dcc:item></dcc:items>
<dcc:calibrationLaboratory><dcc:contact>{name(laboratory)}{place}</dcc:contact></dcc:calibrationLaboratory>
<dcc:respPersons><dcc:respPerson><dcc:person>{name("Head of Lab")}</dcc:person></dcc:respPerson></dcc:respPersons>
<dcc:customer>{name("Müller Prüftechnik")}{place}</dcc:customer>
{statements}
</dcc:administrativeData>
<dcc:measurementResults><dcc:measurementResult>{name("Length")}{conditions}
<dcc:results><dcc:result>{name("Outcome")}<dcc:data>
{chr(10).join(data)}
</dcc:data></dcc:result></dcc:results>
</dcc:measurementResult></dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
""".encode()


MICROMETRE = r"\micro\metre"
ERRORS = table(
    {"en": "Errors", "de": "Abweichungen"},
    quantity({"en": "Position", "de": "Ort"}, listed("0 10 20 100", r"\milli\metre"), "basic_referenceValue"),
    quantity(
        {"en": "Error", "de": "Abweichung"},
        listed("0.00 -1.50 12.25 3.10", MICROMETRE, "0.21 0.22 0.23 0.30"),
        "basic_measurementError",
        judged("pass pass fail pass", listed("-5", MICROMETRE), listed("5", MICROMETRE)),
    ),
)


def long_table(rows):
    positions = " ".join(str(row) for row in range(rows))
    errors = " ".join(f"{(row * 37 % 101 - 50) / 100:.2f}" for row in range(rows))
    sizes = " ".join(f"{0.2 + row % 7 / 100:.2f}" for row in range(rows))
    return table(
        "Long",
        quantity("Position", listed(positions, r"\milli\metre"), "basic_referenceValue"),
        quantity("Error", listed(errors, MICROMETRE, sizes), "basic_measurementError"),
    )


_SQUARE_VOLT = r"\volt\tothe{2}"
_PAIR = [("0.0004", _SQUARE_VOLT), ("0.0001", _SQUARE_VOLT)], [("0.0001", _SQUARE_VOLT), ("0.0009", _SQUARE_VOLT)]
_CELLS = [
    si("covarianceXMLList", valueXMLList=v, unitXMLList=_SQUARE_VOLT) for v in ("0.011 0.012", "0 0", "0.013 0.014")
]
_BIVARIATE = si(
    "ellipsoidalRegionMUXMLList",
    si("covarianceMatrixXMLList", si("columnXMLList", *_CELLS[:2]), si("columnXMLList", *_CELLS[1:])),
    "<si:coverageFactorXMLList>2.45</si:coverageFactorXMLList>",
    "<si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>",
)
_EXPANDED = si("expandedMU", valueExpandedMU="0.0030", coverageFactor="2.5", coverageProbability="0.99")
_INTERVAL = {"intervalMin": "6.61", "intervalMax": "7.52", "coverageProbability": "0.95"}
_SHARED = si("expandedUnc", uncertainty="0.44", coverageFactor=2, coverageProbability=0.95)

# Every form of number that D-SI has, by name.
FORMS = {
    "real": real("1.50E-03", expanded="2.0E-05"),
    "expanded": si("real", si("measurementUncertaintyUnivariate", _EXPANDED), value="-4.2500", unit=r"\kilo\ohm"),
    "standard": si(
        "real",
        si("measurementUncertaintyUnivariate", si("standardMU", valueStandardMU="0.017")),
        value="9.812",
        unit=r"\metre\second\tothe{-2}",
    ),
    "interval": si("real", si("coverageInterval", standardUnc="0.24", **_INTERVAL), value="7.03", unit=r"\pascal"),
    "constant": si("constant", value="6.67430e-11", unit=r"\one", uncertainty="1.5e-15"),
    "hybrid": si("hybrid", real("293.27", r"\kelvin", "0.06"), real("20.12", r"\degreecelsius", "0.06")),
    "complex": si("complex", region(*_PAIR), valueReal="3.1", valueImag="-4.7", unit=r"\volt"),
    "polar": si("complex", valueMagnitude="2.2", valuePhase="90", unit=r"\volt", unitPhase=r"\degree"),
    "list": listed("11.1 12.2 13.3", r"\newton", "0.55"),
    "rows": si(
        "list",
        si(
            "realList",
            si("listUnivariateUnc", _SHARED),
            si("real", value="21.4"),
            real("2250", r"\milli\gram", "66"),
            label="Two masses",
            listUnit=r"\gram",
        ),
    ),
    "correlated": si(
        "list",
        si(
            "realList",
            real("5.01", r"\volt", label="offset"),
            real("0.98", r"\milli\ampere", label="leak"),
            region(
                [("0.04", _SQUARE_VOLT), ("-0.000003", r"\volt\ampere")],
                [("-0.003", r"\volt\milli\ampere"), ("0.0009", r"\milli\ampere\tothe{2}")],
            ),
        ),
    ),
    "complex list": si(
        "complexListXMLList",
        si("measurementUncertaintyBivariateXMLList", _BIVARIATE),
        valueRealXMLList="31.5 32.5",
        valueImagXMLList="-33.5 34.5",
        unitXMLList=r"\volt",
    ),
    "nested": si("list", listed("41.1 42.2"), listed("51.1 52.2 53.3", r"\second"), label="Two series"),
}
EVERY_FORM = certificate(*(quantity(title, form) for title, form in FORMS.items()), ERRORS, languages=("en", "de"))
