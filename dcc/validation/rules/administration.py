"""Dates, codes, references and placeholders."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import timedelta
from functools import lru_cache
from itertools import pairwise

from dcc.certificate.reading.nodes import local_name, parse_date, text_of
from dcc.errors import nearest
from dcc.validation.codes import is_country
from dcc.validation.context import RuleContext
from dcc.validation.registry import REGISTERED, Problem, declare, rule

_DATES = {
    "receiptDate": "receipt", "beginPerformanceDate": "start of calibration",
    "endPerformanceDate": "end of calibration", "issueDate": "issue",
}  # fmt: skip
_SLIPS = {"UK": "GB", "EN": "GB", "EL": "GR", "SW": "SE or CH", "SP": "ES", "JA": "JP", "DA": "DK"}
_NOT_PROSE = ("dataBase64", "data", "latex", "siunitx", "charsXMLList", "nonSIUnit")
_WHOLE = re.compile(
    r"string([-_]\S+)?|x{3,}\d*|y{4,}|\?{2,}|\.{3,}|_{3,}|tb[dc]|to ?do|fixme|placeholder|platzhalter|change.?me|dummy"
    r"|null|undefined|nan|#(n/a|ref!|value!|name\?|div/0!)|<[a-z][\w -]*>|\{\w+\}|\$\w+\$?|%s"
    r"|(?P<sign>[%§#@]{1,2}|__)[a-z][\w .]*(?P=sign)|\[\[[a-z][\w .]*\]\]|<<[a-z][\w .]*>>|«\w+_\w+»"
    r"|\[?(please )?(insert|enter|fill in|your) .*here\]?|\[(insert|enter|name|customer|serial)[\w ]*\]",
    re.IGNORECASE,
)
_WITHIN = re.compile(
    r"\{\{\s*[A-Za-z_][\w. |]+\}\}|\$\{[A-Za-z_][\w.]+\}|\bTODO\b|\bTBD\b|\bFIXME\b|XXXX+|[Ll]orem ipsum"
    r"|§[A-Za-z]\w+§"
)
_BOILERPLATE = 1000  # characters of a text that is worth remembering
_RELEASE = re.compile(r"[a-zA-Z] ?([0-9]{1,3}\.){0,3}[0-9]{1,3}")
_A_DAY, _A_YEAR = timedelta(1), timedelta(366)

_EMPTY = declare(__name__, "element-empty", "warning", "An element is empty, or holds only blanks.")
_UNUSED = declare(__name__, "id-unused", "note", "No refId points to an element's id.")


@rule("date-order", "error")
def date_order(context: RuleContext) -> Iterator[Problem]:
    """Receipt, start and end of calibration, issue and the next calibration are not in that order."""
    certificate = context.certificate
    stated = [
        (what, e, parse_date(text_of(e))) for name, what in _DATES.items() for e in certificate.core.children(name)
    ]
    dates = [(what, element, date) for what, element, date in stated if date]
    for (earlier, first, before), (later, second, after) in pairwise(dates):
        if before > after:
            at = first if earlier == "receipt" else second
            yield Problem(at, f"the {earlier} on {before} is after the {later} on {after}", "correct one of the dates")
    standards = {element.get("id") for element in context.elements("measuringEquipment")}
    for statement in context.due_statements:
        due, done = statement.date, certificate.finished
        if not due or not done or due > done or standards.intersection(statement.ref_ids):
            continue
        if due < done:
            message = f"the next calibration is due on {due}, before this one ended on {done}"
            yield Problem(statement.child("date"), message, "correct one of the dates")
        else:
            message = f"the next calibration is due on {due}, the day on which this one ended"
            yield Problem(statement.child("date"), message, "check the year", REGISTERED["date-implausible"])


@rule("date-implausible", "warning")
def date_implausible(context: RuleContext) -> Iterator[Problem]:
    """A date is possible, but hardly meant.

    The certificate is dated more than a year ahead, a result is timed outside the days of calibration, or the next
    calibration is due on the day of this one."""
    certificate = context.certificate
    started, finished = certificate.started, certificate.finished
    for name, date in (("endPerformanceDate", finished), ("issueDate", certificate.issued)):
        if date and date - context.options.day > _A_YEAR:
            yield Problem(certificate.core.child(name), f"the {_DATES[name]} on {date} is far ahead", "check the year")
    if not started or not finished or started > finished:
        return
    for series in context.series:
        if "time" in series.fields and series.parent in context.results and series.form != "constant":
            field = series.fields["time"]
            days = filter(None, map(parse_date, sorted({token[:10] for token in field.tokens})))
            # Time zones may shift a reading by a day.
            if day := next((day for day in days if started - day > _A_DAY or day - finished > _A_DAY), None):
                message = f"a result is dated {day}, but the calibration lasted from {started} to {finished}"
                yield Problem(field.element(), message, "correct one of the dates")


@rule("country-code", "error")
def country_code(context: RuleContext) -> Iterator[Problem]:
    """A country code is not one of ISO 3166-1."""
    for element in context.elements("countryCodeISO3166_1", "countryCode"):
        if not is_country(code := text_of(element)):
            hint = f"did you mean {_SLIPS[code]}?" if code in _SLIPS else "use a code of ISO 3166-1, such as DE or US"
            yield Problem(element, f"'{code[:20]}' is not the code of a country", hint)


@rule("reference-unresolved", "error")
def reference_unresolved(context: RuleContext) -> Iterator[Problem]:
    """A refId names an id that no element has."""
    ids = {text.strip(): element for element, text in context.attributes("id").items()}
    references = [(text, element) for element, text in context.attributes("refId").items()]
    references += [(text_of(element), element) for element in context.elements("refId")]
    used = set()
    for text, element in references:
        for name in dict.fromkeys(text.split()):
            used.add(name)
            if name not in ids and not context.root.xpath("//@id[. = $name]", name=name):  # MathML has ids too
                close = nearest(name, list(ids)[:1000])
                hint = f"did you mean '{close}'?" if close else "give that id to the element meant, or remove the refId"
                yield Problem(element, f"no element has the id '{name[:80]}'", hint)
    if unused := [name for name in ids if name not in used]:
        more = f", nor to {len(unused) - 1} more" if len(unused) > 1 else ""
        message = f"nothing refers to the id '{unused[0][:80]}'{more}"
        yield Problem(ids[unused[0]], message, "link the results to it with refId, or remove it", _UNUSED)


@rule("placeholder", "warning")
def placeholder(context: RuleContext) -> Iterator[Problem]:
    """A placeholder such as `String`, `XXXX`, `TODO` or `{{name}}` was left in."""
    for element in context.leaves:
        text = text_of(element) if len(element) else element.text
        if not text or text.isspace():
            if local_name(element) not in ("metaData", "dataBase64"):
                yield Problem(element, f"<{local_name(element)}> is empty", "fill it in, or leave it out", _EMPTY)
            continue
        found = _placeholder(text) if len(text) < _BOILERPLATE else _placeholder.__wrapped__(text)
        if not found or local_name(element) in _NOT_PROSE:
            continue
        if (found, element.get("lang")) != ("Null", "de"):  # where it means zero
            message = f"'{found[:60]}' is a placeholder"
            yield Problem(element, message, "fill it in, or leave the element out")


@lru_cache(maxsize=4096)  # a laboratory's certificates share most of their wording
def _placeholder(text: str) -> str | None:
    found = (len(text := text.strip()) < 60 and _WHOLE.fullmatch(text)) or _WITHIN.search(text)
    return found[0] if found else None


@rule("software-release", "note")
def software_release(context: RuleContext) -> Iterator[Problem]:
    """A software release is not a letter and up to four numbers, as in v1.2.3, which PTB's Schematron insists on."""
    for element in context.elements("release"):
        if not _RELEASE.fullmatch(text := text_of(element)):
            yield Problem(element, f"the release '{text[:40]}' is not of the usual form", "write it as in v1.2.3")
