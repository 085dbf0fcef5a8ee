"""The funding page's labels and examples."""

from wvp_core.base.language import Text

from ..page import Example, Label
from ..shared.labels import YEARS

LABELS = {
    "asset_return": Label(
        Text("Return on assets", "Rendement"),
        Text("What the fund's investments earn, the same every year.", "Wat de beleggingen elk jaar opleveren."),
        symbol="y",
    ),
    "discount_rate": Label(
        Text("Discount rate", "Rekenrente"),
        Text(
            "The rate at which promised pensions are valued; the liabilities grow by it every year.",
            "De rente waarmee toegezegde pensioenen worden gewaardeerd; de verplichtingen groeien er elk jaar mee.",
        ),
        symbol="g",
    ),
    "adjustment": Label(
        Text("Passed on each year", "Jaarlijks verwerkt"),
        Text(
            "The part of last year's surplus or deficit that is passed on to the pensions.",
            "Het deel van het overschot of tekort van vorig jaar dat in de pensioenen wordt verwerkt.",
        ),
        symbol="α",
    ),
    "funding_ratio": Label(
        Text("Opening funding ratio", "Startdekkingsgraad"),
        Text(
            "Assets divided by liabilities in year 0; above 100% there is a surplus.",
            "Het vermogen gedeeld door de verplichtingen in jaar 0; boven 100% is er een overschot.",
        ),
    ),
    "fixed_decline": Label(
        Text("Fixed decline", "Vaste daling"),
        Text(
            "A yearly step down that is agreed in advance; it changes the payments, not the funding ratio.",
            "Een vooraf afgesproken jaarlijkse verlaging; die verandert de uitkeringen, niet de dekkingsgraad.",
        ),
        symbol="d",
    ),
    "years": Label(
        Text("Years ahead", "Jaren vooruit"),
        Text("For how many years the fund is followed.", "Hoeveel jaar het fonds wordt gevolgd."),
        suffix=YEARS,
    ),
}

METHOD = Text(
    "Exact, at a constant return (appendix to Frijns, Van de Klundert and Van Nunen, ESB 2017).",
    "Exact, bij een vast rendement (bijlage bij Frijns, Van de Klundert en Van Nunen, ESB 2017).",
)
OWN_STORY = Text(
    "Each year the fund passes on a part of its surplus or deficit. A fund that adjusts at once always stays at a "
    "funding ratio of 100%.",
    "Het fonds verwerkt elk jaar een deel van zijn overschot of tekort. Een fonds dat direct aanpast, blijft altijd "
    "op een dekkingsgraad van 100%.",
)
EXAMPLES = {
    "base": Example(
        None,
        Text("Base case", "Basis"),
        Text("A tenth a year", "Een tiende per jaar"),
        Text(
            "The fund earns 5%, counts on 2% and hands out a tenth of its surplus each year. A buffer builds up that "
            "is never paid out, so pensions lag for good.",
            "Het fonds verdient 5%, rekent met 2% en deelt jaarlijks een tiende van het overschot uit. Zo groeit een "
            "buffer die nooit wordt uitgekeerd, en blijven de pensioenen achter.",
        ),
    ),
    "slow-against-fast": Example(
        "slow-against-fast",
        Text("Slow against fast", "Traag tegen snel"),
        Text("Slow or fast adjustment", "Traag of snel aanpassen"),
        Text(
            "A hands out 10% of its surplus a year, and B 30%. B settles sooner and at a smaller buffer, so more of "
            "the return reaches the pensions.",
            "A deelt jaarlijks 10% van het overschot uit, en B 30%. B komt eerder tot rust, bij een kleinere buffer, "
            "zodat meer rendement de pensioenen bereikt.",
        ),
    ),
    "no-equilibrium": Example(
        "no-equilibrium",
        Text("No equilibrium", "Geen evenwicht"),
        Text("Cuts that come too slowly", "Te traag korten"),
        Text(
            "The fund counts on 3%, earns nothing and cuts only 2% of its deficit a year. The deficit outgrows the "
            "cuts, so the funding ratio keeps falling.",
            "Het fonds rekent met 3%, verdient niets en kort jaarlijks maar 2% van het tekort. Het tekort groeit "
            "harder dan de kortingen, dus de dekkingsgraad blijft dalen.",
        ),
    ),
}
