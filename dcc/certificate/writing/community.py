"""The community's current refTypes, written beside those that we promised. They follow the DKD's examples."""

from __future__ import annotations

from copy import deepcopy

from lxml import etree

from dcc.certificate.writing.writer import NAMESPACES, Element

_BESIDE = {
    "basic_serialNo": "basic_serialNumber",
    "basic_orderNo": "basic_orderNumber",
    "basic_inventoryNo": "basic_identificationNumber",
    "basic_temperatureMin": "math_minimum",
    "basic_temperatureMax": "math_maximum",
    "basic_humidityRelativeMin": "math_minimum",
    "basic_humidityRelativeMax": "math_maximum",
    "basic_ambientPressureMin": "math_minimum",
    "basic_ambientPressureMax": "math_maximum",
    "basic_ambientPressure": "pressure_ambientPressure",
    "basic_traceability": "basic_metrologicallyTraceableToSI",
    "basic_accreditation": "basic_isInCMC",
    "basic_recalibration": "basic_recalibrationDate",
}
_BESIDE_ON_A_METHOD = {"basic_uncertainty": "basic_methodMeasurementUncertainty"}
_DCC = f"{{{NAMESPACES['dcc']}}}"


def add_ref_types(root: Element) -> None:
    for element in root.iterfind(".//*[@refType]"):
        beside = _BESIDE_ON_A_METHOD if element.tag == f"{_DCC}usedMethod" else _BESIDE
        own = element.get("refType", "").split()
        element.set("refType", " ".join(dict.fromkeys([*own, *(beside[each] for each in own if each in beside)])))


def state_decision_rules(root: Element) -> None:
    """Each rule also as a statement with an id, to which the results that were judged by it point."""
    statements = root.find(f"{_DCC}administrativeData/{_DCC}statements")
    ids: dict[bytes, str] = {}
    for rule in root.findall(f".//{_DCC}metaData[@refType='basic_decisionRule']"):
        content = etree.tostring(rule)
        if content not in ids and statements is not None:
            ids[content] = f"decisionRule_{len(ids) + 1}"
            statement = deepcopy(rule)
            statement.tag = f"{_DCC}statement"
            statement.set("id", ids[content])
            # After the overall verdict and the rules so far, where a reader looks for it.
            related = [each for each in statements if each.get("refType") in ("basic_conformity", "basic_decisionRule")]
            statements.insert(statements.index(related[-1]) + 1 if related else 0, statement)
        rule.set("refId", ids[content])
