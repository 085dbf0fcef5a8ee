"""The sheet with the named cells: the inputs to change, what follows from them, and what is held fixed."""

from dataclasses import dataclass, replace
from statistics import NormalDist
from typing import cast

from xlsxwriter.utility import xl_rowcol_to_cell

from wvp_core import law
from wvp_core.base.language import Phrase, Text, joined
from wvp_core.declare.fields import NONE, Number
from wvp_core.payout.payout.workings import factors_with_same_payments

from ....pages.glossary import FACTOR, Term, term
from ...subject import Subject
from ...texts import INPUT
from ..inputs import write_input
from ..results import RESULT
from ..sheet import Book, Sheet
from . import texts
from .columns import term_of
from .model import CALCULATOR, POTS, ROUND_COUNT, ROUNDS, STEPS, Model
from .places import Places

_TERMS = {
    "premium": term("Extra return on equities (λσ)", "Extra rendement op aandelen (λσ)"),
    "statutory_premium": term("Statutory extra return on equities (S)", "Wettelijk extra rendement op aandelen (S)"),
    "supported_part": term("Part of λσ that the law lets count (a)", "Deel van λσ dat wettelijk meetelt (a)"),
    "quantile_z": term("Normal quantile at 95% (z)", "Normaal kwantiel bij 95% (z)", FACTOR),
    "cap": term("Legal share of the equity premium", "Wettelijk deel van de risicopremie"),
    "rate": term("Flat annual rate that stands for the curve (r)", "Vlakke jaarrente die voor de curve staat (r)"),
    "first_equity_share": term("Share in equities in year 0 (w₀)", "Deel in aandelen in jaar 0 (w₀)"),
    "first_exposure": term("Long-term exposure in year 0 (ω₀)", "Risico op lange termijn in jaar 0 (ω₀)"),
}
_SETTLED = "1E-6"


@dataclass(frozen=True)
class _Outcome:
    name: str
    formula: str
    notation: str
    value: float


def write_calculator(book: Book, subject: Subject, places: Places) -> None:
    model = places.model
    sheet = book.sheet(model.title(CALCULATOR), [52, 32, 16, 28, 36])
    sheet.cells.hide_gridlines(2)
    sheet.title(model.title(CALCULATOR))
    how = texts.HOW(steps=model.title(STEPS), pots=model.title(POTS))
    sheet.paragraph(joined([how, *subject.kind_of_euros]))
    _header(sheet, INPUT, texts.NOW, texts.EXPORTED, texts.ALLOWED)
    for name in _live_inputs(model):
        _input(sheet, subject, model, name)
    sheet.row += 1
    _header(sheet, RESULT, texts.NOW, texts.EXPORTED, texts.EQUATION)
    for outcome in _outcomes(places):
        unit = _term(outcome.name).unit
        sheet.number(sheet.row, 1, model.formula(outcome.formula, outcome.value), unit)
        sheet.number(sheet.row, 2, outcome.value, unit, "fixed")
        _named_line(sheet, model, outcome.name, _term(outcome.name).label, outcome.notation)
    if model.circular_years:
        _settled(sheet, places)
    _held_fixed(sheet, subject, model)


def _term(name: str) -> Term:
    return _TERMS.get(name) or term_of(name)


def _header(sheet: Sheet, subject: Text, first: Text | str, second: Text | str, last: Text | str) -> None:
    numbers = ((text, "head_right") for text in (first, second))
    sheet.line((subject, "head"), *numbers, (texts.CELL_NAME, "head_remark"), (last, "head_remark"))


def _named_line(sheet: Sheet, model: Model, name: str, label: Phrase, remark: Text | str = "") -> None:
    sheet.book.define(model.prefix + name, model.on(CALCULATOR, xl_rowcol_to_cell(sheet.row, 1, True, True)))
    sheet.text(sheet.row, 3, model.prefix + name, "remark")
    sheet.text(sheet.row, 4, remark, "remark")
    sheet.line((label, "plain"))


def _live_inputs(model: Model) -> list[str]:
    inputs = model.inputs
    only_if = {
        "rate": inputs.curve == NONE,
        "final_equity_share": inputs.policy == "glide",
        "fixed_decline": inputs.decline_rule == "fixed",
        "inflation": inputs.real,
        **dict.fromkeys(("partner_pension", "mortality_factor"), inputs.life_table != NONE),
    }
    names = ["capital", "rate", "volatility", "sharpe", "smoothing", inputs.driver, "final_equity_share"]
    names += ["fixed_decline", "markup", "equity_parameter", "inflation"]
    return [name for name in [*names, "costs", "partner_pension", "mortality_factor"] if only_if.get(name, True)]


def _input(sheet: Sheet, subject: Subject, model: Model, name: str) -> None:
    field = cast(Number, model.inputs.declared()[name])
    if name == "mortality_factor":
        low, high = factors_with_same_payments(model.result)
        field = replace(field, low=low, high=high)
    for column, style in ((1, "input"), (2, "fixed")):
        write_input(sheet, column, subject, model.inputs, name, style)
    allowed = texts.RANGE(low=field.shown(field.low), high=field.shown(field.high))
    rule = {
        "validate": "integer" if field.whole else "decimal",
        "criteria": "between",
        "minimum": field.low,
        "maximum": field.high,
        "error_message": texts.REFUSED(allowed=field.allowed).say(model.language),
    }
    sheet.cells.data_validation(sheet.row, 1, sheet.row, 1, rule)
    _named_line(sheet, model, name, subject.page.labels[name].full_name, allowed)


def _outcomes(places: Places) -> list[_Outcome]:
    result, plan, over = places.model.result, places.model.workings.plan, places.step_range
    alive = over("survival")
    changes = over("counted_change", 1)

    def weighted(key: str) -> str:
        return f"SUMPRODUCT({alive},{over(key)})/SUM({alive})"

    guaranteed = f"[capital]/12/SUMPRODUCT({over('weight')},{over('discount')},EXP([costs]*{over('horizon')}))"
    premium = result.inputs.premium
    statutory = law.statutory_premium(result.inputs.equity_parameter, places.model.workings.basis.rate)
    part = "IF([premium]>[statutory_premium],[statutory_premium]/[premium],1)"
    rows = [
        ("first_payout", f"[capital]/12/SUM({over('cost')})", "P = K / (12 Σ c)  (4), (34)"),
        ("guaranteed_payout", guaranteed, "F₀ = K / (12 Σ e v exp(k h))  (4)"),
        ("ceiling", "[cap]*[statutory_premium]", f"C = 35% S  ({law.CEILING_SHARE.source})"),
        ("yearly_fall", f"MAX(0,-MIN({changes}))", "max(0, 1 − exp(μ − z u))"),
        ("median_over_guaranteed", weighted("over_guaranteed"), "Σ p (M / F) / Σ p"),
        ("long_term_gap", weighted("gap_to_median"), "Σ p (1 − exp(−z s)) / Σ p"),
    ]
    return [
        *(_Outcome(name, formula, notation, getattr(result, name)) for name, formula, notation in rows),
        _Outcome("first_equity_share", places.step("equity_share", 0), "w₀ = Λ₀ ω₀  (25)", plan.equity_share[0]),
        _Outcome("first_exposure", places.step("exposure", 0), "ω₀", plan.exposure[0]),
        _Outcome("premium", "[sharpe]*[volatility]", "λσ", premium),
        _Outcome("statutory_premium", "MAX([equity_parameter]-[rate],0)", "S", statutory),
        _Outcome("supported_part", part, "a = min(1, S / λσ)", statutory / premium if premium > statutory else 1.0),
        _Outcome("quantile_z", "NORMSINV(0.95)", "Φ(z) = 95%", NormalDist().inv_cdf(0.95)),
        *_flat_rate(places),
    ]


def _flat_rate(places: Places) -> list[_Outcome]:
    if places.model.inputs.curve == NONE:
        return []
    rate = places.model.workings.basis.rate
    return [_Outcome("rate", f"IRR({places.step_range('rate_flow')},{rate:.6f})", "Σ p (1 + r)^−h = Σ p v", rate)]


def _settled(sheet: Sheet, places: Places) -> None:
    model = places.model
    used, found = (places.step_range(key, 0, model.circular_years) for key in ("recovery_capacity", "capacity_check"))
    yes, no = (text.say(model.language) for text in (texts.SETTLED, texts.NOT_SETTLED))
    check = model.formula(f'IF(SQRT(SUMXMY2({used},{found}))<{_SETTLED},"{yes}","{no}")', yes)
    sheet.cells.write_formula(sheet.row, 1, check.text, sheet.book.format("right"), check.value)
    _named_line(sheet, model, "settled", texts.IS_SETTLED)


def _held_fixed(sheet: Sheet, subject: Subject, model: Model) -> None:
    inputs = model.inputs
    sheet.row += 1
    _header(sheet, texts.HELD_FIXED, texts.EXPORTED, "", "")
    lives = ["years"] if inputs.life_table == NONE else ["life_table", "life_table_female", "age", "sex", "start_year"]
    for name in ["policy", "decline_rule", "smoothing_shape", "real", "payments", *lives, "curve"]:
        write_input(sheet, 1, subject, inputs, name, "fixed")
        sheet.line((subject.page.labels[name].full_name, "plain"))
    sheet.number(sheet.row, 1, law.CEILING_SHARE.value, _TERMS["cap"].unit, "fixed")
    _named_line(sheet, model, "cap", _TERMS["cap"].label)
    sheet.row += 1
    remarks = [
        (texts.FIXED_CHOICES, True),
        (texts.FIXED_LIVES, inputs.life_table != NONE),
        (texts.FIXED_CURVE, inputs.curve != NONE),
        (texts.FIXED_START(rounds=model.title(ROUNDS), count=ROUND_COUNT), model.circular_years > 0),
        (texts.FIXED_SHEETS, True),
    ]
    for remark in (remark for remark, applies in remarks if applies):
        sheet.paragraph(remark)
