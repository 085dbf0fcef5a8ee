"""Holds a scheme against the rules of `law`. The checks are indicative, not legal advice."""

from .. import law
from ..base.arrays import Floats
from ..base.language import Text, joined
from ..base.units import FINE_PERCENT, PERCENT, told_apart
from ..declare.results import Verdict
from ..pension.legal_checks import NEGLIGIBLE, smoothing_period
from .inputs import SchemeInputs

# The checks that need no simulation. Only these can fail.
DESIGN_CHECKS = ("spreading", "projection", "reserve_size", "reserve_fill")
# An age pays for the reserve if it loses more than this, both at the median and in bad weather.
_NOTICEABLE_LOSS = 0.01

_NOT_SPREAD = Text(
    "Results are not spread, which the law always allows.", "Resultaten worden niet gespreid, en dat mag altijd."
)
_EQUAL_ADJUSTMENTS = Text(
    "Spreading over {period} years with the same adjustment for all is allowed, but members must be warned of larger "
    "cuts later on ({source}).",
    "Spreiden over {period} jaar met voor iedereen dezelfde aanpassing mag, maar deelnemers moeten worden "
    "gewaarschuwd voor grotere verlagingen later ({source}).",
)
_FINISH = Text(
    "The fund must also finish what is left of a result within {limit} years ({source}).",
    "Ook moet het fonds de rest van een resultaat binnen {limit} jaar verwerken ({source}).",
)
_TOO_SLOW = Text(
    "Doubtful: memoryless spreading over {period} years takes {share} of a result in the first {half} years, and the "
    "law asks for over {least} ({source}).",
    "Twijfelachtig: geheugenloos spreiden over {period} jaar verwerkt in de eerste {half} jaar {share} van een "
    "resultaat, en de wet vraagt meer dan {least} ({source}).",
)
_DECREASING_STEPS = Text(
    "The solidarity contract allows such decreasing steps, though they are doubtful on the Payout page.",
    "De solidaire regeling staat zulke afnemende stappen toe, al zijn ze op de pagina Uitkering twijfelachtig.",
)
_COUNTS_ON_NOTHING = Text(
    "The first pension takes no advance on the return on equities ({source}).",
    "De aanvangsuitkering neemt geen voorschot op het aandelenrendement ({source}).",
)
_MARKUP_WITH_SPREADING = Text(
    "A positive markup ({markup}) is not allowed together with spreading, as it moves value between generations "
    "({source}).",
    "Een positieve opslag ({markup}) mag niet samen met spreiden, want dan verschuift er waarde tussen generaties "
    "({source}).",
)
_MARKUP, _DECLINE = Text("markup", "opslag"), Text("fixed decline", "vaste daling")
_WITHIN_BOTH = Text(
    "The {what} of {value} is within the legal ceiling of {ceiling}, and within the {earned} that the investments "
    "earn at the equity return that the law prescribes ({source}).",
    "De {what} van {value} blijft binnen het wettelijk plafond van {ceiling}, en binnen de {earned} die de "
    "beleggingen bij het wettelijke aandelenrendement verdienen ({source}).",
)
_OVER_CEILING = Text(
    "The {what} of {value} is over the legal ceiling of {limit} ({source}).",
    "De {what} van {value} is hoger dan het wettelijk plafond van {limit} ({source}).",
)
_NOT_EARNED = Text(
    "The {what} of {value} is over the {limit} that the investments earn at the equity return that the law "
    "prescribes ({source}).",
    "De {what} van {value} is hoger dan de {limit} die de beleggingen bij het wettelijke aandelenrendement "
    "verdienen ({source}).",
)
_SIZE_FITS = Text(
    "The reserve's opening size and its cap are within the {limit} that the law allows ({source}).",
    "De beginstand en het maximum van de reserve blijven binnen de {limit} die de wet toestaat ({source}).",
)
_TOO_LARGE = Text(
    "The reserve may reach {size}, over the {limit} that the law allows ({source}).",
    "De reserve kan {size} worden, meer dan de {limit} die de wet toestaat ({source}).",
)
_PERHAPS_TOO_LARGE = Text(
    "Doubtful: the reserve may reach {size} of the retirees' assets. The law allows {limit} of all assets, and those "
    "of workers, who are left out here, count too ({source}).",
    "Twijfelachtig: de reserve kan {size} van het vermogen van de gepensioneerden worden. De wet staat {limit} van "
    "het hele vermogen toe, en daarin tellen ook de werkenden mee, die hier ontbreken ({source}).",
)
_FILL_FITS = Text(
    "The reserve takes no more than the {limit} that the law allows of new capital and of excess returns ({source}).",
    "De reserve krijgt niet meer dan de wettelijke {limit} van nieuw kapitaal en van het overrendement ({source}).",
)
_ENTRY_FITS = Text(
    "The reserve takes no more than the {limit} that the law allows of new capital, and nothing of returns ({source}).",
    "De reserve krijgt niet meer dan de wettelijke {limit} van nieuw kapitaal, en niets uit rendement ({source}).",
)
_ENTRY_TOO_HIGH = Text(
    "The reserve takes {share} of a new retiree's capital, over the {limit} that the law allows ({source}).",
    "De reserve krijgt {share} van het kapitaal van wie met pensioen gaat, meer dan de wettelijke {limit} ({source}).",
)
_FILL_TOO_HIGH = Text(
    "The reserve takes {share} of excess returns, over the {limit} that the law allows ({source}).",
    "De reserve krijgt {share} van het overrendement, meer dan de wettelijke {limit} ({source}).",
)
_NO_FILL_ALLOWED = Text(
    "The reserve takes {share} of excess returns, but in the flexible contract it may not be filled from returns "
    "({source}).",
    "De reserve krijgt {share} van het overrendement, maar in de flexibele regeling mag zij niet uit rendement "
    "worden gevuld ({source}).",
)
_NO_RESERVE = Text(
    "Without a reserve, no age pays for another.", "Zonder reserve betaalt geen leeftijd voor een andere."
)
_BALANCED = Text(
    "No age loses over {loss} by the reserve both in expected and in bad weather ({source}).",
    "Geen leeftijd verliest door de reserve zowel bij verwacht als bij slecht weer meer dan {loss} ({source}).",
)
_UNBALANCED = Text(
    "The board must justify that some ages only pay for the reserve ({source}). They lose, in expected and in bad "
    "weather: {losses}.",
    "Het bestuur moet onderbouwen dat sommige leeftijden alleen betalen voor de reserve ({source}). Zij verliezen bij "
    "verwacht en bij slecht weer: {losses}.",
)
_LOSS = Text("age {age}, {median} and {bad}", "{age} jaar, {median} en {bad}")


def design_checks(inputs: SchemeInputs, rate: float, capacity: float) -> dict[str, Verdict]:
    """`rate` is the law's flat annual rate, and `capacity` Λ_0 of the pool's opening plans."""
    verdicts = (_spreading(inputs), _projection(inputs, rate, capacity), _reserve_size(inputs), _reserve_fill(inputs))
    return dict(zip(DESIGN_CHECKS, verdicts, strict=True))


def balance(inputs: SchemeInputs, ages: Floats, median_effect: Floats, bad_effect: Floats) -> Verdict:
    if not inputs.has_reserve:
        return Verdict(True, _NO_RESERVE)
    losses = [
        _LOSS(
            age=int(age),
            median=told_apart(-median, _NOTICEABLE_LOSS, PERCENT)[0],
            bad=told_apart(-bad, _NOTICEABLE_LOSS, PERCENT)[0],
        )
        for age, median, bad in zip(ages, median_effect, bad_effect, strict=True)
        if max(median, bad) < -_NOTICEABLE_LOSS - NEGLIGIBLE
    ]
    if not losses:
        return Verdict(True, _BALANCED(loss=PERCENT.exact(_NOTICEABLE_LOSS), source=law.BALANCE_SOURCE))
    return Verdict(True, _UNBALANCED(losses=joined(losses, "; "), source=law.BALANCE_SOURCE), caution=True)


def _spreading(inputs: SchemeInputs) -> Verdict:
    period = inputs.smoothing
    if period == 1:
        return Verdict(True, _NOT_SPREAD)
    if inputs.flexible:
        return smoothing_period(period)
    warning = _EQUAL_ADJUSTMENTS(period=period, source=law.SMOOTHING_WITHOUT_WARNING.source)
    if inputs.method == "equal_steps":
        return Verdict(True, warning, caution=True)
    longest, least = int(law.LONGEST_SMOOTHING.value), law.FIRST_HALF_SHARE
    early = 1 - (1 - 1 / period) ** (longest // 2)
    if early > least.value:
        finish = _FINISH(limit=longest, source=least.source)
        return Verdict(True, joined([warning, finish, _DECREASING_STEPS]), caution=True)
    slow = _TOO_SLOW(
        period=period, share=PERCENT(early), half=longest // 2, least=PERCENT.exact(least.value), source=least.source
    )
    return Verdict(None, joined([slow, _DECREASING_STEPS]))


def _projection(inputs: SchemeInputs, rate: float, capacity: float) -> Verdict:
    value, source = inputs.counted_on, law.CEILING_SHARE.source
    if value <= 0:
        return Verdict(True, _COUNTS_ON_NOTHING(source=source))
    if not inputs.flexible and inputs.smoothing > 1:
        return Verdict(False, _MARKUP_WITH_SPREADING(markup=PERCENT.exact(value), source=law.NO_MARKUP_SOURCE))
    what = _DECLINE if inputs.flexible else _MARKUP
    ceiling = law.decline_ceiling(inputs.equity_parameter, rate)
    earned = inputs.equity_share / capacity * law.statutory_premium(inputs.equity_parameter, rate)
    lowest = min(ceiling, earned)
    if value > lowest + NEGLIGIBLE:
        shown, limit = told_apart(value, lowest, FINE_PERCENT)
        sentence = _OVER_CEILING if ceiling <= earned else _NOT_EARNED
        return Verdict(False, sentence(what=what, value=shown, limit=limit, source=source))
    limits = {"ceiling": FINE_PERCENT(ceiling), "earned": FINE_PERCENT(earned)}
    return Verdict(True, _WITHIN_BOTH(what=what, value=FINE_PERCENT(min(value, lowest)), source=source, **limits))


def _reserve_size(inputs: SchemeInputs) -> Verdict:
    size, rule = max(inputs.reserve_start, inputs.reserve_cap), law.LARGEST_RESERVE
    if size <= rule.value + NEGLIGIBLE:
        return Verdict(True, _SIZE_FITS(limit=PERCENT.exact(rule.value), source=rule.source))
    holds, sentence = (False, _TOO_LARGE) if inputs.flexible else (None, _PERHAPS_TOO_LARGE)
    shown = told_apart(size, rule.value, PERCENT)[0]
    return Verdict(holds, sentence(size=shown, limit=PERCENT.exact(rule.value), source=rule.source))


def _reserve_fill(inputs: SchemeInputs) -> Verdict:
    rule = law.HIGHEST_RESERVE_FILL
    limit = PERCENT.exact(rule.value)
    cases = [
        (_ENTRY_TOO_HIGH, inputs.reserve_entry, rule.value),
        (_NO_FILL_ALLOWED, inputs.reserve_fill, 0)
        if inputs.flexible
        else (_FILL_TOO_HIGH, inputs.reserve_fill, rule.value),
    ]
    faults = [
        sentence(share=told_apart(share, most, PERCENT)[0], limit=limit, source=rule.source)
        for sentence, share, most in cases
        if share > most + NEGLIGIBLE
    ]
    if faults:
        return Verdict(False, joined(faults))
    return Verdict(True, (_ENTRY_FITS if inputs.flexible else _FILL_FITS)(limit=limit, source=rule.source))
