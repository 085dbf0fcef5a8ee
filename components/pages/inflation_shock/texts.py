"""The shock page's names, labels and examples."""

from dataclasses import replace

from wvp_core.base.language import Text, verbatim
from wvp_core.inflation import InflationShockInputs

from ..page import Example, Label
from ..shared.contract import CONTRACT_LABELS
from ..shared.labels import shared_labels

NAMES = {
    "nominal": Text("Level euros", "Vaste euro's"),
    "real": Text("Price-linked", "Waardevast"),
    "long_run": Text("Set rise", "Vaste stijging"),
    "adaptive": Text("Adaptive", "Meebewegend"),
}

_SHARED = shared_labels(InflationShockInputs)
LABELS = {
    **_SHARED,
    "equity_parameter": CONTRACT_LABELS["equity_parameter"],
    "shock": Label(
        Text("Inflation in year 1", "Inflatie in jaar 1"),
        Text(
            "The surprise: how much prices rise in the year after the first payment.",
            "De verrassing: hoeveel de prijzen stijgen in het jaar na de eerste uitkering.",
        ),
    ),
    "persistence": Label(
        Text("Shock that lingers", "Nawerking van de schok"),
        Text(
            "The part of the extra inflation that comes back each next year; 0% is a one-off.",
            "Het deel van de extra inflatie dat elk volgend jaar terugkomt; 0% is eenmalig.",
        ),
    ),
    "inflation": Label(
        Text("Expected inflation", "Verwachte inflatie"),
        Text(
            "The yearly rise in prices that the plan counts on.", "De jaarlijkse prijsstijging waar het plan op rekent."
        ),
        symbol="π",
    ),
    "inflation_premium": Label(
        Text("Cost of price-linking", "Prijs van waardevastheid"),
        Text(
            "What inflation-linked bonds cost each year on top of expected inflation (the inflation risk premium).",
            "Wat indexleningen per jaar kosten boven op de verwachte inflatie (de inflatierisicopremie).",
        ),
    ),
    "rate": replace(
        _SHARED["rate"],
        help=Text(
            "What money earns without risk at the start; the higher it is, the cheaper a rising pension.",
            "Wat geld bij de start zonder risico oplevert; hoe hoger, hoe goedkoper een stijgend pensioen.",
        ),
    ),
    "rate_path": Label(
        Text("Course of interest", "Verloop van de rente"),
        Text(
            "How the rate moves after the start. Matching bonds absorb it, unless there are equities or plans change.",
            "Hoe de rente na de start beweegt. Passende obligaties vangen dat op, behalve bij aandelen of bijsturen.",
        ),
        options={
            "flat": Text("Stays the same", "Blijft gelijk"),
            "low": Text("Up 1 point in ten years", "1 procentpunt hoger in tien jaar"),
            "high": Text("Up 6 points, then easing", "6 procentpunt hoger, dan dalend"),
        },
    ),
    "equity_share": Label(
        Text("Share in equities", "Deel in aandelen"),
        Text(
            "With the shock equities fall by 40%, then earn 11% for eight years. A replay of history has no crash.",
            "Bij de schok dalen aandelen 40%, daarna leveren ze acht jaar 11% op. Bij historie is er geen beurscrash.",
        ),
        symbol="w",
    ),
    "history": Label(
        Text("Replay history", "Historie naspelen"),
        Text(
            "A file of yearly inflation, loaded under My fund, takes the place of the shock.",
            "Een bestand met inflatie per jaar, geladen bij Mijn fonds, komt in de plaats van de schok.",
        ),
        options={"none": Text("No: one shock", "Nee: één schok")},
    ),
    "retirement_year": Label(
        Text("Year of retirement", "Pensioenjaar"),
        Text(
            "The year of the first payment; the next year's inflation is the first surprise.",
            "Het jaar van de eerste uitkering; de inflatie van het jaar erna is de eerste verrassing.",
        ),
    ),
    "start_year": Label(
        Text("Year of the life table", "Jaar van de sterftetafel"),
        Text(
            "The retiree lives as long as those who retire in this year, also in a replay of history.",
            "De gepensioneerde leeft even lang als wie in dit jaar met pensioen gaat, ook bij historie.",
        ),
    ),
    "life_table": replace(_SHARED["life_table"], options={"built-in": _SHARED["life_table"].options["built-in"]}),
}

SHOCK_METHOD = Text(
    "One course of events, with annual rates; only year 1's inflation is a surprise (Netspar 243, appendix B).",
    "Eén verloop, met jaarrentes; alleen de inflatie van jaar 1 is een verrassing (Netspar 243, appendix B).",
)
REPLAY_METHOD = Text(
    "Inflation from a file, each year a surprise; interest and returns are assumed (after Netspar 243, appendix B).",
    "Inflatie uit een bestand, elk jaar een verrassing; rente en rendement zijn aangenomen (naar Netspar 243).",
)
OWN_STORY = Text(
    "The same capital is paid out in four ways. Percentages are purchasing power, where 100% is the level pension in "
    "euros that it buys without risk.",
    "Hetzelfde kapitaal wordt op vier manieren uitgekeerd. Percentages zijn koopkracht; 100% is de vaste uitkering in "
    "euro's die het zonder risico koopt.",
)
_FIGURE = Text("Figure", "Figuur")
EXAMPLES = {
    "base": Example(
        None,
        Text("Base case", "Basis"),
        Text("One year of 11% inflation", "Eén jaar met 11% inflatie"),
        Text(
            "Level euros start highest, at 100%, and lose purchasing power every year. A price-linked pension keeps "
            "it all, but starts a quarter lower.",
            "Vaste euro's beginnen het hoogst, op 100%, en verliezen elk jaar koopkracht. Een waardevast pensioen "
            "houdt alles, maar begint een kwart lager.",
        ),
    ),
    "figure-1": Example(
        "figure-1",
        verbatim("1"),
        Text("Two kinds of shock", "Twee soorten schok"),
        Text(
            "In A inflation fades slowly and interest jumps. In B it lasts one year and interest creeps up.",
            "In A ebt de inflatie traag weg en springt de rente op. In B duurt zij één jaar en kruipt de rente op.",
        ),
        view="inflation",
        heading=_FIGURE,
    ),
    "figure-2": Example(
        "figure-2",
        verbatim("2"),
        Text("Inflation that lingers", "Inflatie die aanhoudt"),
        Text(
            "Level euros lose half their purchasing power in 20 years. The adaptive pension is cut at once, and ends "
            "a little above the set rise.",
            "Vaste euro's verliezen in 20 jaar de helft van hun koopkracht. Het meebewegende pensioen wordt meteen "
            "verlaagd, en eindigt iets boven de vaste stijging.",
        ),
        heading=_FIGURE,
    ),
    "figure-3": Example(
        "figure-3",
        verbatim("3a"),
        Text("A one-off shock and a crash", "Een eenmalige schok en een beurscrash"),
        Text(
            "With 35% in equities every pension starts higher. Equities fall by 40% in the year of the shock, and "
            "then recover.",
            "Met 35% aandelen begint elk pensioen hoger. Aandelen dalen 40% in het jaar van de schok, en herstellen "
            "daarna.",
        ),
        heading=_FIGURE,
    ),
    "figure-3-persistent": Example(
        "figure-3-persistent",
        verbatim("3b"),
        Text("Lingering inflation and a crash", "Aanhoudende inflatie en een beurscrash"),
        Text(
            "Equities recover, but prices keep rising fast. Only the price-linked pension returns to about its start.",
            "Aandelen herstellen, maar de prijzen blijven hard stijgen. Alleen het waardevaste pensioen komt ongeveer "
            "terug op zijn begin.",
        ),
        heading=_FIGURE,
    ),
    "figure-3-high-rates": Example(
        "figure-3-high-rates",
        verbatim("3c"),
        Text("High inflation and high interest", "Hoge inflatie en hoge rente"),
        Text(
            "Interest now jumps by 6 points as well. Pensions become cheaper to buy, which softens the crash at first.",
            "Nu stijgt ook de rente met 6 procentpunt. Pensioen wordt daardoor goedkoper, wat de beurscrash eerst "
            "verzacht.",
        ),
        heading=_FIGURE,
    ),
}
