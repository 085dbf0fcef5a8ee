"""The redistribution page's labels and examples."""

from dataclasses import replace

from wvp_core.base.language import Text

from ..page import Example, Label
from ..shared.labels import SHARED_LABELS, YEARS

LABELS = {
    **{
        name: SHARED_LABELS[name]
        for name in ("markup", "smoothing", "smoothing_shape", "life_table", "life_table_female", "age", "sex")
    },
    "years": SHARED_LABELS["years"],
    "rate": replace(
        SHARED_LABELS["rate"],
        help=Text(
            "What money earns without risk; it sets what a pension is really worth.",
            "Wat geld zonder risico oplevert; dat bepaalt wat een pensioen echt waard is.",
        ),
    ),
    "start_year": replace(
        SHARED_LABELS["start_year"],
        help=Text(
            "Every generation lives as long as those who retire in this year.",
            "Elke generatie leeft even lang als wie in dit jaar met pensioen gaat.",
        ),
    ),
    "generations": Label(
        Text("Generations", "Aantal generaties"),
        Text(
            "One generation joins each year; after the last one the fund closes and pays out what is left.",
            "Elk jaar treedt één generatie toe; na de laatste sluit het fonds en keert het de rest uit.",
        ),
    ),
    "entry_years": Label(
        Text("Years of buying in", "Jaren van inkoop"),
        Text(
            "In how many yearly steps before retirement a generation turns its capital into pension.",
            "In hoeveel jaarlijkse stappen vóór de pensioendatum een generatie haar kapitaal omzet in pensioen.",
        ),
        suffix=YEARS,
    ),
}

METHOD = Text(
    "Market value of all payments against the capital, with annual rates (technical note on projection rates).",
    "Marktwaarde van alle uitkeringen tegenover het kapitaal, met jaarrentes (technische notitie projectierentes).",
)
OWN_STORY = Text(
    "A fund opens, admits one generation a year and then closes. What one generation gets above the worth of its "
    "capital, others pay.",
    "Een fonds opent, laat elk jaar één generatie toe en sluit daarna. Wat de ene generatie meer krijgt dan haar "
    "kapitaal waard is, betalen andere.",
)
EXAMPLES = {
    "base": Example(
        None,
        Text("Base case", "Basis"),
        Text("A markup of 1%", "Een opslag van 1%"),
        Text(
            "The fund counts on 1% more than the risk-free rate, and spreading passes the bill on to later payments. "
            "The first generations gain, and the last ones pay.",
            "Het fonds rekent op 1% meer dan de risicovrije rente, en spreiding schuift de rekening door naar latere "
            "uitkeringen. De eerste generaties winnen, de laatste betalen.",
        ),
    ),
    "five-against-ten": Example(
        "five-against-ten",
        Text("5 against 10 years", "5 tegen 10 jaar"),
        Text("Spreading over 5 or 10 years", "Spreiden over 5 of 10 jaar"),
        Text(
            "With the same markup, A spreads over five years and B over ten. Twice the period moves about twice the "
            "value.",
            "Bij dezelfde opslag spreidt A over vijf jaar en B over tien. Een dubbele periode verschuift ongeveer "
            "twee keer zoveel waarde.",
        ),
    ),
    "markdown": Example(
        "markdown",
        Text("Too cautious", "Te voorzichtig"),
        Text("A markdown of 1%", "Een afslag van 1%"),
        Text(
            "Counting on 1% less than the risk-free rate is not neutral either. Now the first generations pay, and "
            "the last ones gain.",
            "Rekenen met 1% minder dan de risicovrije rente is evenmin neutraal. Nu betalen de eerste generaties, en "
            "winnen de laatste.",
        ),
    ),
}
