"""The pieces of a set as sub-items, as DKD-E 4-3 has them for gauge blocks."""

from __future__ import annotations

import numpy as np

from dcc.certificate.writing.numbers import write_number
from dcc.certificate.writing.writer import Element, Writer, add, add_given
from dcc.errors import InputError
from dcc.results import Piece, Value
from dcc.text import phrase
from dcc.units.quantities import si, unit_of


def note_piece(writer: Writer, piece: Piece) -> None:
    """Several measurements may have results for one piece."""
    known = writer.pieces.get(piece.marking, piece)
    if known.nominal and piece.nominal and _contradict(known.nominal, piece.nominal):
        message = f"two pieces with different nominal values are both marked '{piece.marking}'"
        raise InputError(message, hint="give each piece a marking of its own")
    is_gauge_block = known.is_gauge_block or piece.is_gauge_block
    writer.pieces[piece.marking] = Piece(piece.marking, known.nominal or piece.nominal, is_gauge_block)


def _contradict(first: Value, second: Value) -> bool:
    if not unit_of(first.quantity).same_kind(unit_of(second.quantity)):
        return False
    return not np.isclose(si(first.quantity), si(second.quantity), rtol=1e-9, atol=0)


def write_pieces(writer: Writer, administrative: Element) -> None:
    """DCC 3.2.1 has no sub-items, so there the pieces follow their set as items."""
    if not writer.pieces:
        return
    items = next(administrative.iterfind("{*}items"))
    whole = next(items.iterfind("{*}item"))
    if all(piece.is_gauge_block for piece in writer.pieces.values()):
        whole.set("refType", "length_gaugeBlockSet")
    holder = items if writer.version == "3.2.1" else add(whole, "subItems")
    for piece in writer.pieces.values():
        _piece(writer, holder, piece)


def _piece(writer: Writer, parent: Element, piece: Piece) -> None:
    element = writer.titled(parent, "item", piece.marking, "length_gaugeBlock" if piece.is_gauge_block else "")
    element.set("id", writer.piece_id(piece.marking))
    marking = add(add(element, "identifications"), "identification", ref_type="basic_marking")
    add_given(marking, issuer="manufacturer", value=piece.marking)
    writer.name(marking, phrase("Marking"))
    if piece.nominal:
        ref_type = "length_nominalLength basic_nominalValue" if piece.is_gauge_block else "basic_nominalValue"
        nominal = writer.titled(add(element, "itemQuantities"), "itemQuantity", phrase("Nominal value"), ref_type)
        write_number(writer, nominal, piece.nominal)
