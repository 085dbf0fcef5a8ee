"""The figures of Netspar 86 and a plan of today, each with what to see in it."""

from wvp_core.base.language import Text, verbatim

from ..page import Example

_HEADING = Text("Figure", "Figuur")
_TODAY = Text("Netherlands today", "Nederland nu")
_FIGURE = Text("Figure {number} of Netspar 86", "Figuur {number} uit Netspar 86")
# The view of the figures that are about the equity path.
WITH_EQUITY = "income-and-equity"
BASE_TITLE = Text("Example from Netspar 86", "Voorbeeld uit Netspar 86")

OWN_STORY = Text(
    "The band holds nine outcomes in ten: one in twenty is worse than bad weather, and one in twenty is better than "
    "good weather.",
    "De band bevat negen van de tien uitkomsten: één op de twintig is slechter dan slecht weer, en één op de twintig "
    "beter dan goed weer.",
)


def _figure(number: str, story: Text, view: str | None = None) -> tuple[str, Example]:
    name = f"figure-{number}"
    return name, Example(name, verbatim(number), _FIGURE(number=number), story, view, _HEADING)


EXAMPLES = dict(
    [
        (
            "base",
            Example(
                None,
                Text("Base case", "Basis"),
                BASE_TITLE,
                Text(
                    "Someone retires with €100,000, lives 20 more years and earns 1% interest, as in Netspar Design "
                    "Paper 86. Drag the spreading period to 1 and see what a bad year then does.",
                    "Iemand gaat met € 100.000 met pensioen, leeft nog 20 jaar en krijgt 1% rente, zoals in Netspar "
                    "Design Paper 86. Sleep de spreidingsperiode naar 1 en zie wat een slecht jaar dan doet.",
                ),
            ),
        ),
        (
            "netherlands-today",
            Example(
                "netherlands-today",
                _TODAY,
                _TODAY,
                Text(
                    "Someone of 67 is paid for life, at 3.4% interest, with shocks spread over three years. At that "
                    "rate the law allows a fixed decline of only 0.7%, so the average pension in euros rises.",
                    "Iemand van 67 krijgt levenslang pensioen, bij 3,4% rente en met drie jaar spreiding. Bij die "
                    "rente staat de wet maar 0,7% vaste daling toe, dus het gemiddelde pensioen in euro's stijgt.",
                ),
            ),
        ),
        _figure(
            "1a",
            Text(
                "With 20% in equities and no fixed decline, the pension starts at the guaranteed level. The return "
                "arrives later: in euros the average climbs every year.",
                "Met 20% aandelen en zonder vaste daling begint het pensioen op de vaste uitkering. Het "
                "rendement komt later: in euro's stijgt het gemiddelde elk jaar.",
            ),
        ),
        _figure(
            "1b",
            Text(
                "The same 20% in equities, but a fixed decline of 0.8% brings the expected return forward. The "
                "pension starts higher, and in euros its average stays flat.",
                "Dezelfde 20% aandelen, maar een vaste daling van 0,8% haalt het verwachte rendement naar voren. Het "
                "pensioen begint hoger en blijft in euro's gemiddeld vlak.",
            ),
        ),
        _figure(
            "1c",
            Text(
                "With 35% in equities a decline of 1.4% is earned back, so the start is higher still. The price is a "
                "much wider fan.",
                "Met 35% aandelen wordt een daling van 1,4% terugverdiend, dus de start is nog hoger. De prijs is een "
                "veel bredere waaier.",
            ),
        ),
        _figure(
            "1d",
            Text(
                "This plan takes the high start of 1c with only 20% in equities. The return cannot make up the "
                "decline, so the average falls, which the law does not allow.",
                "Dit plan neemt de hoge start van 1c met maar 20% aandelen. Het rendement maakt de daling niet goed, "
                "dus het gemiddelde zakt, en dat staat de wet niet toe.",
            ),
        ),
        (
            "figure-1",
            Example(
                "figure-1a",
                verbatim("1a–d"),
                _FIGURE(number="1"),
                Text(
                    "Four plans without spreading, on one scale. A higher start is paid for with less growth (b), "
                    "more risk (c) or a falling pension (d).",
                    "Vier plannen zonder spreiding, op één schaal. Een hogere start wordt betaald met minder groei "
                    "(b), meer risico (c) of een dalend pensioen (d).",
                ),
                view="figure-1",
                heading=_HEADING,
            ),
        ),
        _figure(
            "2",
            Text(
                "Spread over ten years (A), next year's payment takes a tenth of a shock; over five (B), a fifth. "
                "Payments beyond the spreading period take all of it.",
                "Bij tien jaar spreiding (A) vangt de uitkering van volgend jaar een tiende van een schok op; bij "
                "vijf jaar (B) een vijfde. Uitkeringen na de spreidingsperiode vangen alles op.",
            ),
            view="absorption",
        ),
        _figure(
            "3",
            Text(
                "Both plans start with the same pension. Spreading (A) makes the first years calmer and the last less "
                "certain. To keep its yearly risk steady, A winds equities down; B does not spread, and need not.",
                "Beide plannen beginnen even hoog. Spreiding (A) maakt de eerste jaren rustiger en de laatste "
                "onzekerder. Voor een gelijkblijvend risico bouwt A aandelen af; B spreidt niet, en hoeft dat niet.",
            ),
            view=WITH_EQUITY,
        ),
        _figure(
            "4",
            Text(
                "A winds equities down from 35% to 5% but keeps the decline that suits 35%; B stays at 35%. A's fan "
                "is narrower, but its average sinks because the decline is no longer earned back.",
                "A bouwt aandelen af van 35% naar 5%, maar houdt de daling die bij 35% past; B blijft op 35%. De "
                "waaier van A is smaller, maar het gemiddelde zakt omdat de daling niet meer wordt terugverdiend.",
            ),
            view=WITH_EQUITY,
        ),
        _figure(
            "5",
            Text(
                "A takes the full decline of 1.4% at once, while spreading lets returns in only slowly; B does not "
                "spread. So A falls in its first years, in year 1 even in good weather.",
                "A neemt meteen de volle daling van 1,4%, terwijl spreiding het rendement maar langzaam doorlaat; B "
                "spreidt niet. Daardoor daalt A in de eerste jaren, in jaar 1 zelfs bij goed weer.",
            ),
            view=WITH_EQUITY,
        ),
        _figure(
            "6",
            Text(
                "A keeps 35% in equities while ever fewer payments share each shock, so its last years are far "
                "riskier than B's. A flat average takes a decline that climbs to 5.75%, far over the legal ceiling.",
                "A houdt 35% aandelen terwijl steeds minder uitkeringen een schok delen, dus de laatste jaren zijn "
                "veel riskanter dan bij B. Een vlak gemiddelde vraagt een daling tot 5,75%, ver boven het plafond.",
            ),
        ),
    ]
)
