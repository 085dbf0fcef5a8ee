"""Whether there is room for one more file: in places, and in bytes that are stored or under way."""

import math
import shutil
from collections.abc import Sequence

from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.base.language import Phrase, Text
from wvp_core.base.units import COUNT
from wvp_core.readers.kinds import KINDS

from . import holdings
from .allowance import Allowance
from .shelf import Shelf
from .upload import Upload

# Room for the upload and for what is read from it, which is larger when the upload is zipped.
_ROOM_PER_BYTE = 3
_SPARE_BYTES = 200 * store.MEGABYTE

BUSY = Text(
    "Too many files are being loaded at once. Please try again in a few minutes.",
    "Er worden te veel bestanden tegelijk geladen. Probeer het over een paar minuten opnieuw.",
)
_OWN_FULL = Text(
    "Your files may take {limit} MB together. They take {used} MB, and this one needs {size} MB. "
    "Delete a file to make room, or ask the administrator for more.",
    "Uw bestanden mogen samen {limit} MB innemen. Ze nemen {used} MB in, en dit bestand vraagt {size} MB. "
    "Verwijder een bestand om ruimte te maken, of vraag de beheerder om meer.",
)
_ALL_FULL = Text(
    "The server keeps {limit} MB of files for all its users, and this one no longer fits. "
    "Delete a file, or ask the administrator to make room.",
    "De server bewaart {limit} MB aan bestanden voor alle gebruikers samen, en dit bestand past er niet meer bij. "
    "Verwijder een bestand, of vraag de beheerder om ruimte te maken.",
)
_NO_DISK = Text(
    "The server has too little disk space for this file.",
    "De server heeft te weinig schijfruimte voor dit bestand.",
)


def check_own(owner: str, size: int, allowance: Allowance, under_way: Sequence[Upload]) -> None:
    """A file that several browsers hold counts for each of them."""
    used = sum(holdings.bytes_of(kind, file) for kind in KINDS for file in Shelf(owner).names(kind))
    used += sum(upload.size for upload in under_way if upload.owner == owner)
    if used + size > allowance.own:
        raise FileError(_OWN_FULL(limit=_megabytes(allowance.own), used=_megabytes(used), size=_megabytes(size)))


def check_total(size: int, allowance: Allowance, under_way: Sequence[Upload]) -> None:
    if holdings.bytes_stored() + sum(upload.size for upload in under_way) + size > allowance.total:
        raise FileError(_ALL_FULL(limit=_megabytes(allowance.total)))


def check_disk(size: int, under_way: Sequence[Upload]) -> None:
    promised = sum(_ROOM_PER_BYTE * upload.size - upload.received for upload in under_way)
    if shutil.disk_usage(store.data_folder()).free < promised + _ROOM_PER_BYTE * size + _SPARE_BYTES:
        raise FileError(_NO_DISK)


def _megabytes(size: int) -> Phrase:
    return COUNT(math.ceil(size / store.MEGABYTE))
