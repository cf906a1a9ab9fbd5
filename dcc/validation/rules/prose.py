"""What the prose says."""

from __future__ import annotations

import calendar
import datetime
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from lxml import etree

from dcc.certificate.reading.nodes import Node, local_name, text_of
from dcc.certificate.reading.parsing import Element
from dcc.validation.context import RuleContext, title
from dcc.validation.registry import Problem, rule

_K = re.compile(r"\bk\s*=\s*([0-9]{1,2}(?:[.,][0-9]+)?)(?![0-9])")
_OF_COVERAGE = re.compile(r"coverage|expand|erweiter|élargi|cobertura|copertura|estesa", re.IGNORECASE)
_OF_THE_RESULTS = ("usedMethod", "statement", "metaData", "measurementResult", "result")
_K_SLACK = 0.1  # k = 2 stands for 1.96, and for Student's k at many degrees of freedom

_DATE = re.compile(
    r"(?P<year>[0-9]{4})[-/](?P<month>[0-9]{1,2})(?:[-/](?P<day>[0-9]{1,2}))?(?![0-9])"
    r"|(?:(?P<first>[0-9]{1,2})(?P<mark>[./-]) ?)?(?P<second>[0-9]{1,2})[./-] ?(?P<last>[0-9]{4})"
    r"|(?:(?P<before>[0-9]{1,2})\.? )?(?P<named>[^\W\d]{3,9})\.? (?:(?P<after>[0-9]{1,2}),? )?(?P<of>[0-9]{4})"
)
_MONTHS = (
    "jan ene", "feb fév", "mar mär", "apr avr abr", "may mai", "jun juin", "jul juil", "aug aoû ago", "sep", "oct okt",
    "nov", "dec dez déc dic",
)  # fmt: skip
_DUE = re.compile(
    r"\bdue\b|duedate|valid ?(?:until|to|through|till)|expir|recalibration|next ?calibration|gültig bis|fällig"
    r"|rekalibrierung|nächste kalibrierung|valable jusqu|échéance|prochain étalonnage|válid[oa] hasta|vencimiento"
    r"|próxima calibración",
    re.IGNORECASE,
)
_NEAR = 30  # characters between such words and their date

_DIGIT = re.compile("[0-9]")
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+|[ '’  ][0-9]{3}(?![0-9]))*")


@rule("coverage-factor-prose", "warning")
def coverage_factor_prose(context: RuleContext) -> Iterator[Problem]:
    """A method or a statement gives a coverage factor, as in "k = 2", that no result has."""
    in_text = {text: found for text in context.texts if "=" in text and (found := _coverage_factors_in(text))}
    for element, text in context.contents.items() if in_text else ():
        stated, used = in_text.get(text), context.coverage_factors
        if not stated or not used or any(abs(k - other) <= _K_SLACK for k in stated for other in used):
            continue
        holder = next(element.iterancestors(*(f"{{*}}{name}" for name in (*_OF_THE_RESULTS, "quantity"))), None)
        if holder is not None and local_name(holder) != "quantity" and not _within_equipment(element):
            span = f"{min(used):g}" if len(used) == 1 else f"{min(used):g} to {max(used):g}"
            message = f"the text says k = {stated[0]:g}, but the results have k = {span}"
            yield Problem(element, message, "state the coverage factor that was used, in both places")


def _within_equipment(element: Element) -> bool:
    """A standard's own uncertainty may have any k."""
    return next(element.iterancestors("{*}measuringEquipment", "{*}influenceCondition"), None) is not None


def _coverage_factors_in(text: str) -> list[float]:
    found = _K.findall(text)
    return [float(k.replace(",", ".")) for k in found] if found and _OF_COVERAGE.search(text) else []


def _day(year: str, month: str | int, day: str | None) -> list[datetime.date]:
    """Without a day, the end of the month. Empty if there is no such date."""
    with suppress(ValueError):
        last = calendar.monthrange(int(year), int(month))[1]
        return [datetime.date(int(year), int(month), int(day) if day else last)]
    return []


def _latest_reading(date: re.Match[str]) -> datetime.date | None:
    """03/04/2026 is in March or in April, and the later of the two gives no false alarm."""
    if date["year"]:
        readings = _day(date["year"], date["month"], date["day"])
    elif date["last"]:
        readings = _day(date["last"], date["second"], date["first"])
        if date["first"] and date["mark"] != ".":
            readings += _day(date["last"], date["first"], date["second"])
    else:
        months = (n for n, starts in enumerate(_MONTHS, 1) if date["named"].lower().startswith(tuple(starts.split())))
        readings = _day(date["of"], next(months, 0), date["before"] or date["after"])
    return max(readings, default=None)


def _due_in(text: str) -> datetime.date | None:
    """The latest date that follows words such as "due" or "valid until"."""
    dates = (_DATE.search(text, words.end(), words.end() + 2 * _NEAR) for words in _DUE.finditer(text))
    return max(filter(None, (_latest_reading(date) for date in dates if date)), default=None)


def _own_due_dates(equipment: Element) -> Iterator[tuple[Element, datetime.date]]:
    """The schema has no place for one, so it stands in a description, an identification or a quantity."""
    for entry in equipment.iter("{*}identification", "{*}measuringEquipmentQuantity"):
        label = " ".join([entry.get("refType", ""), *Node(entry).name.values()])
        for value in entry.iter("{*}value", "{*}charsXMLList", "{*}dateTime", "{*}noQuantity"):
            if _DUE.search(label) and (due := _due_in(f"due {text_of(value)}")):
                yield value, due
    for content in equipment.iter("{*}content"):
        if due := _due_in(text_of(content)):
            yield content, due


@rule("standard-overdue", "warning")
def standard_overdue(context: RuleContext) -> Iterator[Problem]:
    """A standard that was used was, by the certificate's own words, overdue for its calibration (ISO/IEC 17025, 6.4).

    Its due date is read from its description, its identifications and its quantities, and from a statement that
    points to it."""
    finished = context.certificate.finished
    for equipment in context.elements("measuringEquipment") if finished else ():
        own_id = equipment.get("id")
        stated = [
            (statement.element, statement.date)
            for statement in (context.due_statements if own_id else ())
            if own_id in statement.ref_ids and statement.date
        ]
        if _may_state_a_due_date(equipment):
            stated += _own_due_dates(equipment)
        if stated and finished and (latest := max(stated, key=lambda found: found[1]))[1] < finished:
            message = f"{title(Node(equipment))} was due on {latest[1]}, before this calibration ended on {finished}"
            yield Problem(latest[0], message, "correct the date, or have the laboratory show that the standard was fit")


def _may_state_a_due_date(equipment: Element) -> bool:
    return bool(re.search("(?:19|20)[0-9]{2}", etree.tostring(equipment, method="text", encoding="unicode")))


def _readings(number: str) -> frozenset[float]:
    """1,500 is one and a half in German, and fifteen hundred in English."""
    digits = re.sub(r"[^0-9.,]", "", number)
    whole, decimals = re.fullmatch(r"(.*?)(?:[.,]([0-9]+))?", digits).groups()  # type: ignore[union-attr]
    found = {float(f"{re.sub('[.,]', '', whole)}.{decimals or 0}")}
    if decimals and len(decimals) == 3 and whole.strip("0"):
        found.add(float(re.sub("[.,]", "", digits)))
    return frozenset(found)


@lru_cache(maxsize=1024)
def _numbers_in(text: str) -> dict[str, frozenset[float]]:
    """Dates are left out, since each language has its own order for them."""
    undated = _DATE.sub(lambda date: " " if date["day"] or date["first"] or _is_named_day(date) else date[0], text)
    return {number: _readings(number) for number in _NUMBER.findall(undated)}


def _is_named_day(date: re.Match[str]) -> bool:
    return bool(date["named"] and _latest_reading(date))


def _only_in(text: str, other: str) -> str | None:
    theirs = frozenset().union(*_numbers_in(other).values())
    return next((number for number, readings in _numbers_in(text).items() if readings.isdisjoint(theirs)), None)


@rule("translation-numbers", "note")
def translation_numbers(context: RuleContext) -> Iterator[Problem]:
    """A text has one number in one language, and another in its translation."""
    tags = context.attributes("lang")
    numbered: dict[Element | None, dict[str, list[Element]]] = defaultdict(dict)
    with_numbers = set(filter(_DIGIT.search, context.texts)) if len(context.languages) > 1 else ()
    for element, text in context.contents.items() if with_numbers else ():
        if text in with_numbers and element in tags:
            numbered[element.getparent()].setdefault(tags[element], []).append(element)
    for by_language in numbered.values():
        (language, text), *others = ((code, "\n".join(map(text_of, parts))) for code, parts in by_language.items())
        for code, translation in others:
            # A number that only one of them has may be spelt out in the other.
            if (own := _only_in(text, translation)) and (theirs := _only_in(translation, text)):
                message = f"this text has {own[:20]} in '{language[:20]}', but {theirs[:20]} in '{code[:20]}'"
                yield Problem(by_language[code][0], message, "give the same numbers in each language")
