"""The scheme's inputs, measures and verdicts in plain words. Its map uses them too."""

from dataclasses import replace

from wvp_core.base.language import Text
from wvp_core.declare.inputs import Inputs

from ..page import Label, VerdictGroup
from ..shared.board_limits import SCHEME_LIMIT_LABELS
from ..shared.economy import ECONOMY_LABELS
from ..shared.labels import SHARED_LABELS

METHODS = {
    "memoryless": Text("memoryless", "geheugenloos"),
    "equal_steps": Text("equal steps", "gelijke stappen"),
    "roof_tile": Text("roof tiles", "dakpansgewijs"),
}

_OWN = {
    "method": Label(
        Text("Way of spreading", "Manier van spreiden"),
        Text(
            "Memoryless passes on a fixed part of what is still to be spread; equal steps and roof tiles work off each "
            "result in N years. The first two belong to the solidarity contract, where all retirees get the same "
            "adjustment, and roof tiles to the flexible one.",
            "Geheugenloos verwerkt elk jaar een vast deel van wat nog te spreiden is; gelijke stappen en dakpansgewijs "
            "verwerken elk resultaat in N jaar. De eerste twee horen bij de solidaire premieregeling, waar alle "
            "gepensioneerden dezelfde aanpassing krijgen, en dakpansgewijs bij de flexibele.",
        ),
        options={
            "memoryless": Text("Memoryless (solidarity contract)", "Geheugenloos (solidaire regeling)"),
            "equal_steps": Text("Equal steps (solidarity contract)", "Gelijke stappen (solidaire regeling)"),
            "roof_tile": Text("Roof tiles (flexible contract)", "Dakpansgewijs (flexibele regeling)"),
        },
    ),
    "equity_share": Label(
        Text("Share in equities", "Deel in aandelen"),
        Text(
            "The part of the retirees' capital that is in equities: more return in the long run, and more risk.",
            "Het deel van het vermogen van de gepensioneerden dat in aandelen zit: meer rendement op lange termijn, en "
            "meer risico.",
        ),
        symbol="w",
    ),
    "hedge": Label(
        Text("Interest rate hedge", "Renteafdekking"),
        Text(
            "The part of the interest rate risk that is hedged. At 100%, a change in rates leaves the pension as it "
            "is.",
            "Het deel van het renterisico dat is afgedekt. Bij 100% laat een renteverandering het pensioen ongemoeid.",
        ),
        symbol="b",
    ),
    "markup": replace(
        SHARED_LABELS["markup"],
        help=Text(
            "Extra yearly return that the scheme counts on in advance (the projection return): more now, less later. "
            "Below zero it plans a yearly rise.",
            "Extra jaarlijks rendement waar de regeling vooraf op rekent (het projectierendement): nu meer, later "
            "minder. Onder nul is een jaarlijkse stijging ingepland.",
        ),
    ),
    "fixed_decline": Label(
        Text("Fixed decline", "Vaste daling"),
        Text(
            "A yearly step down that is agreed in advance and buys a higher first pension. It reaches its full size "
            "after N years.",
            "Een vooraf afgesproken jaarlijkse verlaging die een hogere aanvangsuitkering oplevert. Na N jaar is ze op "
            "volle grootte.",
        ),
        symbol="X",
    ),
    "spreading_start": Label(
        Text("Spreading capital today", "Spreidingsvermogen nu"),
        Text(
            "Gains (or, below zero, losses) from earlier years that have yet to reach the pensions.",
            "Meevallers (of onder nul: tegenvallers) uit eerdere jaren die nog in de uitkeringen verwerkt moeten "
            "worden.",
        ),
    ),
    "spreading_limit": Label(
        Text("Bound on spreading capital", "Grens spreidingsvermogen"),
        Text(
            "The most that may wait to be spread, up or down. Anything beyond it reaches the pensions at once.",
            "Hoeveel er hoogstens op spreiding mag wachten, omhoog of omlaag. Het meerdere komt meteen in de "
            "uitkering.",
        ),
        symbol="L",
    ),
    "reserve_start": Label(
        Text("Reserve at the start", "Reserve bij de start"),
        Text(
            "The part of the retirees' capital that opens the reserve against cuts: the solidarity reserve, or in the "
            "flexible contract the risk-sharing reserve. Its cap moves up with it where it must.",
            "Het deel van het vermogen van de gepensioneerden waarmee de reserve tegen verlagingen begint: de "
            "solidariteitsreserve, of in de flexibele regeling de risicodelingsreserve. Het maximum schuift zo nodig "
            "mee omhoog.",
        ),
    ),
    "reserve_entry": Label(
        Text("Paid in on retiring", "Inleg bij pensionering"),
        Text(
            "The part of a later retiree's capital that goes to the reserve. In the solidarity contract it stands for "
            "what they paid in as workers.",
            "Het deel van het kapitaal van wie later met pensioen gaat dat naar de reserve gaat. In de solidaire "
            "regeling staat het voor wat zij als werkenden hebben ingelegd.",
        ),
    ),
    "reserve_fill": Label(
        Text("Filling from returns", "Vulling uit overrendement"),
        Text(
            "The part of a positive excess return that goes to the reserve. The flexible contract does not allow it.",
            "Het deel van een positief overrendement dat naar de reserve gaat. In de flexibele regeling mag dat niet.",
        ),
    ),
    "reserve_cap": Label(
        Text("Cap on the reserve", "Maximum van de reserve"),
        Text(
            "The largest part of the retirees' capital and the reserve together that the reserve may be; anything "
            "above it goes to the retirees.",
            "Het grootste deel dat de reserve mag zijn van het vermogen van gepensioneerden en reserve samen; het "
            "meerdere gaat naar de gepensioneerden.",
        ),
    ),
    "reserve_draw": Label(
        Text("Most paid out in a year", "Hoogste inzet per jaar"),
        Text(
            "The largest part of the reserve that may be used in one year to prevent cuts.",
            "Het grootste deel van de reserve dat in één jaar mag worden ingezet om verlagingen te voorkomen.",
        ),
    ),
    "inflow": Label(
        Text("New retirees", "Nieuwe gepensioneerden"),
        Text(
            "The capital that joins each year, against that of today's youngest retirees. At zero the pool is closed.",
            "Het kapitaal dat er elk jaar bij komt, tegenover dat van de jongste gepensioneerden van nu. Bij nul is de "
            "groep gesloten.",
        ),
    ),
    "capital": Label(
        Text("Capital", "Kapitaal"),
        Text(
            "Of the member whom the charts follow, who retires today at 67.",
            "Van de deelnemer die de grafieken volgen, en die nu op 67 met pensioen gaat.",
        ),
        slider=False,
    ),
    "equity_parameter": replace(
        SHARED_LABELS["equity_parameter"],
        help=Text(
            "The return on equities that the law prescribes. It serves the legal checks only, and moves no pension.",
            "Het aandelenrendement dat de wet voorschrijft. Het dient alleen de wettelijke toetsen, en verandert geen "
            "uitkering.",
        ),
    ),
}

MEASURES = {
    "yearly_risk": Text("Risk in one year", "Risico in één jaar"),
    "long_term_risk": Text("Long-term risk", "Langetermijnrisico"),
    "cut_chance": Text("Chance of a cut", "Kans op verlaging"),
    "expectation": Text("Expectation", "Verwachting"),
}
CUT_SIZE = Text("Size of a cut", "Omvang van een verlaging")
CHECKS = {
    "spreading": Text("Spreading", "Spreiding"),
    "projection": Text("Projection return", "Projectierendement"),
    "reserve_size": Text("Reserve size", "Omvang reserve"),
    "reserve_fill": Text("Reserve filling", "Vulling reserve"),
    "balance": Text("Balance between ages", "Evenwichtigheid"),
}
VERDICTS = {
    "attitude": VerdictGroup(
        Text("Limits", "Grenzen"),
        Text("The board's limits (measures as we read the law)", "Risicohouding (maatstaven zoals wij de wet lezen)"),
        MEASURES,
    ),
    "law": VerdictGroup(
        Text("Law", "Wet"), Text("Legal checks (indicative)", "Wettelijke toetsen (indicatief)"), CHECKS
    ),
}
OUR_READING = Text(
    "The statutory measures are our reading of the law.", "De wettelijke maatstaven zijn onze lezing van de wet."
)


def scheme_labels(model: type[Inputs]) -> dict[str, Label]:
    """Those of the inputs that `model` has."""
    every = SHARED_LABELS | ECONOMY_LABELS | SCHEME_LIMIT_LABELS | _OWN
    return {name: every[name] for name in model.declared()}
