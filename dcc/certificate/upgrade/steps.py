"""What changed from each version of the DCC to the next, as edits to the tree."""

from __future__ import annotations

from collections.abc import Callable

from dcc.certificate.reading.nodes import local_name, text_of
from dcc.certificate.reading.parsing import Element, line_of
from dcc.certificate.upgrade.editing import (
    SI,
    Editor,
    append,
    children,
    insert_after,
    insert_before,
    make,
    parent_of,
    take_out,
    wrap,
)
from dcc.text import languages, phrase, translate

LOCATIONS = ("laboratory", "customer", "laboratoryBranch", "customerBranch", "other")
_RESULTS = phrase("Measurement results")


def _add_statement(editor: Editor, content: Element) -> None:
    for data in children(editor.root, "administrativeData"):
        if not children(data, "statements"):
            append(data, make("statements"))
        append(children(data, "statements")[0], make("statement", content))


def _people(editor: Editor) -> None:
    for person in editor.below("respPerson", "person"):
        if children(person, "name"):
            continue
        editor.note(
            "a person became a contact, with the e-mail address and any description in their new places", person
        )
        name, holder = text_of(person), parent_of(person)
        person.text = None
        person.append(make("name", make("content", name)))
        person.extend([make("eMail", text_of(take_out(old))) for old in children(holder, "eMailPerson")])
        for old in children(holder, "furtherInfoPerson"):
            editor.rename(old, "description")
            insert_after(person, take_out(old))


def _flat_uncertainties(editor: Editor) -> None:
    for real in editor.all("real", namespace=SI):
        for label in children(real, "label"):
            if real.index(label) > min(map(real.index, children(real, "value")), default=len(real)):
                editor.note("<label> moved before its value", label)
                insert_before(children(real, "value")[0], take_out(label))
        if parts := children(real, "uncertainty", "coverageFactor", "coverageProbability", "distribution"):
            editor.note("an uncertainty and its coverage went into <expandedUnc>", real)
            wrap(parts, "expandedUnc", SI)


def _comments(editor: Editor) -> None:
    for comments in children(editor.root, "comments"):
        editor.note("<comments> became a statement, or was removed if empty", comments)
        if text := text_of(take_out(comments)):
            _add_statement(editor, make("declaration", make("content", text)))


def _descriptions(editor: Editor) -> None:
    for holder in editor.all("software", "item", "measuringEquipment", "usedMethod"):
        texts, files = children(holder, "description"), children(holder, "descriptionData")
        if files and not texts:
            insert_before(files[0], merged := make("description"))
            texts = [merged]
        for text in texts[1:]:
            editor.note("several descriptions became the paragraphs of one", text)
            if name := text.get("id"):
                bare = [content for content in children(text, "content") if content.get("id") is None]
                if not bare:
                    append(text, bare_content := make("content", ""))
                    bare = [bare_content]
                bare[0].set("id", name)  # something may refer to it
            for part in list(take_out(text)):
                append(texts[0], part)
        for file in files:
            editor.rename(file, "file")
            append(texts[0], take_out(file))


def _renamed(editor: Editor) -> None:
    for parents, old, new in (
        ("identification", "description", "name"),
        ("certificate previousReport linkedReport", "reference", "referral"),
        ("certificate previousReport linkedReport", "referenceID", "referralID"),
        ("influenceCondition", "state", "status"),
        ("byteData descriptionData document file", "data", "dataBase64"),
        ("formula", "siunitx", "latex"),
    ):
        for element in editor.below(parents, old):
            editor.rename(element, new)
    for formula in editor.all("formula"):
        if language := formula.get("lang"):
            del formula.attrib["lang"]
            editor.note(f"a formula lost its language, '{language}', which it can no longer have", formula)
    for reference in editor.below("statement metaData", "refId"):
        editor.note("<refId> became an attribute", reference)
        parent_of(reference).set("refId", text_of(reference))
        take_out(reference)


def _contacts(editor: Editor) -> None:
    for laboratory in editor.all("calibrationLaboratory"):
        for contact in children(laboratory, "contact")[1:]:
            editor.rename(contact, "respAuthority")
            editor.note("the laboratory's further contacts moved to statements", contact)
            _add_statement(editor, take_out(contact))


def _lists(editor: Editor) -> None:
    for holder in editor.all("list", namespace=SI):
        if rows := children(holder, "real", "complex"):
            name = f"{local_name(rows[0])}List"
            editor.note(f"the values of a <list> went into a <{name}>", holder)
            wrap([child for child in holder if local_name(child)], name, SI)


def _names(editor: Editor) -> None:
    declared = dict.fromkeys(map(text_of, editor.all("usedLangCodeISO639_1")))
    for measurement in editor.all("measurementResult"):
        if len(measurement) and not children(measurement, "name"):
            told, name = editor.answer(f"name:{line_of(measurement)}"), make("name")
            for code in [code for code in declared if code in languages()] if told is None else ():
                name.append(content := make("content", translate(_RESULTS, code)))
                content.set("lang", code)
            if not len(name):
                name.append(make("content", told or _RESULTS.english))
            editor.note(f"a measurement got the name '{told or _RESULTS.english}', since it must have one", measurement)
            insert_before(measurement[0], name)


def _location(editor: Editor) -> None:
    for end in editor.all("endPerformanceDate"):
        if children(parent_of(end), "performanceLocation"):
            continue
        if (told := editor.answer("performanceLocation")) not in LOCATIONS:
            message = "version 3 must say where the calibration was performed, and this certificate does not"
            editor.questions.append((line_of(end), message, f"give --location with one of: {', '.join(LOCATIONS)}"))
        else:
            editor.note(f"<performanceLocation> was added, as told: {told}", end)
            insert_after(end, make("performanceLocation", told))


def _relative_uncertainties(editor: Editor) -> None:
    for inner in editor.below("relativeUncertainty", "relativeUncertainty"):
        editor.rename(inner, "relativeUncertaintySingle")


def _empty_ref_types(editor: Editor) -> None:
    element: Element
    for element in editor.all("*"):
        if not element.get("refType", "absent").strip():
            editor.note("an empty refType was removed", element)
            del element.attrib["refType"]


# The steps that a certificate older than each version needs.
STEPS: dict[str, tuple[Callable[[Editor], None], ...]] = {
    "2.2.0": (_people, _flat_uncertainties),
    "2.3.0": (_comments,),
    "3.0.0": (_descriptions, _renamed, _contacts, _lists, _names, _location),
    "3.1.0": (_empty_ref_types,),
    "3.1.1": (_relative_uncertainties,),
}
