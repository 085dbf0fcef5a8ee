"""One life as it is, with each of its two choices undone, and two other lives."""

from wvp_core.base.language import Text

from ..page import Example

OWN_STORY = Text(
    "One member from today to old age, on your settings. The second chart shows whether the floor or the payout plan "
    "matters more in bad weather.",
    "Eén deelnemer van nu tot op hoge leeftijd, met uw instellingen. De tweede grafiek toont of bij slecht weer de "
    "ondergrens of het uitkeringsplan meer telt.",
)

EXAMPLES = {
    "base": Example(
        None,
        Text("Age 25", "25 jaar"),
        Text("From the first contribution to the last payment", "Van eerste premie tot laatste uitkering"),
        Text(
            "Someone of 25 saves with a floor of 60%, and at 68 buys a variable pension. In bad weather that floor "
            "helps at first, but leaves less to absorb later inflation. The law allows less decline than this.",
            "Iemand van 25 spaart met een ondergrens van 60% en koopt op 68 een variabel pensioen. Bij slecht weer "
            "helpt die grens eerst, maar blijft er minder over voor latere inflatie. De wet staat minder daling toe.",
        ),
    ),
    "near-retirement": Example(
        "near-retirement",
        Text("Age 60", "60 jaar"),
        Text("Eight years before retirement", "Acht jaar voor het pensioen"),
        Text(
            "Someone of 60 has 11 times the pension base. Most years of risk now come after retirement, and the payout "
            "plan matters more than the floor.",
            "Iemand van 60 heeft 11 keer de grondslag. De meeste jaren met risico komen nu na de pensioendatum, en het "
            "uitkeringsplan telt zwaarder dan de ondergrens.",
        ),
    ),
    "without-floor": Example(
        "without-floor",
        Text("No floor", "Geen ondergrens"),
        Text("With and without the floor", "Met en zonder ondergrens"),
        Text(
            "B saves by the traditional lifecycle, with the same payout plan. Its first pension is lower in bad "
            "weather, and far higher in the median.",
            "B spaart volgens de traditionele lifecycle, met hetzelfde uitkeringsplan. De aanvangsuitkering is bij "
            "slecht weer lager, en bij verwacht weer veel hoger.",
        ),
    ),
    "fixed-pension": Example(
        "fixed-pension",
        Text("Fixed pension", "Vaste uitkering"),
        Text("A variable or a fixed pension", "Een variabele of een vaste uitkering"),
        Text(
            "B buys a fixed pension with the same capital. It starts lower, and inflation makes its purchasing power "
            "uncertain too.",
            "B koopt met hetzelfde kapitaal een vaste uitkering. Die begint lager, en door inflatie is ook daarvan de "
            "koopkracht onzeker.",
        ),
    ),
    "bold-payout": Example(
        "bold-payout",
        Text("Much risk", "Veel risico"),
        Text("Much risk after retirement", "Veel risico na de pensioendatum"),
        Text(
            "An exposure of 100% buys a much higher first pension. Late in life, bad weather is far worse than with a "
            "fixed pension.",
            "Een risico van 100% koopt een veel hogere aanvangsuitkering. Op hoge leeftijd is slecht weer veel "
            "slechter dan met een vaste uitkering.",
        ),
    ),
}
