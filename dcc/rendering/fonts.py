"""Fonts from our dependencies, chosen character by character. What none of them has is shown by its code."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.util import find_spec
from itertools import groupby, repeat
from pathlib import Path
from threading import RLock
from typing import Any, Literal, TypeAlias

from dcc.rendering.localise import code_of
from dcc.rendering.symbols import MARKED, SUBSCRIPT_SIZE, unmarked

Weight: TypeAlias = Literal["regular", "bold", "italic", "boldItalic"]

# reportlab keeps fonts for the whole process, and reads each through one file position.
LOCK = RLock()

_CJK = "\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef"
_IS_CJK = re.compile(f"[{_CJK}]")
_CLOSING = "、。，．：；！？）」』】》ー"
# A line may break after a space, a hyphen or a slash, and around any CJK character but closing punctuation.
_PIECE = re.compile(
    f"[{_CJK}][{_CLOSING}]* *|[^ {_CJK}]+?(?:(?<=[^\\W\\d]{{2}})[-/](?=[^\\W\\d]{{3}})| +|$|(?=[{_CJK}]))| +"
)
_BEFORE_UNIT = re.compile(
    r"(?<=[0-9]) (?=(?:[µμmkn]?[mgsKVAWΩ]|°C|%|min|h?Pa)(?!\w))| (?=[A-Za-z]$)"
)  # 20 °C stays on one line
_REGIONS = {"ja": ("JP", "SC", "KR"), "ko": ("KR", "SC", "JP")}


@cache
def _font(package: str, file: str) -> Any:
    from reportlab.pdfbase import pdfmetrics
    from reportlab.pdfbase.ttfonts import TTFont

    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"the package {package}, which holds fonts, is not installed")
    with LOCK:
        font = TTFont(f"dcc-{Path(file).stem}", str(Path(spec.origin).parent / file), asciiReadable=True)
        pdfmetrics.registerFont(font)
        return pdfmetrics.getFont(font.fontName)


class Fonts:
    """The fonts of one document. `missing` and `unordered` collect the characters that it cannot show properly."""

    def __init__(self, languages: Sequence[str] = ()) -> None:
        self._regions = next((_REGIONS[code] for code in languages if code in _REGIONS), ("SC", "JP", "KR"))
        self._glyphs: dict[Weight, dict[str, tuple[str, str, float]]] = defaultdict(dict)
        self.missing: set[str] = set()
        self.unordered: set[str] = set()  # of scripts that run from right to left

    @property
    def main(self) -> str:
        return str(next(self._candidates(" ", "regular")).fontName)

    def _candidates(self, character: str, weight: Weight) -> Iterator[Any]:
        face = weight[0].upper() + weight[1:]
        if "←" <= character <= "↕":  # the main font's arrows are so small that m↑ reads as m+
            yield _font("ziafont", "fonts/DejaVuSans.ttf")
        yield _font("rendercv_fonts", f"Source Sans 3/SourceSans3-{face}.ttf")
        if not _IS_CJK.match(character):
            yield _font("rendercv_fonts", f"Noto Sans/NotoSans-{face}.ttf")
            yield _font("ziafont", "fonts/DejaVuSans.ttf")
            yield _font("ziamath", "fonts/STIXTwoMath-Regular.ttf")
        for region in self._regions:
            yield _font("rendercv_fonts", f"Noto Sans/NotoSans{region}-{'Bold' if 'Bold' in face else 'Regular'}.ttf")

    def _find(self, character: str, weight: Weight) -> tuple[str, str, float]:
        """The font's name, what to draw, and its width at size 1."""
        character, setting = unmarked(character)
        if setting == "italic":
            return self._find(character, "boldItalic" if "bold" in weight else "italic")
        if setting == "subscript":
            font, drawn, width = self._find(character, "bold" if "bold" in weight else "regular")
            return font, drawn, width * SUBSCRIPT_SIZE
        code = ord(character)
        # reportlab cannot map characters beyond 16 bits back to text, nor join the letters of Indic scripts.
        if code <= 0xFFFF and not 0x0900 <= code <= 0x0DFF and unicodedata.category(character) not in ("Co", "Cc"):
            for font in self._candidates(character, weight):
                if font.face.charToGlyph.get(code):
                    if unicodedata.bidirectional(character) in ("R", "AL"):
                        self.unordered.add(character)
                    return font.fontName, character, font.stringWidth(character, 1)
        plain = unicodedata.normalize("NFKC", character)  # 𝑥 is x
        if len(plain) == 1 and plain != character:
            return self._find(plain, weight)
        self.missing.add(character)
        font = next(self._candidates(" ", weight))
        return font.fontName, code_of(character), font.stringWidth(code_of(character), 1)

    def _known(self, text: str, weight: Weight) -> list[tuple[str, str, float]]:
        glyphs = self._glyphs[weight]
        try:
            return [glyphs[character] for character in text]
        except KeyError:
            glyphs.update({character: self._find(character, weight) for character in set(text) - glyphs.keys()})
            return [glyphs[character] for character in text]

    def runs(self, text: str, weight: Weight) -> list[tuple[str, str, bool]]:
        """The text in stretches of one font each, and whether each is a subscript."""
        lowered = [unmarked(character)[1] == "subscript" for character in text] if MARKED.search(text) else None
        glyphs = zip(self._known(text, weight), lowered or repeat(False), strict=False)
        alike = groupby(glyphs, key=lambda pair: (pair[0][0], pair[1]))
        return [(font, "".join(glyph[1] for glyph, _ in run), low) for (font, low), run in alike]

    def width(self, text: str, size: float, weight: Weight = "regular") -> float:
        return size * sum(glyph[2] for glyph in self._known(text, weight))

    def narrowest(self, text: str, size: float, weight: Weight = "regular") -> float:
        """The width that the text needs if no word is to be cut."""
        pieces = (piece for line in text.split("\n") for piece in _PIECE.findall(line))
        return max((self.width(piece.rstrip(" "), size, weight) for piece in pieces), default=0)

    def wrap(self, text: str, width: float, size: float, weight: Weight = "regular") -> list[str]:
        """Lines no wider than `width`. A word that is wider is cut, so nothing runs off the page."""
        lines: list[str] = []
        for paragraph in text.split("\n"):
            line, used = "", 0.0
            for word in _PIECE.findall(_BEFORE_UNIT.sub("\u00a0", paragraph)):
                too_wide = self.width(word.rstrip(" "), size, weight) > width + 0.01
                for piece in word if too_wide else [word]:
                    if line and used + self.width(piece.rstrip(" "), size, weight) > width + 0.01:
                        lines.append(line.rstrip(" "))
                        line, used = "", 0.0
                    line, used = line + piece, used + self.width(piece, size, weight)
            lines.append(line.rstrip(" "))
        return lines
