"""What a visitor sees before the scripts are there, and while the server is busy with others."""

import json

from flask import request

from wvp_core.base.language import LANGUAGES, Language, Text

from ..text import words

_LOADING = Text("Loading…", "Bezig met laden…")
_STUCK = Text(
    "This takes longer than usual. Check your connection, or reload the page.",
    "Dit duurt langer dan normaal. Controleer uw verbinding, of herlaad de pagina.",
)
_CHART = Text("Loading the chart…", "De grafiek wordt geladen…")
_TURN = Text(
    "The server is busy with other visitors. Your turn is coming…",
    "De server rekent voor andere bezoekers. U bent zo aan de beurt…",
)

# turn.js fills this, also before the page is there.
_TURN_SIGN = '<p id="turn" role="status" {}></p>'.format(
    " ".join(f'data-{code}="{_TURN.say(code)}"' for code in LANGUAGES)
)

# loading.css writes this in a chart that is not drawn yet.
CHART_WORDS = "".join(
    f".plot:lang({code}) {{ --waiting: {json.dumps(_CHART.say(code), ensure_ascii=False)}; }}\n" for code in LANGUAGES
)


def asked_language() -> Language:
    """As address.js chooses it: the link's, or else the browser's."""
    named = [code.strip().lower() for code in request.args.getlist("lang")[-1:]]
    by_quality = sorted(request.accept_languages, key=lambda wish: -wish[1])
    wishes = [*named, *(tag[:2].lower() for tag, quality in by_quality if quality)]
    return next((code for wish in wishes for code in LANGUAGES if code == wish), "en")


def loading_sign(language: Language) -> str:
    return f"""<div id="loading">
<p><b>WVP</b> {words.TAGLINE.say(language)}</p>
<p role="status">{_LOADING.say(language)}</p>
<p>{_STUCK.say(language)}</p>
</div>
{_TURN_SIGN}"""
