"""How the map of schemes is computed."""

from dataclasses import replace

from wvp_core.base.language import Text

from ..scheme import explanation

EXPLANATION = replace(
    explanation.EXPLANATION,
    steps=[
        Text(
            "Each cell is your scheme with another spreading period and share in equities, in the same scenarios. "
            "The expectation is that at 67; the other measures are the worst over the ages from 67. The best design "
            "has the highest expectation of those within the board's limits and the law.",
            "Elk vak is uw regeling met een andere spreidingsperiode en een ander deel in aandelen, in dezelfde "
            "scenario's. De verwachting is die op 67 jaar; de andere maatstaven zijn de ongunstigste van de leeftijden "
            "vanaf 67. Het beste ontwerp heeft de hoogste verwachting binnen de grenzen van het bestuur en de wet.",
        ),
        *explanation.EXPLANATION.steps,
    ],
)
