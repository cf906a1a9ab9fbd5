"""The whole certificate."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from lxml import etree

from dcc.certificate.writing import administration, community
from dcc.certificate.writing.contents import verdicts, write_condition, write_result
from dcc.certificate.writing.pieces import write_pieces
from dcc.certificate.writing.writer import NAMESPACES, Element, Writer, add, add_given
from dcc.errors import InputError
from dcc.results import Fact, Method, Outcome, Result
from dcc.settings.administrative import AdministrativeData, SoftwareKeys, Standard
from dcc.text import Text, phrase
from dcc.uncertainty.verdicts import worst


@dataclass(frozen=True)
class MeasurementEntry:
    outcome: Outcome
    standards: Sequence[Standard] = ()
    description: Text | None = None
    conditions: Mapping[str, Result] = field(default_factory=dict)  # by the job's keys


def build(administrative: AdministrativeData, measurements: Sequence[MeasurementEntry]) -> Element:
    """The tree of a certificate. It depends on nothing but its arguments, so the same job gives the same bytes."""
    core = administrative.certificate
    writer = Writer(core.languages, core.version)
    root = etree.Element(f"{{{NAMESPACES['dcc']}}}digitalCalibrationCertificate", nsmap=NAMESPACES)
    location = f"{NAMESPACES['dcc']} {NAMESPACES['dcc']}/v{core.version}/dcc.xsd"
    root.set(f"{{{NAMESPACES['xsi']}}}schemaLocation", location)
    root.set("schemaVersion", core.version)
    data, results = add(root, "administrativeData"), add(root, "measurementResults")
    # The results come first, since the statements define the units that they use.
    for position, measurement in enumerate(measurements):
        try:
            _measurement(writer, results, administrative, measurement)
        except InputError as error:
            raise InputError.of(replace(f, key=("measurements", position)) for f in error.faults) from None
    administration.write_software(writer, add(data, "dccSoftware"))
    definitions = add(data, "refTypeDefinitions")
    administration.write_core(writer, data, administrative)
    administration.write_item(writer, data, administrative.item)
    write_pieces(writer, data)
    administration.write_parties(writer, data, administrative)
    found = [verdict for m in measurements for result in m.outcome.results for verdict in verdicts(result.items)]
    standards = [standard for measurement in measurements for standard in measurement.standards]
    administration.write_statements(writer, data, administrative, standards, worst(found))
    community.state_decision_rules(root)
    community.add_ref_types(root)
    administration.declare_namespaces(writer, definitions, root)
    return root


def serialise(root: Element) -> bytes:
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="UTF-8", pretty_print=True)


def _release(software: SoftwareKeys) -> str | None:
    """PTB's Schematron takes only releases such as v1.2.3. Software with another kind is named in a statement."""
    release = software.release if software.release[0].isalpha() else f"v{software.release}"
    return release if re.fullmatch(r"[a-zA-Z] ?([0-9]{1,3}\.){0,3}[0-9]{1,3}", release) else None


def _measurement(
    writer: Writer,
    parent: Element,
    administrative: AdministrativeData,
    measurement: MeasurementEntry,
) -> None:
    outcome = measurement.outcome
    element = writer.titled(parent, "measurementResult", outcome.name, about=measurement.description)
    own = [Method(m.name, m.description, norms=[m.norm] if m.norm else []) for m in administrative.methods]
    methods = add(element, "usedMethods")
    for method in [*own, *outcome.methods] or [Method(outcome.name)]:
        used = writer.titled(methods, "usedMethod", method.name, method.ref_type)
        writer.text(used, "description", method.description, method.formulas)
        for norm in method.norms:
            add(used, "norm", norm)
    releases = [(software.name, release) for software in administrative.software if (release := _release(software))]
    administration.write_software(writer, add(element, "usedSoftware"), releases)
    if measurement.standards:
        equipment = add(element, "measuringEquipments")
        for standard in measurement.standards:
            administration.write_standard(writer, equipment, standard)
    influences = add(element, "influenceConditions")
    for condition in [*measurement.conditions.values(), *outcome.conditions]:
        write_condition(writer, influences, condition)
    results = add(element, "results")
    for result in outcome.results:
        write_result(writer, results, result)
    named = [Fact(phrase("Software"), f"{s.name} {s.release}") for s in administrative.software if not _release(s)]
    if facts := [*outcome.facts, *named]:
        holder = add(element, "measurementMetaData")
        for fact in facts:
            stated = writer.titled(holder, "metaData", fact.name, fact.ref_type)
            add_given(stated, convention=fact.value)
            writer.text(stated, "declaration", fact.text)
