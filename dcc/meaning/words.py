"""The one list of the words that name a column. Names are the last evidence, after refTypes and numbers.

Words are in small letters and without accents. A star stands for any letters, so `*abweichung` finds the head of a
compound. A word that is not here means nothing, and whoever needs to know more then asks the user.
"""

from __future__ import annotations

import re
import unicodedata
from enum import Enum
from functools import cache, lru_cache


class Term(Enum):
    """What a word speaks of, with the words that do. A word that fits several belongs to the first."""

    UNCERTAINTY = (
        "uncertain* unc *unsicherheit incertitude* incertidumbre* incertezza incerteza *onzekerheid niepewnosc"
    )
    LIMIT = (
        "limit* toleran* toleranz* tolleranza mpe permissible permitted allowed spec specification accuracy *grenze "
        "*grenzen grenzwert* *toleranz zulassig* emt toleree admisible permitido"
    )
    EXTREME = "max min maxim* minim* largest smallest greatest worst groesst* grosst* kleinst*"
    SCATTER = (
        "standardabweichung std stdev sd repeatability reproducibility scatter wiederhol* streuung repetabilite "
        "repetibilidad ripetibilita hyster* hister* isteresi umkehrspanne reversal resolution aufloesung auflosung "
        "resolucion residual* residu residuum eccentric* exzentri* excentr* aussermittig* ecklast*"
    )
    FACTOR = "factor* *faktor facteur* fattore fator coeff* *koeffizient* coeficiente* ratio gain sensitivity"
    CORRECTION = (
        "correction* *korrektion* *korrektur *korrekturen korrekturwert* correccion* correzion* correcao correctie "
        "korrigering korekc* poprawka compensation *kompensation kompensationswert* compensacion trim corr korr"
    )
    ERROR = "error errors err *fehler erreur* errores errore errori erro erros *fout blad chyba virhe"
    DEVIATION = (
        "deviation* dev *abweichung *abweichungen abw ecart ecarts desviacion* desvio* scostamento deviazione "
        "*afwijking avvikelse afvigelse odchyl* bias"
    )
    CHANGE = (
        "differen* *differenz diferencia* diferenca delta δ* *drift derive deriva gradient* *stabilit* estabilidad "
        "*homogen* *uniform* *offset decalage change *anderung *aenderung rise *anstieg variation* variacion fluct* "
        "*schwankung* selfheating heating *erwarmung echauffement"
    )
    NOMINAL = (
        "nominal* nominaal nenn* soll sollwert* setpoint set setting target consigne consigna einstellwert* vorgabe*"
    )
    REFERENCE = (
        "reference references ref referenz* bezugs* referencia* riferimento referentie* referens* true richtig* "
        "vraie verdadero applied aplicad* applique* etalon patron padrao campione normal normals normalwert standard"
    )
    INDICATION = (
        "indicat* indicac* indicad* indicaz* indique* reading* display* shown anzeige* *anzeige angezeigt* ablesung* "
        "lecture* lue affich* lectura* lettura leitura aanwijzing aflezing wskazanie uut dut prufling* pruefling*"
    )
    MEASURED = "measured actual messwert* gemessen* ist istwert* mesuree* medido medida misurato gemeten meetwaarde"
    RELATIVE = "relativ* rel"
    SPAN = "span fs fso full endwert* *spanne"
    UP = (
        "up upward* upscale asc increase rising increasing ascending loading aufwarts aufwaerts auf steigend* "
        "zunehmend* montant* montee croissant* ascendant* ascendente* subida creciente salita crescente stijgend* ↑"
    )
    DOWN = (
        "down downward* downscale desc decrease falling decreasing descending unloading abwarts abwaerts ab "
        "fallend* abnehmend* descendant* descente decroissant* descendente* bajada decreciente discesa decrescente "
        "dalend* ↓"
    )
    RANGE = "range *bereich gamme calibre rango alcance portata faixa bereik"
    FREQUENCY = "frequen* *frequenz freq frecuencia frekven* czestotliwosc taajuus"
    CHANNEL = "channel ch *kanal canal canale kanaal kanava voie"
    DIRECTION = "direction *richtung sens sentido direccion direzione richting"
    SERIES = "series *reihe serie"
    MODE = "mode modo modus function funktion fonction funcion funzione"
    AMBIENT = (
        "ambient* ambiant* room air environment* umgebung* raum* luft* humidity *feuchte *feuchtigkeit humidite "
        "humedad umidita barometric atmospheric laboratory"
    )
    REMARK = (
        "remark* comment* note notes *bemerkung* anmerkung* kommentar* hinweis* remarque* observa* nota notas verdict "
        "conformit* konformit* bewertung status pass fail ok"
    )
    TIME = "time date timestamp datetime zeit uhrzeit datum zeitstempel heure fecha hora"
    COUNT = "n no nr number count repeat repeats repetition* run anzahl nummer numero nombre dof freedom k"
    UNIT = "unit units uom *einheit *einheiten unite unites unidad unidades unita unidade eenheid enhet jednostka"
    PIECE = "item piece marking kennzeichnung stuck stueck marquage pieza marcado"
    POINT = "point points *punkt punto ponto"
    LEVEL = "temperatur* *temperatur temp bath bad corrected korrigiert* corrige* corregid*"
    OF = "of the de du des d l la le del della di da do der van"
    ASIDE = "after before from at with without in for nach vor von vom bei mit ohne im apres avant avec sans tras antes"
    FILLER = (
        "value values wert werte valeur valor valore waarde measurement mesure medicion misura mean average mittelwert "
        "moyenne media absolute absolut absolue abs calibration"
    )


# What is set on an instrument or a source, and so tells one point from another.
SETTINGS = (Term.FREQUENCY, Term.CHANNEL, Term.RANGE, Term.MODE, Term.DIRECTION, Term.SERIES)
NUMBERED = (Term.CHANNEL, Term.SERIES, Term.MODE)  # the settings whose values are names or numbers, and no quantities

_WORD = re.compile(r"[^\W\d_]+|\d+|[↑↓]")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])")
_UNIT = re.compile(r"\[[^\]]*\]")


@lru_cache(maxsize=4096)
def words_of(text: str) -> tuple[str, ...]:
    """The words and numbers of a name or of a refType's stem, folded. A unit in square brackets is none."""
    spaced = _CAMEL.sub(" ", _UNIT.sub(" ", text[:300])).casefold()
    if not spaced.isascii():
        spaced = "".join(c for c in unicodedata.normalize("NFKD", spaced) if not unicodedata.combining(c))
    return tuple(_WORD.findall(spaced.replace("ł", "l")))


@cache
def _patterns() -> list[tuple[Term, frozenset[str], tuple[str, ...], tuple[str, ...], tuple[str, ...]]]:
    """Each term with its whole words, beginnings, endings and middles."""
    patterns = []
    for term in Term:
        entries = term.value.split()
        whole = frozenset(entry for entry in entries if "*" not in entry)
        beginnings = tuple(entry[:-1] for entry in entries if entry[-1] == "*" != entry[0])
        endings = tuple(entry[1:] for entry in entries if entry[0] == "*" != entry[-1])
        middles = tuple(entry[1:-1] for entry in entries if entry[0] == "*" == entry[-1])
        patterns.append((term, whole, beginnings, endings, middles))
    return patterns


@lru_cache(maxsize=4096)
def term_of(word: str) -> Term | None:
    for term, whole, beginnings, endings, middles in _patterns():
        if word in whole or word.startswith(beginnings) or word.endswith(endings) or any(m in word for m in middles):
            return term
    return None


@lru_cache(maxsize=4096)
def terms_of(text: str) -> frozenset[Term]:
    """All that a name speaks of."""
    return frozenset(filter(None, map(term_of, words_of(text))))


# Phrases, to be looked for in a name's words with single spaces between them.
_BEFORE = r"before|prior to|pre|vor|avant|antes del?|prima della|voor"
_AFTER = r"after|post|nach|apres|despues del?|tras|dopo la|na"
_WORK = r"(?:the |der |dem |l |la )?(?:adjust|repair|just|abgleich|repara|ajust|reglage|regola|ripara)"
AS_FOUND = re.compile(rf"\b(?:as (?:found|received)|wie vorgefunden|eingangs(?:pruf|kalib)|(?:{_BEFORE}) {_WORK})\w*")
AS_LEFT = re.compile(rf"\b(?:as (?:left|returned)|ausgangs(?:pruf|kalib)|(?:{_AFTER}) {_WORK})\w*")
# What embodies a value and shows none (VIM 3.6), or a result that only such a thing has.
MATERIAL_MEASURE = re.compile(
    r"\b(?:weights?|conventional mass|(?:gauge|gage) blocks?|(?:line|glass) scale|(?:ring|plug|step) gauge|resistors?"
    r"|\w*gewichte?|gewichts(?:stuck|satz)\w*|wagewert|\w*endmass\w*|\w*massstab|einstellring|lehrdorn"
    r"|cales? etalons?|masse conventionnelle|pesas?|masa convencional|bloques? patron|central length"
    r"|\w*pipett?[aes]*n?|bure?tt?[ae]s?|volumetric flasks?|messkolben|(?:delivered|contained) volume)\b"
)
# A whole name that says no more than that something was subtracted.
A_DIFFERENCE = re.compile(r"^(?:absolute? )?(?:difference|differenz|diferenc[ia]*|differenza|verschil|diff|delta|δ)$")
# Whole names whose sign the VIM defines (2.16, 2.53). Laboratories use "deviation" and "error" with either sign.
DEFINED_SIGN = re.compile(
    r"^(?:measurement error|error of indication|indication error|messabweichung|correction|korrektion)$"
)
# An item whose output is meant to be a thousandth of its input, or a thousand times it.
DIVIDES = re.compile(r"divider|transformer|amplifier|attenuator|clamp|probe|teiler|wandler|verstarker|zange|tastkopf")
RESOLUTION = re.compile(r"resolution|aufloe?sung|resolucion|risoluzione|scale interval|ziffernschritt")
HUMIDITY = re.compile(r"humid|feucht|humedad|umidita|vochtigheid")


@lru_cache(maxsize=4096)
def says(phrase: re.Pattern[str], text: str) -> bool:
    return bool(phrase.search(" ".join(words_of(text))))
