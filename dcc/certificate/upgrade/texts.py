"""Plain strings, which since 3.2.0 may be neither empty nor padded, and the spelling of units."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from dcc.certificate.reading.nodes import local_name, text_of
from dcc.certificate.reading.parsing import DCC, Element, line_of
from dcc.certificate.schemas.grammar import NAMESPACES
from dcc.certificate.schemas.store import LATEST, built_in, parse_xsd
from dcc.certificate.upgrade.editing import SI, Editor, parent_of, take_out
from dcc.doubts import gathering
from dcc.errors import UnitError
from dcc.units import Grade, grade, parse_dsi, parse_unit, read_dsi

_XS = f"{{{NAMESPACES['xs']}}}"
_STRING = "dcc:notEmptyStringType"
_UNITS = ("unit", "listUnit", "unitPhase", "listUnitPhase")
_TWO_MEANINGS = ("C", "F")  # coulomb and farad, or degrees


class _Child(NamedTuple):
    kind: str
    optional: bool


@cache
def _structure() -> dict[str, dict[str, _Child]]:
    """For each type of the latest schema, its children by tag."""
    schema = parse_xsd(built_in(LATEST).files["dcc.xsd"])
    return {
        f"dcc:{kind.get('name')}": {
            f"{{{DCC}}}{child.get('name')}": _Child(child.get("type", ""), child.get("minOccurs") == "0")
            for child in kind.iter(f"{_XS}element")
        }
        for kind in schema.iter(f"{_XS}complexType")
    }


def _set_text(element: Element, text: str) -> None:
    for comment in element:
        comment.tail = None
    element.text = text


def _string(editor: Editor, element: Element, optional: bool) -> None:
    name, line, text = local_name(element), line_of(element), text_of(element)
    if text:
        if text != element.xpath("string()"):
            editor.note("the space around a text was removed", element)
            _set_text(element, text)
    elif told := editor.answer(f"{name}:{line}", name):
        editor.note(f"an empty <{name}> was filled in, as told: {told}", element)
        _set_text(element, told)
    elif optional:
        editor.note(f"an empty <{name}> was removed", element)
        take_out(element)
    else:
        message = f"<{name}> of <{local_name(parent_of(element))}> is empty, which {LATEST} does not allow"
        editor.questions.append((line, message, f'give --set "{name}:{line}=TEXT", or --set "{name}=TEXT" for all'))


def strings(editor: Editor, element: Element, kind: str = "dcc:digitalCalibrationCertificateType") -> None:
    for child in list(element):
        if declared := _structure().get(kind, {}).get(child.tag):
            if declared.kind != _STRING:
                asked, blank = len(editor.questions), not text_of(child) and not child.xpath(".//@id | .//@refId")
                strings(editor, child, declared.kind)
                if blank and editor.questions[asked:] and (declared.optional or kind == "dcc:richContentType"):
                    del editor.questions[asked:]  # a template's placeholder says nothing that could be lost
                    editor.note(f"an empty <{local_name(child)}> was removed", child)
                    take_out(child)
            else:  # an address needs just one of its parts
                others = kind == "dcc:locationType" and sum(bool(local_name(part)) for part in element) > 1
                _string(editor, child, declared.optional or others)


def _spelt_rightly(written: str) -> str:
    """The D-SI spelling where the meaning is plain. A guess, or a unit outside the SI, is the issuer's to mend."""
    if written.startswith("|") or not re.search(r"[^\W\d_]|%", written):
        return written
    with suppress(UnitError):
        parse_dsi(written)
        return "".join(written.split())
    unit = read_dsi(written)
    if unit is None or not unit.known or grade(unit.dsi) == Grade.IMPROVABLE:
        return written
    if any(factor.name == "degree" for factor in unit.factors) and sum(f.exponent > 0 for f in unit.factors) > 1:
        return written  # \degree\Kelvin is no angle times a temperature
    with gathering() as doubts, suppress(UnitError):
        parse_unit(written)
    return written if doubts or written in _TWO_MEANINGS else unit.dsi


def units(editor: Editor) -> None:
    """Early D-SI wrote \\degreeCelsius, and many still do."""
    for element in editor.all(*_UNITS, *(f"{name}XMLList" for name in _UNITS), namespace=SI):
        text = text_of(element)
        written = text.split() if local_name(element).endswith("XMLList") else [text]
        if len(written) > 1 and not all(unit.startswith(("\\", "|")) for unit in written):
            continue  # "N m" may be one unit, or one for each of two values
        mended = [_spelt_rightly(unit) for unit in written]
        for old, new in zip(written, mended, strict=True):
            if old != new:
                editor.note(f"the unit {old} is now spelt {new}", element)
                _set_text(element, " ".join(mended))
