"""What a page says while its plan is computed in the background."""

import json

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text

from ..elements import attributes

_STAGES = {
    "running": Text("Computing this plan…", "Dit plan wordt doorgerekend…"),
    "busy": Text("Waiting for other computations to finish…", "Wacht tot andere berekeningen klaar zijn…"),
    "cancelled": Text("Cancelled: this plan has not been computed.", "Geannuleerd: dit plan is niet doorgerekend."),
    "lost": Text("The computation broke off before it was finished.", "De berekening is voortijdig afgebroken."),
    "unavailable": Text(
        "The server cannot do long computations at the moment. Use fewer scenarios, or try again later.",
        "De server kan nu geen lange berekeningen doen. Kies minder scenario's, of probeer het later opnieuw.",
    ),
    "failed": Text(
        "The computation failed; the server's log has the cause.",
        "De berekening is mislukt; de oorzaak staat in het logboek van de server.",
    ),
}
_STALE = Text(
    "The faded figures belong to earlier settings, and cannot be exported.",
    "De vervaagde cijfers horen bij eerdere instellingen en zijn niet te exporteren.",
)
_PROGRESS = Text("Progress", "Voortgang")
_CANCEL = Text("Cancel", "Annuleer")
_COMPUTE = Text("Compute after all", "Toch doorrekenen")


def job_panel(language: Language) -> Component:
    stages = json.dumps({stage: text.say(language) for stage, text in _STAGES.items()})
    parts = [
        html.P(role="status"),
        html.Progress(**attributes(aria_label=_PROGRESS.say(language))),
        html.Button(_CANCEL.say(language), **attributes(data_action="cancel-job")),
        html.Button(_COMPUTE.say(language), **attributes(data_action="start-job")),
        html.P(_STALE.say(language), className="stale-note"),
    ]
    return html.Div(html.Div(parts), id="job-panel", hidden=True, **attributes(data_stages=stages))
