"""The measures and colours of a slide. Lengths are in points."""

from typing import NamedTuple

from pptx.enum.dml import MSO_THEME_COLOR
from pptx.util import Length, Pt

WIDTH, HEIGHT = 960, 540
MARGIN = 44
GAP = 14
# Every Office has it, and LibreOffice has one with the same widths, so lines break where they were expected to.
FONT = "Arial"


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def lengths(self) -> tuple[Length, Length, Length, Length]:
        return Pt(self.left), Pt(self.top), Pt(self.width), Pt(self.height)


TITLE = Box(MARGIN, 18, WIDTH - 2 * MARGIN, 60)
BODY = Box(MARGIN, 92, TITLE.width, 408)
TITLE_SIZE = 24
# The first slide has its titles on a band, and the conclusion under it.
BAND = Box(0, 0, WIDTH, 116)

# The page's colours, as the deck's theme: a user who changes the theme changes every slide.
THEME = {
    "dk1": "1B2733",
    "lt1": "FFFFFF",
    "dk2": "0D3561",
    "lt2": "F3F5F8",
    "accent1": "175EA6",
    "accent2": "B84A00",
    "accent3": "1B7048",
    "accent4": "8A5A00",
    "accent5": "B3261E",
    "accent6": "556270",
    "hlink": "175EA6",
    "folHlink": "175EA6",
}
INK = MSO_THEME_COLOR.TEXT_1
WHITE = MSO_THEME_COLOR.BACKGROUND_1
NAVY = MSO_THEME_COLOR.TEXT_2
GROUND = MSO_THEME_COLOR.BACKGROUND_2
BLUE = MSO_THEME_COLOR.ACCENT_1
GREEN = MSO_THEME_COLOR.ACCENT_3
AMBER = MSO_THEME_COLOR.ACCENT_4
RED = MSO_THEME_COLOR.ACCENT_5
MUTED = MSO_THEME_COLOR.ACCENT_6
STATES = {"holds": GREEN, "caution": AMBER, "fails": RED, "unknown": MUTED}
RULE = "D9DFE6"
