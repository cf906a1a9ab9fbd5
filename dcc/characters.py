"""Characters that users' text may hold, but that must not reach a file, a page or a terminal as they are."""

from __future__ import annotations

import re

# XML 1.0 (section 2.2) has no way to write these, and so neither has a workbook.
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# These would steer a terminal, or make text read otherwise than it is stored.
STEERING = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def escaped(text: str, unwanted: re.Pattern[str]) -> str:
    """The text with each unwanted character spelt out, as in \\x1b."""
    return unwanted.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
