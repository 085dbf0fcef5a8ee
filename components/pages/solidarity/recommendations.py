"""The five recommendations of Netspar Design Paper 243, each with the view that shows it."""

from wvp_core.base.language import Text

from ..panels import Link, Panel, Passage

RECOMMENDATIONS = Panel(
    Text("The five recommendations of Netspar 243", "De vijf aanbevelingen van Netspar 243"),
    [
        Passage(
            Text(
                "1. Think again about the ban on indirect real protection. It is the one way to keep a retiree's "
                "purchasing power exactly, though other members then carry the risk.",
                "1. Denk opnieuw na over het verbod op indirecte reële bescherming. Alleen zo blijft de koopkracht "
                "van een gepensioneerde precies gelijk, al dragen andere deelnemers dan het risico.",
            ),
            Link(
                Text("Indirect against direct", "Indirect tegenover direct"),
                "solidarity",
                {"preset": "variant-2", "b.steering": "real_direct"},
            ),
        ),
        Passage(
            Text(
                "2. Make clear whether a fund may share out a second excess return, from assets that tend to rise with "
                "prices, such as property and commodities. Retirees get little of the ordinary excess return, so such "
                "assets hardly help them now; a second one could go to all ages alike. It is not modelled here.",
                "2. Maak duidelijk of een fonds een tweede overrendement mag verdelen, uit beleggingen die vaak met de "
                "prijzen meestijgen, zoals vastgoed en grondstoffen. Gepensioneerden krijgen weinig van het gewone "
                "overrendement en hebben daar nu dus weinig aan; een tweede kan gelijk over alle leeftijden gaan. Dat "
                "is hier niet doorgerekend.",
            ),
            Link(
                Text("Who gets the excess return", "Wie het overrendement krijgt"), "solidarity", {"view": "allocation"}
            ),
        ),
        Passage(
            Text(
                "3. Explain why the reserve may cover unexpected inflation only. If that line stays, set one measure "
                "of expected inflation for all funds, and allow real protection based on it.",
                "3. Leg uit waarom de reserve alleen onverwachte inflatie mag dekken. Blijft die grens, stel dan één "
                "verwachte inflatie voor alle fondsen vast, en sta op basis daarvan reële bescherming toe.",
            ),
            Link(Text("The doubtful reserve", "De twijfelachtige reserve"), "solidarity", {"preset": "variant-10"}),
        ),
        Passage(
            Text(
                "4. Direct protection gives each age another yearly adjustment. Spell out when a fund may even those "
                "out, which moves some value between ages.",
                "4. Directe bescherming geeft elke leeftijd een andere jaarlijkse aanpassing. Leg vast wanneer een "
                "fonds die mag gelijktrekken, waarbij wat waarde tussen leeftijden verschuift.",
            ),
            Link(Text("The adjustment by age", "De aanpassing per leeftijd"), "solidarity", {"preset": "variant-3"}),
        ),
        Passage(
            Text(
                "5. Check what the fixed statutory return on equities does when interest rates are high. It does not "
                "rise with them, so the room for a markup shrinks even if equities earn as much extra as before.",
                "5. Ga na wat het vaste wettelijke aandelenrendement doet bij een hoge rente. Het stijgt niet mee, dus "
                "de ruimte voor een opslag krimpt, ook als aandelen evenveel extra opleveren als voorheen.",
            ),
            Link(
                Text("The ceiling at a low and a high rate", "Het plafond bij lage en hoge rente"),
                "solidarity",
                {"economy": "calm", "markup": 0.01, "real_rate": 0.0, "b.real_rate": 0.03},
            ),
        ),
    ],
)
