"""What a board must know to read a scheme's results rightly."""

from ..base.language import Text
from ..base.units import COUNT, FINE_PERCENT, PERCENT, told_apart
from .inputs import SchemeInputs

_LARGE_RATE_MOVE = 0.005
_ENOUGH_SCENARIOS = 2000

_RATES_FALL = Text(
    "In these scenarios the median 10-year interest rate falls by {move} percentage points in ten years. That makes "
    "the hedge look like a source of profit, and raises the expected pension.",
    "In deze scenario's daalt de mediane tienjaarsrente in tien jaar met {move} procentpunt. Daardoor lijkt de "
    "renteafdekking een bron van winst, en valt het verwachte pensioen hoger uit.",
)
_RATES_RISE = Text(
    "In these scenarios the median 10-year interest rate rises by {move} percentage points in ten years. That can "
    "make the hedge look like a source of loss, and lower the expected pension.",
    "In deze scenario's stijgt de mediane tienjaarsrente in tien jaar met {move} procentpunt. Daardoor kan de "
    "renteafdekking een bron van verlies lijken, en het verwachte pensioen lager uitvallen.",
)
_LAST_SURVIVORS = Text(
    "Nobody joins this pool, so its reserve ends up with the last survivors.",
    "Er komt niemand bij in dit collectief, dus de reserve komt terecht bij wie het langst leven.",
)
_ABOVE_CAP = Text(
    "The reserve opens at {start}, above its cap of {cap}. The difference moves to the retirees' assets in the "
    "first year.",
    "De reserve begint op {start}, boven het maximum van {cap}. Het verschil gaat in het eerste jaar naar het "
    "vermogen van de gepensioneerden.",
)
_BEYOND_BOUND = Text(
    "The spreading capital opens at {start}, beyond its bound of {limit}. The difference is settled in the first year.",
    "Het spreidingsvermogen begint op {start}, buiten de grens van {limit}. Het verschil wordt in het eerste jaar "
    "verrekend.",
)
_DIED_OUT = Text(
    "Nobody joins this pool and it dies out after {years} years of payments, so the results end there.",
    "Er komt niemand bij en het collectief sterft uit na {years} jaar uitkeren, dus daar eindigen de resultaten.",
)
_ROUGH = Text(
    "With only {count} scenarios the measures are rough; the law asks for at least {enough} in members' statements.",
    "Met maar {count} scenario's zijn de maatstaven ruw; voor pensioenoverzichten vraagt de wet er minstens {enough}.",
)
OVERDRAWN = Text(
    "In some scenarios the pool pays out more than it has. Its members are too old for this much spreading.",
    "In sommige scenario's keert het collectief meer uit dan het heeft. De deelnemers zijn te oud voor zoveel "
    "spreiding.",
)


def scheme_notes(inputs: SchemeInputs, *, rate_move: float, died_out: int | None, scenarios: int) -> list[Text]:
    """`rate_move` is that of the median 10-year rate in ten years, and `died_out` the years that the pool lasts."""
    start, cap = told_apart(inputs.reserve_start, inputs.reserve_cap, PERCENT)
    capital, bound = told_apart(abs(inputs.spreading_start), inputs.spreading_limit, PERCENT)
    cases = [
        (
            abs(rate_move) > _LARGE_RATE_MOVE,
            (_RATES_FALL if rate_move < 0 else _RATES_RISE)(move=FINE_PERCENT.bare(abs(rate_move))),
        ),
        (inputs.inflow == 0 and inputs.has_reserve, _LAST_SURVIVORS),
        (inputs.reserve_start > inputs.reserve_cap, _ABOVE_CAP(start=start, cap=cap)),
        (
            inputs.method == "memoryless" and abs(inputs.spreading_start) > inputs.spreading_limit,
            _BEYOND_BOUND(start=PERCENT(inputs.spreading_start, capital.decimals), limit=bound),
        ),
        (died_out is not None, _DIED_OUT(years=died_out or 0)),
        (scenarios < _ENOUGH_SCENARIOS, _ROUGH(count=COUNT(scenarios), enough=COUNT(_ENOUGH_SCENARIOS))),
    ]
    return [note for applies, note in cases if applies]
