"""The page that sets the ten variants of the solidarity contract side by side."""

from wvp_core.base.language import Text
from wvp_core.inflation.variants.study import SOLIDARITY_VARIANTS

from ...text import entries
from ..page import Card, Label, Page
from ..shared.contract import CARRIED_FIELDS, CONTRACT_GROUPS, CONTRACT_LABELS, RESERVE_FIELDS, RESERVES, method
from . import charts
from .examples import EXAMPLES, OWN_STORY
from .explanation import EXPLANATION
from .headlines import headlines
from .tables import panels
from .terms import GLOSSARY

_FULL_RESERVE = Label(
    Text("Reserve of variant 9", "Reserve van variant 9"),
    Text(
        "Netspar 243 describes a reserve that adds what the protection lacks. Its figures fit one that makes up any "
        "real fall, losses on equities included.",
        "Netspar 243 beschrijft een reserve die aanvult wat de bescherming tekortkomt. De cijfers passen bij een "
        "reserve die elke reële daling aanvult, ook verliezen op aandelen.",
    ),
    options={name: RESERVES[name] for name in ("all_payouts", "any_real_fall")},
)

VARIANTS_PAGE = Page(
    study=SOLIDARITY_VARIANTS,
    entry=entries.INFLATION,
    title=Text("Variants", "Varianten"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=CONTRACT_LABELS | {"full_reserve": _FULL_RESERVE},
    main_fields=["retired_exposure", "retired_protection", "markup", "years", "economy"],
    folded_fields=[
        (Text("The reserve of 9 and 10", "De reserve van 9 en 10"), ["full_reserve", *RESERVE_FIELDS]),
        *CONTRACT_GROUPS,
    ],
    carried_fields=CARRIED_FIELDS,
    headlines=headlines,
    detail_lines=2,
    panels=panels,
    cards={
        "kept": Card(Text("purchasing power", "koopkracht"), charts.kept),
        "start": Card(Text("first pension", "aanvangsuitkering"), charts.start),
    },
    explanation=EXPLANATION,
    glossary=GLOSSARY,
    method=method,
    file_tag=lambda inputs: Text("{years} years", "{years} jaar")(years=inputs.years),
)
