"""The board's limits in plain words, the examples and the method."""

from wvp_core.base.language import Text

from ..page import Example, Label
from ..payout.labels import LABELS as PLAN_LABELS
from ..plan_map.texts import TODAY

LABELS = {
    **PLAN_LABELS,
    "max_yearly_fall": Label(
        Text("Fall in a year, at most", "Daling per jaar, hoogstens"),
        Text(
            "The most that the pension may fall from one year to the next in bad weather (one year in twenty).",
            "Hoeveel het pensioen bij slecht weer (één op de twintig jaren) hoogstens van jaar op jaar mag dalen.",
        ),
    ),
    "min_median_over_guaranteed": Label(
        Text("Median pension, at least", "Verwachting, minstens"),
        Text(
            "The median pension as a part of a guaranteed one, averaged over the years and weighted by survival; 100% "
            "is just as much.",
            "Het verwachte pensioen (mediaan) als deel van een vaste uitkering, gemiddeld over de jaren en gewogen "
            "met de overlevingskans; 100% is evenveel.",
        ),
    ),
    "max_long_term_gap": Label(
        Text("Shortfall, at most", "Achterstand, hoogstens"),
        Text(
            "How far the pension in bad weather may lie below the median, averaged over the years and weighted by "
            "survival.",
            "Hoe ver het pensioen bij slecht weer onder het verwachte mag liggen, gemiddeld over de jaren en gewogen "
            "met de overlevingskans.",
        ),
    ),
    "objective": Label(
        Text("Objective", "Doel"),
        Text(
            "What makes a plan the best: the highest first pension, or the highest median pension averaged over the "
            "years and weighted by survival.",
            "Wat een plan het beste maakt: de hoogste aanvangsuitkering, of het hoogste verwachte pensioen, "
            "gemiddeld over de jaren en gewogen met de overlevingskans.",
        ),
        options={
            "first_payout": Text("Highest first pension", "Hoogste aanvangsuitkering"),
            "lifetime_median": Text("Highest median over life", "Hoogste verwachting over het leven"),
        },
    ),
}
# What each objective makes highest, as it stands in a sentence.
AIMS = {
    "first_payout": Text("first pension", "aanvangsuitkering"),
    "lifetime_median": Text("median pension over life", "verwachting over het leven"),
}
HINTS = {
    "max_yearly_fall": Text("In bad weather", "Bij slecht weer"),
    "min_median_over_guaranteed": Text("Of a guaranteed pension", "Van een vaste uitkering"),
    "max_long_term_gap": Text("Of bad weather against the median", "Van slecht weer op de verwachting"),
}
# As they stand in a sentence or beside a line.
LIMIT_NAMES = {
    "yearly_fall": Text("fall in a year", "daling per jaar"),
    "median_over_guaranteed": Text("median pension", "verwachting"),
    "long_term_gap": Text("shortfall", "achterstand"),
}

OWN_STORY = Text(
    "Set the board's three limits. Of all plans with steady risk and the highest fixed decline that the law allows, "
    "this page finds the lawful one within them that best meets your objective.",
    "Stel de drie grenzen van het bestuur in. Van alle toegestane plannen met gelijkblijvend risico en de hoogste "
    "vaste daling zoekt deze pagina het plan dat daarbinnen uw doel het best haalt.",
)
METHOD = Text(
    "All lawful plans with steady risk and the legal maximum decline, ω to 150% in steps of 0.1 and N to 10, by "
    "Netspar Design Paper 86. The risk measures are indicative. The N, ω, w, policy and decline listed here are those "
    "of your own plan, not of the best one.",
    "Alle toegestane plannen met gelijkblijvend risico en de wettelijk maximale daling, ω tot 150% in stappen van 0,1 "
    "en N tot 10, volgens Netspar Design Paper 86. De risicomaten zijn indicatief. De hier genoemde N, ω, w, beleid en "
    "daling zijn die van uw eigen plan, niet van het beste.",
)

_EXAMPLE_LIMITS = Text("Example limits", "Voorbeeldgrenzen")
EXAMPLES = {
    "cautious": Example(
        "cautious",
        Text("Cautious", "Voorzichtig"),
        Text("Example of cautious limits", "Voorbeeld van voorzichtige grenzen"),
        Text(
            "Not advice. This board keeps bad weather close to what members expect, and accepts a first "
            "pension that is only a little above a guaranteed one.",
            "Geen advies. Dit bestuur houdt slecht weer dicht bij wat deelnemers verwachten, en neemt "
            "genoegen met een aanvangsuitkering net boven een vaste uitkering.",
        ),
        heading=_EXAMPLE_LIMITS,
    ),
    "base": Example(
        None,
        Text("Balanced", "Gematigd"),
        Text("Example of balanced limits", "Voorbeeld van gematigde grenzen"),
        Text(
            "Not advice: set your board's own three limits. This page finds the risk and the spreading "
            "period that give the highest first pension within them.",
            "Geen advies: stel de drie grenzen van uw eigen bestuur in. Deze pagina zoekt het risico en "
            "de spreidingsperiode die daarbinnen de hoogste aanvangsuitkering geven.",
        ),
        heading=_EXAMPLE_LIMITS,
    ),
    "bold": Example(
        "bold",
        Text("Bold", "Gedurfd"),
        Text("Example of bold limits", "Voorbeeld van gedurfde grenzen"),
        Text(
            "Not advice. This board accepts large swings. The law is then the first to stop the pension "
            "from starting higher, so still wider limits would add nothing.",
            "Geen advies. Dit bestuur aanvaardt grote schommelingen. De wet houdt een hoger begin dan "
            "als eerste tegen, dus nog ruimere grenzen leveren niets op.",
        ),
        heading=_EXAMPLE_LIMITS,
    ),
    "netherlands-today": Example(
        "netherlands-today",
        TODAY,
        TODAY,
        Text(
            "The balanced example limits for someone of 67 who is paid for life, at a rate of 3.4%. The legal ceiling "
            "is then low, so more risk buys little extra first pension.",
            "De gematigde voorbeeldgrenzen voor iemand van 67 met een levenslang pensioen, bij 3,4% rente. Het "
            "wettelijk plafond is dan laag, dus meer risico verhoogt de aanvangsuitkering maar weinig.",
        ),
    ),
}
