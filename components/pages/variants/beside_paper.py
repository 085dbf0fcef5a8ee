"""Each of our figures with the paper's, on the economy that is fitted to it."""

from collections.abc import Mapping, Sequence

import numpy as np

from wvp_core.base.language import Phrase, Text, verbatim
from wvp_core.base.units import PERCENT, Unit
from wvp_core.inflation.solidarity.records import RATIO_AGES
from wvp_core.inflation.variants import VariantsResult
from wvp_core.inflation.variants.study import SOLIDARITY_VARIANTS

from ..panels import Panel, Passage

NOW_AGED = Text("Now {age}", "Nu {age}")
_MEASURES = {
    "start_change": Text("Start", "Start"),
    "nominal_cut_chance": Text("Cut in euros: chance", "Verlaging in euro's: kans"),
    "nominal_cut_size": Text("Cut in euros: size", "Verlaging in euro's: omvang"),
    "real_cut_chance": Text("Real fall: chance", "Reële daling: kans"),
    "real_cut_size": Text("Real fall: size", "Reële daling: omvang"),
    "inflation_kept_p50": Text("Kept: median", "Behouden: mediaan"),
    "inflation_kept_p5": Text("Kept: bad weather", "Behouden: slecht weer"),
}
_RATIOS = {f"replacement_ratio_{age}": NOW_AGED(age=age) for age in RATIO_AGES}
_POINTS = Unit(decimals=1, scale=100)
_PAIR = verbatim("{ours}\N{NO-BREAK SPACE}({paper})")
_READING = Text(
    "In brackets is the figure of Netspar Design Paper 243. Over its {count} figures that this run reaches, ours are "
    "{gap} percentage points off on average. The economy is fitted to those same figures, so this is no proof.",
    "Tussen haakjes staat het cijfer van Netspar Design Paper 243. Over de {count} cijfers die deze berekening haalt, "
    "wijken de onze gemiddeld {gap} procentpunt af. De economie is op diezelfde cijfers afgestemd, dus dit is geen "
    "bewijs.",
)
_READING_RATIOS = Text(
    "In brackets is the figure of Netspar 243, to which the economy is fitted. It gives none for variants 1 to 4.",
    "Tussen haakjes staat het cijfer van Netspar 243, waarop de economie is afgestemd. Voor variant 1 tot en met 4 "
    "geeft het er geen.",
)
_OWN_SETTINGS = Text(
    "Your settings differ from the example “Beside Netspar 243”. Its figures do not move with them.",
    "Uw instellingen wijken af van het voorbeeld “Naast Netspar 243”. De cijfers daarvan bewegen niet mee.",
)
# These change how much is measured and how exactly, not what.
_SAMPLING = {"scenarios", "seed", "years"}


def beside_paper(result: VariantsResult, names: Sequence[Phrase]) -> list[Panel]:
    frame = result.to_frame()
    gaps = np.concatenate([(frame[name] - frame[f"paper_{name}"]).dropna() for name in _MEASURES | _RATIOS])
    reading = _READING(count=len(gaps), gap=_POINTS(float(np.abs(gaps).mean())))
    preset = SOLIDARITY_VARIANTS.defaults("paper")
    is_own = result.inputs.model_dump(exclude=_SAMPLING) != preset.model_dump(exclude=_SAMPLING)
    own = [Passage(_OWN_SETTINGS)] if is_own else []

    def table(columns: Mapping[str, Text]) -> list[list[Phrase]]:
        rows = [
            [name, *(_pair(row[column], row[f"paper_{column}"], column == "start_change") for column in columns)]
            for name, row in zip(names, frame.to_dict("records"), strict=True)
            if not np.isnan([row[f"paper_{column}"] for column in columns]).any()
        ]
        return [[Text("Variant", "Variant"), *columns.values()], *rows]

    return [
        Panel(Text("Beside Netspar 243", "Naast Netspar 243"), [Passage(reading), *own], table(_MEASURES)),
        Panel(
            Text("Replacement ratios beside Netspar 243", "Vervangingsratio's naast Netspar 243"),
            [Passage(_READING_RATIOS), *own],
            table(_RATIOS),
        ),
    ]


def _pair(ours: float, paper: float, signed: bool) -> Text:
    shown = "–" if np.isnan(ours) else PERCENT(ours, 0, signed=signed)
    return _PAIR(ours=shown, paper=PERCENT(paper, 0, signed=signed))
