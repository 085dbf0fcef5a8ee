"""The page that sets the ten variants of the solidarity contract side by side."""

from wvp_core.base.language import Text
from wvp_core.inflation.variants import VariantsInputs
from wvp_core.inflation.variants.study import SOLIDARITY_VARIANTS

from ...text import entries
from ..page import Card, Page
from ..shared.contract import CONTRACT_GROUPS, CONTRACT_LABELS, RESERVE_FIELDS, method
from . import charts
from .examples import EXAMPLES, OWN_STORY
from .headlines import headlines
from .tables import panels
from .terms import GLOSSARY

VARIANTS_PAGE = Page(
    study=SOLIDARITY_VARIANTS,
    entry=entries.INFLATION,
    title=Text("Variants", "Varianten"),
    story=OWN_STORY,
    examples=EXAMPLES,
    labels=CONTRACT_LABELS,
    main_fields=["retired_exposure", "retired_protection", "markup", "years", "economy"],
    folded_fields=[(Text("The reserve of 9 and 10", "De reserve van 9 en 10"), RESERVE_FIELDS), *CONTRACT_GROUPS],
    carried_fields=frozenset(VariantsInputs.model_fields),
    headlines=headlines,
    panels=panels,
    cards={
        "kept": Card(Text("purchasing power", "koopkracht"), charts.kept),
        "start": Card(Text("first pension", "eerste pensioen"), charts.start),
    },
    glossary=GLOSSARY,
    method=method,
    file_tag=lambda inputs: Text("{years} years", "{years} jaar")(years=inputs.years),
)
