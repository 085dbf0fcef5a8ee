"""The inputs that several studies have, in plain words."""

from wvp_core.base.language import Text
from wvp_core.declare.inputs import Inputs

from ..page import Label

YEARS = Text("yr", "jr")

SHARED_LABELS = {
    "smoothing": Label(
        Text("Spreading period", "Spreidingsperiode"),
        Text(
            "Over how many years a gain or a loss is passed on to the pension; 1 means at once.",
            "In hoeveel jaar een mee- of tegenvaller in het pensioen wordt verwerkt; 1 is meteen.",
        ),
        symbol="N",
        suffix=YEARS,
    ),
    "exposure": Label(
        Text("Long-term exposure", "Risico op lange termijn"),
        Text(
            "How strongly a far-off payment moves with equities: at 35%, a fall of 10% costs it 3.5% in the end.",
            "Hoe sterk een verre uitkering met aandelen meebeweegt: bij 35% kost een daling van 10% uiteindelijk 3,5%.",
        ),
        symbol="ω",
    ),
    "volatility": Label(
        Text("Volatility of equities", "Volatiliteit aandelen"),
        Text(
            "How far a year's return on equities typically lies from its average.",
            "Hoe ver het jaarrendement op aandelen doorgaans van het gemiddelde afwijkt.",
        ),
        symbol="σ",
    ),
    "sharpe": Label(
        Text("Reward for risk", "Beloning voor risico"),
        Text(
            "The extra return that equities are expected to earn for each point of volatility (the Sharpe ratio).",
            "Het verwachte extra rendement op aandelen per eenheid volatiliteit (de Sharpe-ratio).",
        ),
        symbol="λ",
    ),
    "rate": Label(
        Text("Risk-free rate", "Risicovrije rente"),
        Text(
            "What money earns without risk; a higher rate raises the pension and lowers the legal ceiling.",
            "Wat geld zonder risico oplevert; meer rente verhoogt het pensioen en verlaagt het wettelijk plafond.",
        ),
        symbol="r",
    ),
    "markup": Label(
        Text("Markup on the return", "Opslag op rendement"),
        Text(
            "Extra yearly return that the plan counts on in advance (the projection return): more now, less later.",
            "Extra jaarlijks rendement waar het plan vooraf op rekent (het projectierendement): nu meer, later minder.",
        ),
        symbol="m",
    ),
    "decline_rule": Label(
        Text("Fixed decline", "Vaste daling"),
        Text(
            "A yearly step down that is agreed in advance and buys a higher first pension; returns should make it up.",
            "Een vooraf afgesproken jaarlijkse verlaging die een hogere aanvangsuitkering oplevert; rendement moet "
            "haar goedmaken.",
        ),
        symbol="X",
        options={
            "level": Text("Keep the average level", "Houd het gemiddelde vlak"),
            "none": Text("None", "Geen"),
            "fixed": Text("A percentage that I choose", "Een percentage naar keuze"),
            "fund_cap": Text("Cap on the fund's equity share", "Grens op de aandelen van het fonds"),
            "horizon_cap": Text("Cap for each payment", "Grens per uitkering"),
            "legal_max": Text("The most that the law allows", "Het wettelijk maximum"),
        },
    ),
    "fixed_decline": Label(
        Text("Decline per year", "Daling per jaar"),
        Text(
            "The fixed decline, the same in every year; below zero it is a fixed rise.",
            "De vaste daling, elk jaar even groot; onder nul is het een vaste stijging.",
        ),
    ),
    "equity_parameter": Label(
        Text("Statutory equity return", "Wettelijk aandelenrendement"),
        Text(
            "The return on equities that the law prescribes; it sets the ceiling on the fixed decline, and the most "
            "that a plan may count on.",
            "Het aandelenrendement dat de wet voorschrijft; het bepaalt het plafond van de vaste daling, en "
            "waar een plan hoogstens op mag rekenen.",
        ),
    ),
    "years": Label(
        Text("Years of pension", "Aantal jaren pensioen"),
        Text(
            "For how many years the pension is paid; the first is year 0.",
            "Hoeveel jaar het pensioen wordt uitgekeerd; het eerste is jaar 0.",
        ),
        symbol="n",
        suffix=YEARS,
    ),
    "smoothing_shape": Label(
        Text("Way of spreading", "Manier van spreiden"),
        Text(
            "Whether a shock is passed on in equal steps, or as a fixed part of what is left each year.",
            "Of een schok in gelijke stappen wordt verwerkt, of elk jaar voor een vast deel van de rest.",
        ),
        options={
            "linear": Text("Equal steps", "Gelijke stappen"),
            "geometric": Text("A part of what is left", "Een deel van de rest"),
        },
    ),
    "real": Label(
        Text("Purchasing power", "Koopkracht"),
        Text(
            "Shows real amounts, in today's prices, instead of nominal euros.",
            "Toont reële bedragen, in prijzen van nu, in plaats van nominale euro's.",
        ),
    ),
    "inflation": Label(
        Text("Inflation", "Inflatie"),
        Text(
            "The yearly rise in prices that turns euros into purchasing power.",
            "De jaarlijkse prijsstijging waarmee euro's naar koopkracht worden omgerekend.",
        ),
    ),
    "life_table": Label(
        Text("Life table", "Sterftetafel"),
        Text(
            "The chance of dying at each age. With a table, the pension is paid for life.",
            "De kans op overlijden per leeftijd. Met een tafel wordt het pensioen levenslang uitgekeerd.",
        ),
        options={
            "none": Text("None: a set number of years", "Geen: een vast aantal jaren"),
            "built-in": Text("Built in (close to AG2022)", "Ingebouwd (benadert AG2022)"),
        },
    ),
    "life_table_female": Label(
        Text("Life table for women", "Sterftetafel voor vrouwen"),
        Text(
            "Only if men and women each have their own file. The life table above is then the men's.",
            "Alleen als mannen en vrouwen elk een eigen bestand hebben. De sterftetafel hierboven is dan die van de "
            "mannen.",
        ),
        options={"none": Text("No separate file", "Geen apart bestand")},
        rare=True,
    ),
    "age": Label(
        Text("Age", "Leeftijd"),
        Text("The age at which the pension starts.", "De leeftijd waarop het pensioen ingaat."),
        suffix=YEARS,
    ),
    "sex": Label(
        Text("Sex", "Geslacht"),
        Text(
            "Whose chances of survival count. Dutch funds pay men and women alike.",
            "Wiens overlevingskansen tellen. Nederlandse fondsen keren mannen en vrouwen evenveel uit.",
        ),
        options={
            "unisex": Text("Men and women together", "Mannen en vrouwen samen"),
            "male": Text("Men", "Mannen"),
            "female": Text("Women", "Vrouwen"),
        },
    ),
    "start_year": Label(
        Text("Starting year", "Startjaar"),
        Text(
            "The calendar year in which it all starts; later generations live longer.",
            "Het kalenderjaar waarin alles begint; latere generaties leven langer.",
        ),
    ),
    "mortality_factor": Label(
        Text("Mortality against the table", "Sterfte tegenover de tafel"),
        Text(
            "The fund's own experience: at 90%, every chance of dying is a tenth lower than in the life table, so "
            "members live longer.",
            "De ervaringssterfte van het fonds: bij 90% is elke sterftekans een tiende lager dan in de sterftetafel, "
            "dus leven deelnemers langer.",
        ),
    ),
    "partner_pension": Label(
        Text("Partner's pension", "Partnerpensioen"),
        Text(
            "The part of the pension that a surviving partner of the same age keeps for life. Take the average over "
            "all members, single ones included.",
            "Het deel van het pensioen dat een even oude partner na overlijden levenslang houdt. Neem het gemiddelde "
            "over alle deelnemers, ook de alleenstaanden.",
        ),
    ),
    "payments": Label(
        Text("Payment", "Uitbetaling"),
        Text(
            "Whether a year's pension is paid at once as the year starts, or month by month. Amounts are shown per "
            "month either way.",
            "Of het pensioen van een jaar in één keer aan het begin wordt betaald, of maand voor maand. Bedragen "
            "staan altijd per maand.",
        ),
        options={
            "yearly": Text("Yearly, in advance", "Jaarlijks vooraf"),
            "monthly": Text("Monthly", "Maandelijks"),
        },
    ),
    "costs": Label(
        Text("Costs per year", "Kosten per jaar"),
        Text(
            "The part of the capital that goes to costs each year; the first pension already allows for them.",
            "Het deel van het kapitaal dat elk jaar aan kosten opgaat; de aanvangsuitkering houdt er al rekening mee.",
        ),
    ),
    "members": Label(
        Text("Members", "Deelnemers"),
        Text(
            "Who draws a pension from the fund at the start, by age.",
            "Wie er bij de start pensioen van het fonds ontvangt, naar leeftijd.",
        ),
        options={
            "stable": Text("Stable: all ages from 67", "Stabiel: alle leeftijden vanaf 67"),
            "new": Text("New: everyone is 67", "Nieuw: iedereen is 67"),
        },
    ),
    "curve": Label(
        Text("Interest curve", "Rentetermijnstructuur"),
        Text(
            "An interest rate for each term, such as DNB publishes every month.",
            "Een rente voor elke looptijd, zoals DNB die elke maand publiceert.",
        ),
        options={"none": Text("None", "Geen"), "dnb-2026-10": Text("DNB, October 2026", "DNB, oktober 2026")},
    ),
    "scenario_set": Label(
        Text("Scenario set", "Scenarioset"),
        Text(
            "Possible futures for equities, interest and inflation: from the built-in economy, from a file of DNB, or "
            "drawn here from DNB's model (CP2022). The last is like DNB's set, and is not DNB's set.",
            "Mogelijke toekomsten voor aandelen, rente en inflatie: uit de ingebouwde economie, uit een bestand van "
            "DNB, of hier getrokken uit het model van DNB (CP2022). Dat laatste lijkt op de set van DNB, maar is die "
            "set niet.",
        ),
        options={
            "none": Text("None", "Geen"),
            "built-in": Text("Built-in economy", "Ingebouwde economie"),
            "cp2022": Text("Like DNB's set, not DNB's (CP2022)", "Als DNB-set, niet van DNB (CP2022)"),
        },
    ),
    "risk_scale": Label(
        Text("Size of the swings", "Grootte schommelingen"),
        Text(
            "How widely equities, interest and inflation move in DNB's model. 100% is the model of early 2024; 75% "
            "comes close to DNB's sets of 2026.",
            "Hoe sterk aandelen, rente en inflatie bewegen in het model van DNB. 100% is het model van begin 2024; 75% "
            "komt dicht bij de sets van DNB uit 2026.",
        ),
        rare=True,
    ),
    "economy": Label(
        Text("Starting point", "Uitgangssituatie"),
        Text(
            "How the built-in economy starts: calm, or with a year of 10% inflation.",
            "Hoe de ingebouwde economie begint: rustig, of met een jaar van 10% inflatie.",
        ),
        options={
            "calm": Text("Calm", "Rustig"),
            "inflation-2022": Text("High inflation that fades", "Hoge inflatie die wegebt"),
            "inflation-surprise": Text("Sudden, lasting inflation", "Plotse, blijvende inflatie"),
        },
    ),
    "scenarios": Label(
        Text("Number of scenarios", "Aantal scenario's"),
        Text(
            "How many possible futures are worked out; more is slower and more precise.",
            "Hoeveel mogelijke toekomsten worden doorgerekend; meer is trager en nauwkeuriger.",
        ),
        slider=False,
    ),
    "seed": Label(
        Text("Number of the draw", "Nummer van de trekking"),
        Text(
            "The same number gives the same random scenarios (the seed); another shows how much is chance.",
            "Hetzelfde nummer geeft dezelfde willekeurige scenario's (de seed); een ander toont hoeveel toeval is.",
        ),
        slider=False,
    ),
}


def shared_labels(model: type[Inputs]) -> dict[str, Label]:
    """Those of the inputs that `model` has."""
    return {name: label for name, label in SHARED_LABELS.items() if name in model.declared()}
