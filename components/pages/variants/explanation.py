"""How the ten variants are computed."""

from dataclasses import replace

from wvp_core.base.language import Text

from ..solidarity.explanation import EXPLANATION as CONTRACT

_TEN = Text(
    "Ten variants of the solidarity contract run on the same scenarios. The pension follows euros, prices (with "
    "indirect or direct protection), or a set rise equal to long-run inflation. In 1 to 4 retirees have no "
    "equities and no markup; 5 to 8 take your settings; 9 and 10 are 7 with a reserve, for all later payments or "
    "for the next one.",
    "Tien varianten van de solidaire premieregeling draaien op dezelfde scenario's. Het pensioen volgt euro's, de "
    "prijzen (met indirecte of directe bescherming), of een vaste stijging gelijk aan de langetermijninflatie. In "
    "1 tot en met 4 hebben gepensioneerden geen aandelen en geen opslag; 5 tot en met 8 nemen uw instellingen; 9 "
    "en 10 zijn 7 met een reserve, voor alle latere uitkeringen of voor de volgende.",
)
EXPLANATION = replace(CONTRACT, steps=[_TEN, *CONTRACT.steps])
