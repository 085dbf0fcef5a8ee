"""How the path after an event is computed."""

from wvp_core.base.language import Text, verbatim

from ..explanation import Explanation, Formula
from ..payout.explanation import ABSORPTION, LEFT_OUT
from ..shared.sources import NETSPAR_86

EXPLANATION = Explanation(
    steps=[
        Text(
            "The plan is set first, without knowing of the event. It then runs twice, year by year: once with the "
            "event, and once with equities earning every year what the plan expects. The difference is the effect.",
            "Eerst wordt het plan vastgesteld, zonder weet van de gebeurtenis. Dan loopt het twee keer, jaar voor "
            "jaar: één keer met de gebeurtenis, en één keer terwijl aandelen elk jaar opleveren wat het plan verwacht. "
            "Het verschil is het effect.",
        ),
        Text(
            "The lowest point is the lowest pension from the event on. It is sought up to the reported age, or until "
            "the event has been spread out if that is later. A pension that rises again afterwards has not made up "
            "the loss: it would have risen anyway.",
            "Het dieptepunt is het laagste pensioen vanaf de gebeurtenis. Het wordt gezocht tot de peilleeftijd, of "
            "tot de gebeurtenis is uitgesmeerd als dat later is. Een pensioen dat daarna weer stijgt, heeft het "
            "verlies niet ingehaald: het zou toch al stijgen.",
        ),
    ],
    formulas=[
        ABSORPTION,
        Formula(
            verbatim("V → V · (1 + r) · (1 + q(h) · ω · ε)"),
            Text(
                "a year's growth of the pot V for the payment h years ahead, with interest r, exposure ω and ε what "
                "equities earn above interest",
                "de groei in een jaar van het potje V voor de uitkering over h jaar, met rente r, risico ω en ε het "
                "overrendement van aandelen",
            ),
        ),
        Formula(
            verbatim("(1 + q(h) · ω · c) / (1 + q(h) · ω · λ · σ) − 1"),
            Text(
                "the effect of a crash c on that payment under steady risk, where the plan expected λ · σ",
                "het effect van een beurscrash c op die uitkering bij gelijkblijvend risico, waar het plan λ · σ "
                "verwachtte",
            ),
        ),
    ],
    sources=[NETSPAR_86],
    left_out=[
        Text(
            "A rebound of the markets afterwards, and how likely the event is.",
            "Een opleving van de beurs daarna, en hoe waarschijnlijk de gebeurtenis is.",
        ),
        *LEFT_OUT,
    ],
)
