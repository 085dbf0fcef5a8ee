"""The verdicts: a strip under the headlines, and the whole list under the charts."""

from typing import Any

from dash import html
from dash.development.base_component import Component

from ..elements import attributes, remembered
from .bits import LETTERS, View, button, letter, passage

_MARKS = {"holds": "✓", "caution": "!", "fails": "✕", "unknown": "?"}
_URGENCY = ["holds", "unknown", "caution", "fails"]
_CHECKS_IN_A_ROW = 4


def strip(view: View) -> list[Component]:
    return [part for group in view["verdicts"] for part in _row(group)]


def lists(view: View) -> list[Component]:
    return [
        html.Section([html.H2(group["title"]), html.Ul([*map(_item, group["checks"])])]) for group in view["verdicts"]
    ]


def _row(group: View) -> list[Component]:
    """Those that need attention get the places first; the list has all."""
    checks = group["checks"]
    by_urgency = sorted(checks, key=lambda check: -max(_URGENCY.index(plan["state"]) for plan in check["plans"]))
    # One more check takes the place of the button that would lead to it.
    left = by_urgency[_CHECKS_IN_A_ROW:] if len(checks) > _CHECKS_IN_A_ROW + 1 else []
    more = [button(f"+{len(left)}", "scroll", "verdicts")] if left else []
    return [html.B(group["short_title"]), *(_chip(check) for check in checks if check not in left), *more]


@remembered
def _chip(check: View) -> Component:
    plans = check["plans"]
    named = attributes(data_verdict=check["key"], data_state=" ".join(plan["state"] for plan in plans))
    tip = html.Div(_reasons(plans), className="tip", role="tooltip")
    figures = [] if check["figures"] is None else [html.Span(check["figures"], className="figures")]
    return html.Div([*marks(plans), check["name"], *figures, tip], className="chip", tabIndex=0, **named)


@remembered
def _item(check: View) -> Component:
    return html.Li([html.H3([*marks(check["plans"]), check["name"]]), *_reasons(check["plans"])])


def marks(plans: list[View]) -> list[Component]:
    return [
        html.Span(
            name + _MARKS[plan["state"]],
            className=f"mark {plan['state']}",
            role="img",
            **attributes(aria_label=f"{name} {plan['word']}"),
        )
        for name, plan in zip(LETTERS if len(plans) > 1 else [""], plans, strict=True)
    ]


def _reasons(plans: list[View]) -> list[Component]:
    def said(plan: View) -> list[Any]:
        return [plan["why"], *([" ", *passage(plan["detail"])] if plan["detail"] else [])]

    if all(plan == plans[0] for plan in plans):
        return [html.P(said(plans[0]))]
    return [html.P([letter(position), *said(plan)]) for position, plan in enumerate(plans)]
