"""Whatever a file of members is loaded as, nothing that is said of it repeats a member's name, date, ID or amount."""

import json
import random
import re
import traceback
from datetime import date

import pytest

from components.saved.file import read_file
from components.saved.plan import RefusedError
from tests.wvp_core.readers.small_files import text, workbook
from wvp_core.base import store
from wvp_core.base.errors import FileError
from wvp_core.base.language import LANGUAGES
from wvp_core.my_fund.file import read_fund
from wvp_core.readers import curves
from wvp_core.readers.kinds import CURVE, KINDS

# Every name holds zq, every ID and amount 7391 or 0.0739, and every date is a 27 November.
MARKER = re.compile(r"zq|7[.,]?3[.,]?9|27.11|11.27|27.nov", re.IGNORECASE)
HEADERS = {
    "name": ["naam", "Name", "deelnemer", "wie", "achternaam", ""],
    "id": ["id", "polis", "nummer", "kenmerk"],
    "born": ["geboortedatum", "geboren", "datum", "date", "ingang"],
    "start": ["ingangsdatum", "datum", "date", "periode"],
    "year": ["jaar", "geboortejaar", "year", "cohort"],
    "age": ["leeftijd", "age", "looptijd", "x"],
    "amount": ["uitkering", "bedrag", "rente", "mutatie", "value", "qx", "lx", "aantal"],
    "share": ["factor", "rate", "inflatie", "qx", "opbouw"],
    "sex": ["geslacht", "m/v"],
}


def members(draw):
    size, in_order, day = (
        draw.choice([3, 8, 50]),
        draw.random() < 0.6,
        draw.choice(["%d-%m-%Y", "%Y-%m-%d", "%d %b %Y"]),
    )
    surname = draw.choice(["Zq{}", "de Zq{}", "Price-Zq{}", "Zq{} Nederland", "Spot zq{}", "Zq"])
    money = draw.choice([lambda euros: euros + 0.25, int, "€ {}".format, lambda euros: 10 * euros % 100_000])
    code = draw.choice(["7391{:03}", "P-7391{:03}", "#7391{:03}"])
    columns = draw.sample(sorted(HEADERS), draw.randint(2, 6))
    rows = []
    for number in range(size):
        age = 60 + (number if in_order else draw.randrange(4))
        person = {
            "name": surname.format(chr(97 + number % 26) * (1 + number // 26)),
            "id": code.format(number),
            "born": date(2026 - age, 11, 27).strftime(day),
            "start": date(2086 - age, 11, 27).strftime(day),
            "year": 2026 - age,
            "age": age,
            "amount": money(7390 + draw.randrange(10)),
            "share": draw.choice([0.0739] * 20 + [0.1739]),
            "sex": draw.choice("MV"),
        }
        rows.append([person[column] for column in columns])
    for row in (rows[0], draw.choice(rows), rows[-1]):
        if draw.random() < 0.25:
            row[draw.randrange(len(row))] = draw.choice(["", "onbekend", "zie Zq", "7391 ?", "27-11"])
    return [draw.choice(HEADERS[column]) for column in columns], rows


def saved(draw, header, rows):
    table = draw.choice([[header, *rows], [header, *rows], rows])
    form = draw.choice(["csv"] * 5 + ["across", "across", "xlsx", "records", "keyed", "lists"])
    if form == "xlsx":
        return workbook({draw.choice(["Blad1", "4 leden", "0", "1"]): table})
    if form == "records":
        return json.dumps([dict(zip(header, row, strict=True)) for row in rows]).encode()
    if form == "keyed":
        pairs = (f'"{row[0]}": {json.dumps(dict(zip(header[1:], row[1:], strict=True)))}' for row in rows)
        return f"{{{', '.join(pairs)}}}".encode()
    if form == "lists":
        return json.dumps(table).encode()
    return text(list(zip(*table, strict=True)) if form == "across" else table, *draw.choice([";,", ",.", "\t."]))


def said_of(source):
    for name, kind in KINDS.items():
        try:
            yield from ((name, remark) for remark in store.load(kind, store.add(kind, source)).remarks)
        except FileError as error:
            yield name, error.text
    with pytest.raises(FileError) as no_fund:
        read_fund(source.read_bytes())
    with pytest.raises(RefusedError) as no_plans:
        read_file(source.read_bytes())
    yield from [("fund", no_fund.value.text), ("plans", no_plans.value.cause)]


@pytest.fixture(autouse=True)
def data(tmp_path, monkeypatch):
    monkeypatch.setenv("WVP_DATA_DIR", str(tmp_path / "data"))
    return tmp_path / "data"


def test_no_message_remark_or_log_repeats_a_member(tmp_path, data, capfd, caplog):
    source, sentences, leaks = tmp_path / "members", set(), {}
    for seed in [*range(150), 327, 557, 592, 1976]:
        draw = random.Random(seed)
        source.write_bytes(saved(draw, *members(draw)))
        for kind, said in said_of(source):
            sentences.add(re.sub(r"\d+", "", str(said)))
            leaks |= {said.say(code): (seed, kind) for code in LANGUAGES if MARKER.search(said.say(code))}
    assert not leaks
    assert len(sentences) > 50
    assert not MARKER.search("".join(capfd.readouterr()) + caplog.text)
    # A column that is headed as rates or counts is stored as such, but no name or date is.
    for path in data.rglob("content.json"):
        assert not re.search(r"zq|27-11|11-27|P-7391|#7391", path.read_text(), re.IGNORECASE)


def test_dates_of_birth_under_a_bare_header_are_not_taken_for_the_dates_of_series(tmp_path):
    rows = [[60 + at % 2, f"27-11-196{at // 4}", "MV"[at // 2 % 2], 0.0739] for at in range(8)]
    (tmp_path / "members").write_bytes(text([["leeftijd", "datum", "geslacht", "qx"], *rows]))
    assert not [said for _, said in said_of(tmp_path / "members") if MARKER.search(str(said))]


@pytest.mark.parametrize("kind", ["life_table", "curve", "inflation"])
def test_members_whose_figures_would_pass_for_another_kind_are_not_stored(kind, tmp_path, data):
    key = {"life_table": "age", "curve": "maturity", "inflation": "year"}[kind]
    rows = [[(1950 if key == "year" else 60) + at, f"739100{at}", 0.0739] for at in range(50)]
    (tmp_path / "members").write_bytes(text([[key, "BSN", "qx" if key == "age" else "rate"], *rows]))
    with pytest.raises(FileError, match="Load it as members"):
        store.add(KINDS[kind], tmp_path / "members")
    assert not list(data.rglob("content.json"))


def test_a_fault_in_a_reader_shows_where_it_is_but_not_the_cell(tmp_path, monkeypatch):
    monkeypatch.setattr(curves, "read_curve", lambda source: float(source.read_text()))
    (tmp_path / "members").write_text("Z" + "q")
    with pytest.raises(RuntimeError, match="ValueError") as crash:
        store.add(CURVE, tmp_path / "members")
    printed = "".join(traceback.format_exception(crash.value))
    assert "<lambda>" in printed
    assert "Zq" not in printed
