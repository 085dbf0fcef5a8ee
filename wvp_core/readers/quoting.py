"""What a message may repeat of a file. Any file may be about people, whatever kind it is loaded as.

So a cell is given by its row and column. Only a label that is known to be a header or a category is quoted: the first
row of a file without a header is a person's, and a column of unknown texts may hold names.
"""

import re
from collections.abc import Iterable

from ..base.language import Text, joined
from .cells import words
from .dates import MONTH_NAMES

_LONGEST = 120
_CATEGORY = (
    r"^(country|land|entity|geo\w*|location|ref(erence)? area|currency|valuta|indic\w*|measure|units?|eenheid"
    r"|freq\w*|coicop|subject|onderwerp|topic|bestedingscategorie\w*|reeks|curve|yld curv|bonds|scenario|variant|type"
    r"|soort|sexe?|gender|geslacht|status|regio\w*|element|variable|statistic\w*)( (name|code|label|type|of \w+))?$"
    r"|^series (name|code)$"
)
_STOCK_WORD = (
    r"nld?|netherlands|nederland|euro?|area|usd|gbp|zero|spot|coupon|forward|rates?|rente|yield|curve|nomina+l|rts"
    r"|inflat(ion|ie)|jaarmutatie|h?i?cpi?|tota+l|[qlm]x|probdeath|medium|value|waarde|aantal|number|no|with|va|%"
    r"|cp00|date|datum|spot rt"
)
_DATE = rf"20\d\d(-[01]\d(-\d\d)?|[01]\d[0-3]\d)?|(\d\d?[-/.]){{2}}20\d\d|\d\d? {MONTH_NAMES} 20\d\d"
_WITH_WORDS = Text("{place} ({words})", "{place} ({words})")
_QUOTED = Text("“{label}”", "‘{label}’")


def is_category(header: str) -> bool:
    """Whether the cells under it are labels that many people share."""
    return bool(re.search(_CATEGORY, words(header)))


def quoted_or(label: str, place: Text, *, is_safe: bool) -> Text:
    """Stock words tell of nobody, wherever they stand. So of a label that is not safe, those go with its place."""
    label = " ".join(label.strip("“”").split())
    parts = re.findall(r"[^\s,_]+", label)
    stock = [part for part in parts if _is_stock(part)]
    if label and (is_safe or stock == parts):
        return _QUOTED(label=label if len(label) <= _LONGEST else label[:_LONGEST] + "…")
    return _WITH_WORDS(place=place, words=_QUOTED(label=" ".join(stock[:8]))) if stock else place


def heads_dates(header: str) -> bool:
    """Whether it could be that of the dates of several series. Those of people can stand under it too."""
    return bool(re.fullmatch(r"((reference|valuation) )?date|(peil)?datum|(time )?period(e|en)?|time|", words(header)))


def is_dated_series(label: str) -> bool:
    """Whether it says no more than a date of this century, as that of a curve does."""
    rest = [part for part in label.strip("“”").split() if not _is_stock(part)]
    return bool(re.fullmatch(rf"({_DATE})( ({_DATE}))?", " ".join(rest).casefold()))


def _is_stock(word: str) -> bool:
    return bool(re.fullmatch(_STOCK_WORD, words(word)))


def listed(names: Iterable[Text], most: int) -> Text:
    names = list(names)
    return joined([*names[:most], *["…"] * (len(names) > most)], ", ")
