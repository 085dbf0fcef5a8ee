"""Adds rows up by age or year of birth."""

import numpy as np
from numpy.typing import NDArray

from ...base.arrays import Floats
from ...base.errors import FileError
from ...base.language import Text
from ...base.units import COUNT
from ...facts.roll import Roll
from ..tables import of_file

_NOBODY = Text("The file holds no members.", "Het bestand bevat geen deelnemers.")
_NOBODY_PAID = Text(
    "No member has a payout. Fill in that column, or remove it.",
    "Geen enkele deelnemer heeft een uitkering. Vul die kolom in, of verwijder hem.",
)
_UNPAID = Text(
    "In the membership file, members without a payout are left out: {count}.",
    "In het deelnemersbestand tellen deelnemers zonder uitkering niet mee: {count}.",
)
_MEMBERS = Text("Membership file", "Deelnemersbestand")


def in_the_file(remark: Text) -> Text:
    return of_file(_MEMBERS, remark)


def tally(
    groups: NDArray[np.int64], counts: Floats, payouts: Floats | None, remarks: list[Text], *, by_birth: bool
) -> Roll:
    """All arrays have one value per row, and `payouts` is the row's total per month."""
    if not counts.any():
        raise FileError(_NOBODY)
    if payouts is not None:
        if unpaid := counts[payouts == 0].sum():
            remarks = [*remarks, _UNPAID(count=COUNT(unpaid))]
        counts = counts * (payouts > 0)
        if not counts.any():
            raise FileError(_NOBODY_PAID)
    totals = np.bincount(groups, counts).astype(float)
    kept = np.flatnonzero(totals).astype(np.int64)
    paid = None if payouts is None else np.bincount(groups, payouts * (counts > 0))[kept].astype(float)
    return Roll(kept, by_birth, totals[kept], paid, tuple({str(remark): remark for remark in remarks}.values()))
