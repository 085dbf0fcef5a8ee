"""The publications behind the studies, by their titles."""

from wvp_core.base.language import Text

NETSPAR_86 = Text(
    "Netspar 86: Netspar Design Paper 86, on the fixed decline under the Wet verbeterde premieregeling.",
    "Netspar 86: Netspar Design Paper 86, over de vaste daling in de Wet verbeterde premieregeling.",
)
NETSPAR_243 = Text(
    "Netspar 243: Van Gastel, Kortleve, Nijman and Schotman (2024), “Reële keuzes in het nieuwe pensioencontract”, "
    "Netspar Design Paper 243.",
    "Netspar 243: Van Gastel, Kortleve, Nijman en Schotman (2024), “Reële keuzes in het nieuwe pensioencontract”, "
    "Netspar Design Paper 243.",
)
REDISTRIBUTION_NOTE = Text(
    "The technical note to the report “Herverdelingseffecten van verschillende projectierentes in verbeterde "
    "premieregelingen”.",
    "De technische notitie bij het rapport “Herverdelingseffecten van verschillende projectierentes in verbeterde "
    "premieregelingen”.",
)
ESB_ARTICLE = Text(
    "Frijns, Van de Klundert and Van Nunen (2017), “Pensioenbelegging te defensief in FTK-keurslijf”, ESB 102(4750), "
    "appendix.",
    "Frijns, Van de Klundert en Van Nunen (2017), “Pensioenbelegging te defensief in FTK-keurslijf”, ESB 102(4750), "
    "bijlage.",
)
LIFECYCLE_ARTICLE = Text(
    "Lee, Oudenaarden and Wetser, “Risicobeperkende Lifecycle: Beheersing van Neerwaarts risico”.",
    "Lee, Oudenaarden en Wetser, “Risicobeperkende Lifecycle: Beheersing van Neerwaarts risico”.",
)
PENSIONS_ACT = Text(
    "The Pensions Act (Pensioenwet), as changed by the Future of Pensions Act (Wet toekomst pensioenen).",
    "De Pensioenwet, zoals gewijzigd door de Wet toekomst pensioenen.",
)
