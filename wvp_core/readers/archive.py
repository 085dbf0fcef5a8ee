"""Checks a workbook, which is a zip archive, before anything unpacks it."""

import zipfile
import zlib
from pathlib import Path

from ..base.errors import FileError
from ..base.language import Text
from ..base.store import MEGABYTE
from ..base.units import COUNT

DAMAGED = Text(
    "The workbook is damaged or incomplete. The download may have been cut off: fetch the file again.",
    "De werkmap is beschadigd of onvolledig. Misschien is de download afgebroken: haal het bestand opnieuw op.",
)
_TOO_LARGE = Text(
    "Unzipped, the file is {size} MB, and the limit for this kind of file is {limit} MB.",
    "Uitgepakt is het bestand {size} MB, en de grens voor dit soort bestand is {limit} MB.",
)
LOCKED = Text(
    "The file has a password. Save it without one.", "Het bestand heeft een wachtwoord. Sla het op zonder wachtwoord."
)
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError, OverflowError)


def check_unzipped_size(source: Path, limit: int) -> None:
    """Raises `FileError` if the archive is damaged, or holds more than `limit` bytes."""
    try:
        with zipfile.ZipFile(source) as archive:
            members = archive.infolist()
            size = sum(member.file_size for member in members)
            if size > limit:
                raise FileError(_TOO_LARGE(size=COUNT(-(-size // MEGABYTE)), limit=COUNT(limit / MEGABYTE)))
            for member in members:
                _check_member(archive, member)
    except FileError:
        raise
    except _ZIP_FAULTS:
        raise FileError(DAMAGED) from None


def _check_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> None:
    if member.flag_bits & 1:
        raise FileError(LOCKED)
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise FileError(DAMAGED)
    # The stated size can be false. Asking for one byte more shows that, as zipfile stops at the size it is given.
    stated, found = member.file_size, 0
    member.file_size += 1
    with archive.open(member) as content:
        while block := content.read(MEGABYTE):
            found += len(block)
    if found != stated:
        raise FileError(DAMAGED)
