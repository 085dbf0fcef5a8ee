"""The English and Dutch words by which life tables name sexes, years and what they hold."""

import re

from ...facts.mortality import Sex
from ..cells import words

DEATHS = (
    r"\b[1n]?q ?x?\b|sterfte ?kans|overlijdenskans|sterftequot|(probabilit\w+|chance) of d|death prob|probdeath"
    r"|^(?!.*(\b[1n]?m ?x\b|central|force of)).*mortality"
)
SURVIVORS = r"\bl ?x?\b|survivors|levenden|\balive\b|\blives\b|number surviving"
RATES = r"\b[1n]?m ?x\b|\bmu\b|μ|death ?rates?|central|force of mortality|hazard|sterfte(cijfer|intensiteit)"
OTHER = (
    r"\b(e[pc]? ?x|[pdat] ?x)\b|expectancy|levensverwachting|overleden|deaths|overlevingskans|\brente"
    r"|lifexp|probsurv|pylived|numberdying|number dying|person.years|of surviving|exposure"
)
SEX_COLUMN = r"^(sexe?|gender|geslacht|sekse|m ?/ ?[vf])\b(?! id)"
YEAR_COLUMN = (
    r"^((calendar |kalender|boek|verslag|peil|prognose|ref\w* )?(year|jaar|date|datum)|periods?|perioden?|jaartal"
    r"|time( period)?)$"
)
COUNTRY_COLUMN = r"^(geo|country( name| code)?|land|location|ref\w* area|geopolitical.*|entity|pop ?name)$"
NETHERLANDS = r"^(nld?|nl01)$|^nl |(?<!caribbean )netherlands(?! antilles)|^nederland$"
TOTAL = r"\b(sub|eind)?tota(a?l|le|len|ls)\b|^(t|tot\.?|all|alle|allen|beide|both|samen|s[ou]m|t ?00\d{4})$"
YEAR_END = r"(leeftijd|\bage)\D{0,15}(31 ?dec|december 31|31-12)"
MISSING = ("", ":", ".", "..", "...", "NA")

_YEAR = re.compile(r"(?<![\d.,])(1[6-9]|2[0-3])[., ]?(\d\d)(?!\d)|(?<![\d.,])([12])[., ](\d{3})(?!\d)")
_MALE = re.compile(r"\b(m|males?|m[ae]n|mannen|mannelijk)\b")
_FEMALE = re.compile(r"\b([fv]|females?|wom[ae]n|vrouw(en|elijk)?)\b")
_BOTH = re.compile(r"\b(unisex|uniseks|total|totaal|both|beide)\b")
# CBS's and the WHO's.
_SEX_CODES: dict[str, Sex] = {"3000": "male", "4000": "female", "mle": "male", "fmle": "female", "btsx": "unisex"}


def sex_in(label: str) -> Sex | None:
    label = words(label)
    male, female = _MALE.search(label), _FEMALE.search(label)
    if male and female:
        return "unisex"
    return "male" if male else "female" if female else "unisex" if _BOTH.search(label) else None


def sex_of(cell: str) -> Sex | None:
    """In a column of sexes, where codes count too."""
    return (
        sex_in(cell)
        or _SEX_CODES.get(cell.casefold().removesuffix(".0"))
        or ("unisex" if re.search(TOTAL, words(cell)) else None)
    )


def year_in(label: str) -> int | None:
    """The last year that is covered: CBS's "2021 tot 2026" ends with 2025."""
    years = [year for parts in _YEAR.findall(label) if 1600 <= (year := int("".join(parts))) < 2400]
    return years[-1] - (len(years) > 1 and bool(re.search(r" tot \d", label))) if years else None
