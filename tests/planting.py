"""Faults planted at seeded places in good public certificates. This edits plain XML, and uses none of dcc's code."""

import random
from copy import deepcopy
from decimal import Decimal

from lxml import etree

NAMESPACES = {"d": "https://ptb.de/dcc", "s": "https://ptb.de/si"}
DCC = "{https://ptb.de/dcc}"
VALUE, UNIT = "*[self::s:value or self::s:valueXMLList]", "*[self::s:unit or self::s:unitXMLList]"
ERROR = "//d:result//d:quantity[@refType='basic_measurementError']"
FAULTS = {}  # what is wrong: the rules that may say so, where it can be planted, and how


def good_certificates(shared):
    return sorted([*shared.glob("certificates/dcc_gp_*.xml"), shared / "certificates/dcclib_valid.xml"])


def find(node, path):
    return node.xpath(path, namespaces=NAMESPACES)


def fault(what, rules, path, plant):
    FAULTS[what] = set(rules.split()), path, plant


def planted(xml, what, seed):
    """The certificate with this fault; None if it has no place for it."""
    _, path, plant = FAULTS[what]
    root, seeded = etree.fromstring(xml), random.Random(f"{what} {seed} {len(xml)}")
    if not (places := find(root, path)):
        return None
    plant(seeded.choice(places), seeded)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True)


def one_of(*texts):
    return lambda element, seeded: setattr(element, "text", seeded.choice(texts))


def entries(change):
    return lambda element, seeded: setattr(element, "text", " ".join(map(str, change(element.text.split(), seeded))))


def one_entry(change):
    def changed(tokens, seeded):
        row = seeded.randrange(len(tokens))
        return [*tokens[:row], change(Decimal(tokens[row]), seeded), *tokens[row + 1 :]]

    return entries(changed)


def nudged(number, seeded):
    """By 20 to 90 units of its last digit, since the columns beside it may have a digit less."""
    return number + seeded.choice((-1, 1)) * seeded.randrange(20, 90) * Decimal(1).scaleb(number.as_tuple().exponent)


def removed(element, seeded):
    element.getparent().remove(element)


def attribute(name, text):
    return lambda element, seeded: element.set(name, text)


def appended(xml):
    namespaces = 'xmlns:d="https://ptb.de/dcc" xmlns:s="https://ptb.de/si"'
    return lambda element, seeded: element.extend(etree.fromstring(f"<x {namespaces}>{xml}</x>"))


def inserted_after(xml):
    def plant(element, seeded):
        appended(xml)(holder := etree.Element("holder"), seeded)
        element.addnext(holder[0])

    return plant


def tags(prefix, **children):
    return "".join(f"<{prefix}:{name}>{text}</{prefix}:{name}>" for name, text in children.items())


def covariance(*rows):
    cells = ("".join(tags("s", covariance=tags("s", value=v, unit="\\metre\\tothe{2}")) for v in row) for row in rows)
    matrix = "".join(tags("s", column=column) for column in cells)
    region = tags("s", covarianceMatrix=matrix, coverageFactor="2.45", coverageProbability="0.95")
    values = tags("s", real=tags("s", value="1.0", unit="\\metre")) * 2 + tags("s", ellipsoidalRegion=region)
    return appended(tags("d", quantity=tags("s", list=tags("s", realList=values))))


def swapped_ends(minimum, seeded):
    maximum = find(minimum, "following-sibling::d:quantity[1]")[0]
    low, high = minimum.get("refType"), maximum.get("refType")
    minimum.set("refType", high)
    maximum.set("refType", low)


def tightened(limit, seeded):
    """To half of the largest error, in every member of a hybrid."""
    error = find(limit, "ancestor::d:quantity[1]")[0]
    for target, values in zip(
        find(limit, f".//{VALUE}"), find(error, f"./s:*/{VALUE} | ./s:*/s:*/{VALUE}"), strict=True
    ):
        target.text = str(max(map(Decimal, values.text.split())) / 2)


def everywhere(path, plant):
    return lambda element, seeded: [plant(each, seeded) for each in find(element, path)]


def twice(element, seeded):
    element.addnext(deepcopy(element))


INTERVAL = tags("s", standardUnc="0.01", intervalMin="1.10", intervalMax="1.14", coverageProbability="0.95")
KELVIN = f"//{UNIT}[. = '\\kelvin']"
LIST = "s:valueXMLList[contains(normalize-space(), ' ')]"

fault("Unit misspelt", "unit-spelling", KELVIN, one_of("\\Kelvin", "K", "kelvin", "/kelvin", "\\kelvn"))
fault("Unit empty", "unit-spelling", f"//{UNIT}", one_of(""))
fault("Unit outside the SI, undefined", "unit-undefined", f"//s:hybrid/*[2]/{UNIT}", one_of("|Ré"))
fault("Hybrid of two kinds", "unit-mismatch", f"//s:hybrid/*[2]/{UNIT}", one_of("\\ohm", "\\metre"))
fault(
    "Error in a unit of another kind", "unit-mismatch", f"{ERROR}/s:realListXMLList/{UNIT}", one_of("\\metre", "\\volt")
)
fault(
    "Limit in a unit of another kind",
    "unit-mismatch",
    f"//d:quantity[contains(@refType, 'Limit')]//{UNIT}",
    one_of("\\gram"),
)
fault(
    "Unit against the refType",
    "unit-kind",
    f"//d:quantity[starts-with(@refType, 'basic_temperatureM')]//{UNIT}",
    one_of("\\pascal"),
)
fault(
    "A² for A⁻²",
    "unit-exponent",
    f"//{UNIT}[contains(., 'ampere\\tothe{{-2}}')]",
    lambda element, seeded: setattr(element, "text", element.text.replace("ampere\\tothe{-2}", "ampere\\tothe{2}")),
)
fault("Too few uncertainties", "list-length", "//s:uncertaintyXMLList", entries(lambda tokens, _: tokens[:1] * 2))
fault("Too few units", "list-length", f"//{LIST}/../s:unitXMLList", entries(lambda tokens, _: tokens[:1] * 2))
fault("Too few verdicts", "list-length", f"{ERROR}//d:conformityXMLList", one_of("pass pass"))
fault(
    "A value dropped from a column",
    "list-length table-length",
    f"//d:list/d:quantity/*/{LIST} | //d:list/d:quantity/s:hybrid/*/{LIST}",
    entries(lambda tokens, _: tokens[:-1]),
)
# Beside a whole number, such as 306 K, half a degree would be rounding and no fault.
fault(
    "Hybrid members disagree",
    "hybrid-values",
    f"//s:hybrid[contains(*[1]/{VALUE}, '.')]/*[2]/{VALUE}",
    one_entry(nudged),
)
fault("Error is not measured − reference", "error-arithmetic", f"{ERROR}/s:realListXMLList/{VALUE}", one_entry(nudged))
fault(
    "Sign of the errors reversed",
    "error-arithmetic",
    f"{ERROR}/s:realListXMLList/{VALUE}",
    entries(lambda tokens, _: [-Decimal(t) for t in tokens]),
)
fault(
    "Relative against absolute U",
    "relative-uncertainty",
    "//d:quantity/s:realListXMLList[s:expandedUncXMLList]",
    inserted_after(
        tags(
            "d",
            relativeUncertainty=tags(
                "d", relativeUncertaintyXmlList=tags("s", valueXMLList="0.0250", unitXMLList="\\one")
            ),
        )
    ),
)
fault(
    "Minimum above maximum",
    "range-order",
    "//d:quantity[substring(@refType, string-length(@refType) - 2) = 'Min']",
    swapped_ends,
)
fault(
    "Results outside the validity range",
    "validity-range",
    f"//d:quantity[@refType='basic_validityRangeMax']/s:real/{VALUE}",
    one_entry(lambda x, _: x - 20),
)
fault("Uncertainty left out", "uncertainty-missing", "/*", everywhere("//d:result//s:expandedUncXMLList", removed))
fault("Uncertainty of zero", "uncertainty-value", "//s:uncertaintyXMLList", one_entry(lambda *_: 0))
fault("k = 1 for 95 %", "coverage-factor", "//s:coverageFactorXMLList", one_of("1"))
fault(
    "k = 2 for another probability", "coverage-factor", "//s:coverageProbabilityXMLList", one_of("0.68", "0.99", "0.5")
)
fault("U with five digits", "uncertainty-digits", "//d:result//s:uncertaintyXMLList", one_entry(lambda u, _: f"{u}123"))
fault(
    "Interval beside its value",
    "interval",
    "//d:result/d:data",
    appended(tags("d", quantity=tags("s", real=tags("s", value="1.00", unit="\\metre", coverageInterval=INTERVAL)))),
)
fault(
    "Covariance not symmetric", "covariance-symmetry", "//d:result/d:data", covariance(("4.0", "1.0"), ("2.0", "4.0"))
)
fault("Covariance not positive", "covariance-definite", "//d:result/d:data", covariance(("4.0", "5.0"), ("5.0", "4.0")))
fault(
    "Pass outside its limits",
    "conformity-verdict",
    f"{ERROR}//d:quantity[@refType='basic_acceptanceLimitUpper']",
    tightened,
)
fault(
    "Fail inside its limits",
    "conformity-verdict",
    f"{ERROR}//d:metaData[@refType='basic_conformity']/d:conformityXMLList",
    one_of("fail"),
)
fault("Overall verdict against the points", "conformity-overall", "//d:statement/d:conformity", one_of("fail"))
fault(
    "Below absolute zero",
    "absolute-zero",
    f"//d:quantity[starts-with(@refType, 'basic_temperatureM') or @refType='basic_referenceValue']"
    f"/s:*{KELVIN}/../{VALUE}",
    one_entry(lambda x, _: -x),
)
fault(
    "Humidity above one",
    "humidity-range",
    f"//d:quantity[starts-with(@refType, 'basic_humidityRelative')]//s:real[s:unit = '\\one']/{VALUE}",
    one_entry(lambda x, _: 100 * x),
)
fault("End before start", "date-order", "//d:endPerformanceDate", one_of("1950-01-01"))
fault(
    "Receipt after calibration",
    "date-order",
    "//d:coreData[not(d:receiptDate)]/d:beginPerformanceDate/preceding-sibling::*[1]",
    inserted_after(tags("d", receiptDate="2020-01-01")),
)
fault(
    "Due before calibration", "date-order", "//d:statement[@refType='basic_recalibration']/d:date", one_of("1950-01-01")
)
fault("No such country", "country-code", "//d:countryCode | //d:countryCodeISO3166_1", one_of("XX", "UK", "ZZ"))
fault(
    "No such language", "language-code", "//d:mandatoryLangCodeISO639_1 | //d:usedLangCodeISO639_1", one_of("xx", "zz")
)
fault("Language declared twice", "language-declaration", "//d:usedLangCodeISO639_1", twice)
fault("Language not declared", "language-undeclared", "//d:content[@lang]", attribute("lang", "fr"))
fault(
    "Mandatory language missing",
    "language-missing",
    "//d:name/d:content[@lang = //d:mandatoryLangCodeISO639_1][../d:content[2]]",
    removed,
)
fault("refId without an id", "reference-unresolved", "//d:quantity | //d:result", attribute("refId", "nowhere"))
fault(
    "Placeholder left in",
    "placeholder",
    "//d:name/d:content[. != 'String']",
    one_of("TODO", "{{ name }}", "XXXX", "Lorem ipsum"),
)
fault(
    "Attachment of another type",
    "attachment-type",
    "//d:result/d:data",
    appended(tags("d", byteData=tags("d", fileName="a.pdf", mimeType="application/pdf", dataBase64="iVBORw0KGgo="))),
)
fault("No method", "method-missing", "//d:measurementResult/d:usedMethods", removed)
fault("No conditions", "conditions-missing", "/*", everywhere("//d:influenceConditions", removed))
fault(
    "Laboratory without a name",
    "identity-missing",
    "//d:calibrationLaboratory/d:contact/d:name",
    everywhere("d:content", one_of("")),
)
