"""One made-up calibration, written in any of the layouts that laboratories use."""

from dataclasses import dataclass
from decimal import Decimal as D

import made_up
from made_up import listed, quantity, real, si, table

# Each way to write a kind of quantity: its unit, and how a number in the first unit becomes one in it.
UNITS = {
    "V": [(r"\volt", D(1), 0), (r"\milli\volt", D(1000), 0)],
    "°C": [(r"\degreecelsius", D(1), 0), (r"\kelvin", D(1), D("273.15"))],
    "kPa": [(r"\kilo\pascal", D(1), 0), (r"\pascal", D(1000), 0), (r"\mega\pascal", D("0.001"), 0)],
    "Hz": [(r"\hertz", D(1), 0), (r"\kilo\hertz", D("0.001"), 0)],
}
STEPS = {"V": "V", "°C": "K", "kPa": "kPa"}
KEYS = (
    "nominal",
    "reference",
    "indication",
    "error",
    "correction",
    "relative",
    "frequency",
    "channel",
    "direction",
    "up",
    "down",
)
NAMES = {
    "en": "Set point,Reference value,Reading,Error,Correction,Relative error,Frequency,Channel,Direction,up,down",
    "de": "Soll,Bezugswert,Anzeige,Abweichung,Korrektion,Rel. Abweichung,Frequenz,Kanal,Richtung,aufwärts,abwärts",
    "fr": "Consigne,Valeur vraie,Lecture,Écart,Correction,Écart relatif,Fréquence,Voie,Sens,montée,descente",
    # dcc knows hardly a word of this language.
    "hu": "Névleges,Helyes,Mért,Eltérés,Helyesbítés,Arány,Rezgésszám,Csatorna,Irány,fel,le",
    "": ",,,,,,,,,up,down",
}
REF_TYPES = {
    "nominal": "basic_nominalValue",
    "reference": "basic_referenceValue",
    "indication": "basic_measuredValue",
    "error": "basic_measurementError",
}


@dataclass(frozen=True)
class Results:
    unit: str
    index: str  # "frequency", "channel", "direction" or ""
    rows: list[dict]  # each with nominal, reference, indication, error, U, and the index
    values: tuple

    def at(self, value):
        return [row for row in self.rows if row.get(self.index) == value]


def results(rng):
    unit, index = rng.choice([("V", ""), ("V", "frequency"), ("°C", ""), ("°C", "channel"), ("kPa", "direction")])
    values = {"frequency": (D(50), D(1000), D(20000)), "channel": ("1", "2"), "direction": ("up", "down")}
    first, step = {"V": (1, 2), "°C": (rng.choice([-20, 0, 40]), 20), "kPa": (0, 200)}[unit]
    digit, rows = D(step) / 20000, []
    for point in range(rng.randint(3, 7)):
        nominal = D(first + step * point)
        reference = nominal + rng.randint(-20, 20) * digit
        for value in values.get(index, [None]):
            error = rng.choice([-1, 1]) * rng.randint(20, 90) * digit
            row = {"nominal": nominal, "reference": reference, "indication": reference + error, "error": error}
            rows.append(row | {"correction": -error, "U": rng.randint(11, 19) * digit, index: value})
    return Results(unit, index, rows, values.get(index, (None,)))


@dataclass(frozen=True)
class Layout:
    language: str
    marked: bool  # with refTypes
    columns: tuple[str, ...]  # in their order
    uncertain: str  # the column that has U
    nesting: str  # see `written`
    shuffled: bool
    hybrid: bool

    @property
    def is_plain(self):
        """Whether a person could tell what each column is. dcc must then give numbers, and not ask."""
        is_known = self.language in ("en", "de", "fr")
        return is_known or (
            self.marked and "correction" not in self.columns and self.language == "" and self.nesting != "titled"
        )


def layout(rng):
    columns = rng.choice(
        [
            ["reference", "indication", "error"],
            ["nominal", "reference", "indication", "error"],
            ["reference", "indication", "correction"],
            ["reference", "indication"],
            ["nominal", "reference", "indication"],
            ["reference", "error"],
            ["indication", "error"],
            ["reference", "indication", "relative"],
            ["reference", "indication", "error", "relative"],
        ]
    )
    uncertain = rng.choice([each for each in columns if each in ("indication", "error", "correction")])
    columns.append("index")
    if rng.random() < 0.6:
        rng.shuffle(columns)
    nesting = rng.choice(["lists", "rows", "split", "results", "titled", "wide", "metaData"])
    flags = [rng.random() < share for share in (0.5, 0.6, 0.2)]
    return Layout(rng.choice(list(NAMES)), flags[0], tuple(columns), uncertain, nesting, flags[1], flags[2])


def written(results, layout, rng):
    """The bytes of a certificate. The index is a column of lists, or of a list for each row; or a column in metaData.

    Or there is a table for each of its values, which states it, or has it in its title; or columns side by side have.
    """
    names = dict(zip(KEYS, NAMES[layout.language].split(","), strict=True))
    keys = [results.index if key == "index" else key for key in layout.columns if key != "index" or results.index]
    if results.unit != "V":  # at zero, there is no relative error
        keys = [key for key in keys if key != "relative"]
    units = {key: rng.choice(UNITS["Hz" if key == "frequency" else results.unit]) for key in keys}
    rows = rng.sample(results.rows, len(results.rows)) if layout.shuffled else results.rows

    def numbers(key, own, unit, form):
        if key == "relative":
            return form(" ".join(f"{100 * row['error'] / row['reference']:.10f}" for row in own), r"\percent")
        dsi, factor, offset = unit
        offset = 0 if key in ("error", "correction") else offset
        values = " ".join(f"{row[key] * factor + offset:f}" for row in own)
        expanded = " ".join(f"{row['U'] * factor:f}" for row in own) if key == layout.uncertain else None
        return form(values, dsi, expanded)

    def column(key, own, form, addition=""):
        title = (names[key] or addition) and {layout.language or "en": f"{names[key]} {addition}".strip()}
        if key in ("channel", "direction"):
            texts = " ".join(names.get(row[key], row[key]) for row in own)
            return quantity(title, f"<dcc:charsXMLList>{texts}</dcc:charsXMLList>")
        content = numbers(key, own, units[key], form)
        if layout.hybrid and key not in ("frequency", "relative"):
            content = si("hybrid", *(numbers(key, own, unit, form) for unit in UNITS[results.unit][1::-1]))
        return quantity(title, content, REF_TYPES.get(key, "") if layout.marked else "")

    def called(value):
        if results.index == "frequency":
            return f"{value} Hz"
        return names[value] if results.index == "direction" else f"{names['channel']} {value}".strip()

    index, others = results.index, [key for key in keys if key != results.index]
    parts = {
        value: [row for row in rows if row[index] == value] for value in rng.sample(results.values, len(results.values))
    }
    if layout.nesting == "rows":
        data = [table("", *(table("", *(column(key, [row], real) for key in keys)) for row in rows))]
    elif layout.nesting == "lists" or not index:
        data = [table("", *(column(key, rows, listed) for key in keys))]
    elif layout.nesting == "metaData":
        stated = f"<dcc:metaData><dcc:data>{column(index, rows, listed)}</dcc:data></dcc:metaData>"
        after = f"<dcc:measurementMetaData>{stated}</dcc:measurementMetaData>"
        data = [table("", *(column(key, rows, listed) for key in others), after=after)]
    elif layout.nesting == "titled":
        data = [table(called(value), *(column(key, own, listed) for key in others)) for value, own in parts.items()]
    elif layout.nesting == "wide":
        order = [row["nominal"] for row in next(iter(parts.values()))]
        parts = {value: sorted(own, key=lambda row: order.index(row["nominal"])) for value, own in parts.items()}
        shared = [column(key, next(iter(parts.values())), listed) for key in others if key in ("nominal", "reference")]
        each = [key for key in others if key not in ("nominal", "reference")]
        data = [
            table(
                "", *shared, *(column(key, own, listed, called(value)) for value, own in parts.items() for key in each)
            )
        ]
    else:
        data = [
            table("", *(column(key, own[:1], real) if key == index else column(key, own, listed) for key in keys))
            for own in parts.values()
        ]
    if layout.nesting == "results":
        between = f"</dcc:data></dcc:result><dcc:result>{made_up.name('Outcome')}<dcc:data>"
        data = [between.join(data)]
    return made_up.certificate(*data, languages=(layout.language or "en",))
