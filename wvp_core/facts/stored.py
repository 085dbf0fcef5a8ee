"""How a small file is kept once it is understood: as `content.json`, in a format that later releases must open."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from ..base.errors import FileError
from ..base.language import LANGUAGES, Text
from .curves import Curve
from .inflation_history import InflationHistory
from .mortality import LifeTable
from .roll import Roll

FORMAT = 1
_UNREADABLE = Text(
    "The stored file is damaged or was stored by a later WVP. Delete it under My fund and load it again.",
    "Het bewaarde bestand is beschadigd of komt van een latere WVP. Verwijder het bij Mijn fonds en laad het opnieuw.",
)


def save(folder: Path, remarks: Iterable[Text], **content: object) -> None:
    said = [{language: remark.say(language) for language in LANGUAGES} for remark in remarks]
    (folder / "content.json").write_text(json.dumps({"format": FORMAT, "remarks": said, **content}), encoding="utf-8")


def content_of(folder: Path) -> dict[str, Any]:
    try:
        content: dict[str, Any] = json.loads((folder / "content.json").read_text(encoding="utf-8"))
        if content["format"] == FORMAT:
            return content | {"remarks": tuple(Text(**said) for said in content["remarks"])}
    except (OSError, ValueError, KeyError, TypeError):
        pass
    raise FileError(_UNREADABLE)


def save_life_table(table: LifeTable, folder: Path) -> None:
    deaths = {sex: values.tolist() for sex, values in table.deaths.items()}
    save(folder, table.remarks, first_age=table.first_age, years=table.years, deaths=deaths)


def open_life_table(folder: Path) -> LifeTable:
    content = content_of(folder)
    deaths = {sex: np.array(values) for sex, values in content["deaths"].items()}
    return LifeTable(content["first_age"], tuple(content["years"]), deaths, content["remarks"])


def save_curve(curve: Curve, folder: Path) -> None:
    save(folder, curve.remarks, maturities=curve.maturities.tolist(), rates=curve.rates.tolist())


def open_curve(folder: Path) -> Curve:
    content = content_of(folder)
    return Curve(np.array(content["maturities"]), np.array(content["rates"]), content["remarks"])


def save_inflation(history: InflationHistory, folder: Path) -> None:
    save(folder, history.remarks, first_year=history.first_year, rates=history.rates.tolist())


def open_inflation(folder: Path) -> InflationHistory:
    content = content_of(folder)
    return InflationHistory(content["first_year"], np.array(content["rates"]), content["remarks"])


def save_roll(roll: Roll, folder: Path) -> None:
    payouts = None if roll.payouts is None else roll.payouts.tolist()
    groups, counts = roll.groups.tolist(), roll.counts.tolist()
    save(folder, roll.remarks, groups=groups, by_birth=roll.by_birth, counts=counts, payouts=payouts)


def open_roll(folder: Path) -> Roll:
    content = content_of(folder)
    payouts = None if content["payouts"] is None else np.array(content["payouts"])
    groups = np.array(content["groups"], dtype=np.int64)
    return Roll(groups, content["by_birth"], np.array(content["counts"]), payouts, content["remarks"])
