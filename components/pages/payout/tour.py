"""The guided tour of the six figures of Netspar 86."""

from wvp_core.base.language import Text

TOUR = {
    "figure-1a": Text(
        "Without a fixed decline the pension starts at the guaranteed level, and the return arrives later.",
        "Zonder vaste daling begint het pensioen op de vaste uitkering, en komt het rendement later.",
    ),
    "figure-1b": Text(
        "A fixed decline brings the expected return forward: a higher start, and a flat average.",
        "Een vaste daling haalt het verwachte rendement naar voren: een hogere start en een vlak gemiddelde.",
    ),
    "figure-1c": Text(
        "More equities allow a higher start still, at the price of a much wider fan.",
        "Met meer aandelen kan de start nog hoger, maar de waaier wordt veel breder.",
    ),
    "figure-1d": Text(
        "The same high start with fewer equities is not earned back, so the average pension falls.",
        "Dezelfde hoge start met minder aandelen wordt niet terugverdiend, dus het gemiddelde pensioen zakt.",
    ),
    "figure-2": Text(
        "Next year's pension takes a tenth of a shock with ten years of spreading (A), and a fifth with five (B).",
        "Het pensioen van volgend jaar vangt een tiende van een schok op bij tien jaar spreiding (A), en een vijfde "
        "bij vijf jaar (B).",
    ),
    "figure-3": Text(
        "For the same first pension, spreading (A) makes the first years calmer and the last years less certain.",
        "Bij dezelfde aanvangsuitkering maakt spreiding (A) de eerste jaren rustiger en de laatste jaren onzekerder.",
    ),
    "figure-4": Text(
        "Winding down equities (A) narrows the fan, but the average sinks because the decline is not earned back.",
        "Aandelen afbouwen (A) versmalt de waaier, maar het gemiddelde zakt omdat de daling niet wordt terugverdiend.",
    ),
    "figure-5": Text(
        "Spreading lets returns in slowly, so with the full decline from the start (A) the pension falls at first.",
        "Spreiding laat rendement langzaam door, dus met meteen de volle daling (A) zakt het pensioen eerst.",
    ),
    "figure-6": Text(
        "Spreading with a constant share in equities (A) pushes risk to old age, which steady risk (B) avoids.",
        "Spreiding met een vast deel in aandelen (A) schuift risico naar de hoge leeftijd, wat gelijkblijvend "
        "risico (B) voorkomt.",
    ),
}
