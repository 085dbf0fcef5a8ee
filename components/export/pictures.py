"""The pictures that the browser drew of the charts."""

from collections.abc import Mapping
from dataclasses import dataclass
from io import BytesIO
from zipfile import ZipFile

from PIL.PngImagePlugin import PngImageFile

_LONGEST_SIDE = 4096


class PictureError(ValueError):
    pass


@dataclass(frozen=True)
class Picture:
    png: bytes
    width: int
    height: int


def read_picture(png: bytes) -> Picture:
    """Checks the file's structure and checksums, without unpacking its pixels."""
    try:
        with PngImageFile(BytesIO(png)) as image:
            width, height = image.size
            image.verify()
    except (OSError, SyntaxError, ValueError, IndexError):
        raise PictureError("is not a whole PNG file") from None
    if max(width, height) > _LONGEST_SIDE:
        raise PictureError(f"may be at most {_LONGEST_SIDE} pixels wide and high")
    return Picture(png, width, height)


def zipped(pictures: Mapping[str, Picture]) -> bytes:
    """By file name, without its suffix. A number in front keeps them in the order of the page."""
    content = BytesIO()
    with ZipFile(content, "w") as archive:
        for number, (name, picture) in enumerate(pictures.items(), start=1):
            archive.writestr(f"{number}-{name}.png", picture.png)
    return content.getvalue()
