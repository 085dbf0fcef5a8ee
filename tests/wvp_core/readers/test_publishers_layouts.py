"""Made-up figures in the layouts of those who publish curves and inflation."""

import json
import re
from datetime import date

import pytest

import wvp_core
from tests.wvp_core.readers.small_files import FILES, text, workbook
from wvp_core.base.errors import FileError
from wvp_core.readers.curves import read_curve
from wvp_core.readers.dates import latest
from wvp_core.readers.inflation import read_inflation
from wvp_core.readers.templates import template

CURVE = {1: 2.1, 2: 2.2, 5: 2.4, 10: 2.6, 20: 2.8}
PRICES = {2019: 2.4, 2020: 1.1, 2021: 2.9, 2022: 9.5, 2023: 4.0}
OLD, NEW = "2026-09-30", "2026-10-30"


def down(series, *makers):
    """For each key, a row from each maker."""
    return [make(key, value) for key, value in series.items() for make in makers]


def more(series):
    return {key: value + 1 for key, value in series.items()}


def as_json(content):
    return json.dumps(content).encode()


def dated(*dates):
    return [["looptijd", *dates], *down(CURVE, lambda t, r: [t, r + 1, r, r - 1])]


def eiopa(rise):
    above = [["", "Main menu", "Austria", "Euro", "Netherlands"], ["", "", "AT_LLP_20", "EUR_LLP_20", "NL_LLP_20"]]
    above += [["", "Coupon_freq", 1, 1, 1], ["", "LLP", 10, 15, 20], ["", "UFR", 3.3, 3.3, 3.3], ["", "VA"]]
    return above + down(CURVE, lambda t, r: ["", t, 0.04, r / 100 + rise, 0.03])


def ecb(kind):
    return [f"Yield curve - {years}-year {kind} rate (YC.{kind[0]}_{years}Y)" for years in reversed(CURVE)]


BACKWARDS = [*reversed(CURVE.values())]
CURVES = {
    "dates across": (text(dated("30-09-2026", "31-10-2026", "31-12-2025"), ";", ","), "“31-10-2026”"),
    "months by name": (text(dated("sep 2026", "okt 2026", "dec 2025"), ";"), "“okt 2026”"),
    "American dates": (text(dated("9/30/2026", "10/30/2026", "12/31/2025")), "“10/30/2026”"),
    "date cells": (workbook({"a": dated(date(2026, 9, 30), date(2026, 10, 30), date(2025, 1, 1))}), f"“{NEW}”"),
    "years across": (text(dated(2025, 2026, 2024)), "“2026”"),
    "a date over two columns": (
        text(
            [
                ["", OLD, "", NEW, ""],
                ["term", "forward", "zero", "forward", "zero"],
                *down(CURVE, lambda t, r: [t, 3, r + 1, 3, r]),
            ]
        ),
        f"“{NEW} zero”",
    ),
    "a sheet for each date": (
        workbook({OLD: [*more(CURVE).items()], NEW: [*CURVE.items()], "2025-12-31": [*more(CURVE).items()]}),
        f"“{NEW}” is used",
    ),
    "EIOPA": (
        workbook(
            {"Spot_NO_VA_shock_UP": eiopa(0.01), "RFR_spot_with_VA": eiopa(0.002), "RFR_spot_no_VA": eiopa(0)},
        ),
        "column 4 .“Euro EUR”. is used.*“RFR_spot_no_VA”",
    ),
    "ECB across": (
        text(
            [
                ["DATE", *ecb("spot"), *ecb("forward")],
                [NEW, *BACKWARDS, *[3] * 5],
                [OLD, *[3] * 10],
                ["2026-10-31", *["."] * 10],
            ]
        ),
        f"no figures, so “{NEW}”.*ECB compounds",
    ),
    "ECB long": (
        text(
            [
                ["KEY", "DATA_TYPE_FM", "TIME_PERIOD", "OBS_VALUE", "OBS_STATUS", "DECIMALS", "UNIT_MULT"],
                ["YC.BETA0", "BETA0", NEW, 1.2, "A", 6, 0],
                *down(
                    CURVE,
                    lambda t, r: [f"YC.IF_{t}Y", f"IF_{t}Y", NEW, 3, "A", 6, 0],
                    lambda t, r: [f"YC.SR_{t}Y", f"SR_{t}Y", NEW, r, "A", 6, 0],
                    lambda t, r: [f"YC.SR_{t}Y", f"SR_{t}Y", OLD, 3, "E", 6, 0],
                ),
            ]
        ),
        f"“{NEW}”",
    ),
    "Eurostat": (
        text(
            [
                ["LAST UPDATE", "yld_curv", "maturity", "geo", "TIME_PERIOD", "OBS_VALUE"],
                *down(
                    CURVE,
                    lambda t, r: ["01/11/26 23:00:00", "INS_FWD", f"Y{t}", "EA", "2026-10", 3],
                    lambda t, r: ["01/11/26 23:00:00", "SPOT_RT", f"Y{t}", "EA", "2026-10", r],
                    lambda t, r: ["01/11/26 23:00:00", "SPOT_RT", f"Y{t}", "EA", "2026-09", 3],
                ),
            ]
        ),
        "“SPOT_RT 2026-10”",
    ),
    "DNB long": (
        text(
            [
                ["Looptijd", "Periode", "waarde"],
                *down(CURVE, lambda t, r: [f"{t} jaar", OLD, 3.0], lambda t, r: [f"{t} jaar", NEW, r]),
            ],
            ";",
            ",",
        ),
        f"“{NEW}”",
    ),
    "countries and dates": (
        text(
            [
                ["jaar", "land", "looptijd", "rente"],
                *down(
                    CURVE,
                    lambda t, r: [2026, "Noorwegen", t, 4],
                    lambda t, r: [2025, "Nederland", t, r],
                    lambda t, r: [2024, "Nederland", t, 3],
                ),
            ]
        ),
        "“2025 Nederland”",
    ),
    "bare maturities across": (text([["Looptijd", *CURVE], ["Rente (%)", *CURVE.values()]], ";", ","), ""),
    "dates on the right": (text([[*CURVE, "date"], [*CURVE.values(), NEW], [*BACKWARDS, OLD]]), f"“{NEW}”"),
    "two bare rows": (text([[*CURVE], [*CURVE.values()]]), ""),
    "across with a counter": (
        text(
            [
                ["nr", "date", *(f"{t} Yr" for t in CURVE), "Average"],
                *([day, f"2026-10-0{day}", *[3] * 6] for day in (1, 2, 3)),
                [4, NEW, *CURVE.values(), 2.42],
            ]
        ),
        f"“{NEW}”",
    ),
    "months in the title": (text([["Maturities in months"], *down(CURVE, lambda t, r: [12 * t, r])]), ""),
    "a total": (
        text([["term", "a", "total"], *down(CURVE, lambda t, r: [t, r, r + 1]), ["Mean", 2.4, 3.4]]),
        "this is taken as a note",
    ),
    "a counter": (
        text([["Nr", "Laufzeit", "Zins"], *([at, *row] for at, row in enumerate(CURVE.items(), 7))]),
        "column 2 is taken for the maturities",
    ),
    "a bare counter": (text([[at, *row] for at, row in enumerate(CURVE.items(), 1)]), ""),
    "a counter by any name": (text([["obs", "T", "NL"], *([at, *row] for at, row in enumerate(CURVE.items(), 1))]), ""),
    "rates first": (text([["r", "t"], *down(CURVE, lambda t, r: [r, t])]), "column 2 is taken"),
    "months across": (text([["months:", *(12 * t for t in CURVE)], [NEW, *CURVE.values()]]), ""),
    "dates with other maturities": (
        text([["valuation_date", "term", "rate"], [20260930, 3, 3], *down(CURVE, lambda t, r: [20261030, t, r])]),
        "“20261030”",
    ),
    "an empty last date": (
        text([["term", OLD, NEW], *down(CURVE, lambda t, r: [t, r, ""])]),
        f"no figures, so “{OLD}”",
    ),
    "an index": (text([["", "term", "NL"], *([at, *row] for at, row in enumerate(CURVE.items()))]), ""),
    "an object": (as_json({"date": NEW, "spot": CURVE, "forward": more(CURVE)}), ""),
    "an object with its date": (as_json({"date": NEW, **{f"{t}Y": r for t, r in CURVE.items()}}), ""),
    "an object for each date": (as_json({NEW: CURVE, OLD: more(CURVE)}), f"“{NEW}”"),
    "records": (as_json(down(CURVE, lambda t, r: {"id": t + 3, "maturity": t, "rate": r})), ""),
    "records of curves": (as_json([{"date": OLD, "rates": more(CURVE)}, {"date": NEW, "rates": CURVE}]), NEW),
    "records across": (as_json([{"date": NEW, **CURVE}, {"date": OLD, **more(CURVE)}]), NEW),
    "lists": (as_json({"rates": [*CURVE.values()], "maturities": [*CURVE]}), ""),
    "pandas": (as_json({"maturity": dict(enumerate(CURVE)), "rate": dict(enumerate(CURVE.values()))}), ""),
    "columns and data": (as_json({"columns": ["rate", "term"], "data": down(CURVE, lambda t, r: [r, t])}), ""),
}

INDICATOR = "Inflation, consumer prices (annual %)"
HISTORIES = {
    "FRED": (text([["observation_date", "MADEUP"], *down(PRICES, lambda y, r: [f"{y}-01-01", r])]), "whole calendar"),
    "date cells": (workbook({"a": down(PRICES, lambda y, r: [date(y, 12, 31), r])}), "its whole calendar year"),
    "ECB": (text([["DATE", "TIME PERIOD", "HICP"], *down(PRICES, lambda y, r: [f"{y}-12-31", y, r])]), ""),
    "CBS with an empty year": (
        text(
            [
                ["", "CPI", "Jaarmutatie CPI"],
                ["Perioden", "2018 = 100", "%"],
                [2018, 100.0, ""],
                *down(PRICES, lambda y, r: [y, 100 + r, r]),
                ["2024*", ".", "."],
            ],
            ";",
            ",",
            quote='"',
        ),
        "before 2019.*after 2023",
    ),
    "CBS with months": (
        text(
            [
                ["Perioden", "Jaarmutatie CPI (%)", "Jaarmutatie CPI, afgeleid (%)"],
                *down(PRICES, *[lambda y, r: [f"{y} maart", 1.5, 1.4]] * 130, lambda y, r: [y, r, 1.5]),
                ["2024 januari*", 3.0, 3.0],
            ],
            ";",
            ",",
        ),
        "whole years",
    ),
    "CBS across": (
        text(
            [
                ["Onderwerp", "", *(label for year in PRICES for label in (f"{year} december", year))],
                ["Jaarmutatie CPI", "%", *(value for rate in PRICES.values() for value in (1.5, rate))],
                ["Jaarmutatie CPI, afgeleid", "%", *[1.4] * 10],
                ["Bron: CBS"],
            ],
            ";",
            ",",
        ),
        "whole years",
    ),
    "CBS codes": (
        text(
            [
                ["ID", "Bestedingscategorieen", "Perioden", "CPI_1", "MaandmutatieCPI_3", "JaarmutatieCPI_5"],
                *down(
                    PRICES,
                    lambda y, r: [y - 30, "Voeding", f"{y}JJ00", 110, ".", 7],
                    lambda y, r: [y - 20, "Alle bestedingen", f"{y}MM01", 110, 0.2, 7],
                    lambda y, r: [y - 10, "Alle bestedingen", f"{y}JJ00", 110, ".", r],
                ),
            ],
            ";",
        ),
        "“Alle bestedingen”",
    ),
    "World Bank": (
        text(
            [
                ["Data Source", "Indicators", ""],
                ["Last Updated Date", "2026-07-01", ""],
                ["Country Name", "Country Code", "Indicator Name", 2018, *PRICES, ""],
                *([name, "XXX", INDICATOR, *[3] * 6, ""] for name in ("Aruba", "Euro area", "Netherlands Antilles")),
                ["Netherlands", "NLD", INDICATOR, "", *PRICES.values(), ""],
            ],
            quote='"',
        ),
        "Of 4 series, “Netherlands NLD",
    ),
    "DataBank": (text([["Series", *(f"{y} [YR{y}]" for y in PRICES)], ["Inflation", *PRICES.values()]]), ""),
    "World Bank records": (
        as_json(
            [
                {"page": 1, "per_page": 2000, "lastupdated": "2026-07-01"},
                down(
                    PRICES,
                    lambda y, r: {"country": {"id": "BE", "value": "Belgium"}, "date": y, "value": 3, "decimal": 1},
                    lambda y, r: {"country": {"id": "NL", "value": "Netherlands"}, "date": y, "value": r, "decimal": 1},
                ),
            ]
        ),
        "Netherlands",
    ),
    "Eurostat with flags": (
        text(
            [
                ["freq,unit,coicop,geo\\TIME_PERIOD", "2018 ", *(f"{year} " for year in PRICES)],
                ["A,INX_A_AVG,CP00,NL", *[104] * 6],
                ["A,RCH_A_AVG,CP01,NL", *[3] * 6],
                ["A,RCH_A_AVG,CP00,EA", *[3] * 6],
                ["A,RCH_A_AVG,CP00,NL", ": ", *(f"{rate} p" for rate in PRICES.values())],
            ],
            "\t",
        ),
        "row 5 .“CP00 NL”. is used",
    ),
    "Eurostat workbook": (
        workbook(
            {
                "Summary": [["Last updated", "17/01/2026 11:00"]],
                "Sheet 1": [
                    ["Unit of measure", "", "Annual average rate of change"],
                    ["TIME", *(cell for year in PRICES for cell in (str(year), ""))],
                    ["GEO (Labels)"],
                    ["Euro area - 20 countries (from 2023)", *[3, ""] * 5],
                    ["Netherlands", *(cell for rate in PRICES.values() for cell in (rate, "d"))],
                    [":", "not available"],
                ],
            }
        ),
        "“Netherlands”",
    ),
    "JSON-stat": (
        as_json(
            {
                "id": ["geo", "time"],
                "size": [2, 5],
                "value": dict(enumerate([3] * 5 + [*PRICES.values()])),
                "dimension": {
                    "geo": {"category": {"index": {"NL": 1, "BE": 0}}},
                    "time": {"category": {"index": {year: at for at, year in enumerate(PRICES)}}},
                },
            }
        ),
        "“NL”",
    ),
    "OECD": (
        text(
            [
                ["LOCATION", "SUBJECT", "MEASURE", "TIME", "Value", "Flag Codes"],
                *down(
                    PRICES,
                    lambda y, r: ["NLD", "FOOD", "AGRWTH", y, 3, ""],
                    lambda y, r: ["NLD", "TOT_FOODENRG", "AGRWTH", y, 3, ""],
                    lambda y, r: ["NLD", "TOT", "IDX2015", y, 110, ""],
                    lambda y, r: ["NLD", "TOT", "AGRWTH", f"{y}-Q1", 3, ""],
                    lambda y, r: ["NLD", "TOT", "AGRWTH", y, r, "E" * (y > 2021)],
                    lambda y, r: ["AUS", "TOT", "AGRWTH", y, 3, ""],
                ),
            ]
        ),
        "“NLD TOT AGRWTH”",
    ),
    "countries across": (text([["year", "BE", "NL", "Total"], *down(PRICES, lambda y, r: [y, 3, r, 3])]), "“NL”"),
    "an ID like a year": (text([["id", "Jahr", "Wert"], *down(PRICES, lambda y, r: [y - 18, y, r])]), ""),
    "countries with other years": (
        text([["Entity", "Year", "CPI"], ["Belgium", 2018, 3], *down(PRICES, lambda y, r: ["Netherlands", y, r])]),
        "“Netherlands”",
    ),
    "the euro area beside it": (text([["jaar", "CPI", "HICP eurozone"], *down(PRICES, lambda y, r: [y, r, 3])]), "CPI"),
    "an average": (text([*PRICES.items(), ["2019-2023 average", 3.98]]), "taken as a note"),
    "an object for each year": (as_json({year: {"be": 3, "nl": rate} for year, rate in PRICES.items()}), "“nl”"),
    "an object for each country": (as_json({"values": {"DEU": more(PRICES), "NLD": PRICES}}), "“NLD”"),
}


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "file").write_bytes(content)
        return tmp_path / "file"

    return save


def check_remarks(found, file, pattern):
    assert all(str(remark).startswith(file) and remark.say("nl") != str(remark) for remark in found.remarks)
    assert re.search(pattern, " ".join(map(str, found.remarks)))


@pytest.mark.parametrize("layout", CURVES)
def test_curves(saved, layout):
    content, remark = CURVES[layout]
    found = read_curve(saved(content))
    assert dict(zip(found.maturities, 100 * found.rates, strict=True)) == pytest.approx(CURVE)
    check_remarks(found, "Curve file", remark)


@pytest.mark.parametrize("layout", HISTORIES)
def test_inflation(saved, layout):
    content, remark = HISTORIES[layout]
    found = read_inflation(saved(content))
    assert dict(enumerate(100 * found.rates, found.first_year)) == pytest.approx(PRICES)
    check_remarks(found, "Inflation file", remark)


def test_a_clean_file_has_no_remarks(saved):
    assert not read_curve(saved(template("curve", "nl"))).remarks
    assert not read_inflation(saved(template("inflation", "en"))).remarks


@pytest.mark.parametrize(
    ("name", "remark"),
    [
        ("cv-maturity-object.json", "no unit"),
        ("cv-two-dates-wide.csv", "latest is used: “31-10-2026”"),
        ("cv-column-per-country.xlsx", "column 3 .“Euro EUR”."),
        ("cv-maturities-across.csv", "latest is used: “2026-10-30"),
        ("cv-cut-off.csv", "after 5 years.*cut off"),
    ],
)
def test_sample_curves(name, remark):
    found = read_curve(FILES / name)
    assert (found.rate(1), found.rate(2)) == pytest.approx((0.021, 0.022))
    check_remarks(found, "Curve file", remark)


@pytest.mark.parametrize("name", ["maturity-object.json", "two-dates-wide.csv", "column-per-country.xlsx"])
def test_sample_curves_give_the_same_payout_with_their_remarks(name):
    result = wvp_core.run("payout", curve=FILES / f"cv-{name}")
    assert result.first_payout == pytest.approx(563.61, abs=0.005)
    assert any(str(remark).startswith("Curve file") for remark in result.remarks)


@pytest.mark.parametrize("name", ["dates-as-years", "first-year-empty", "months-and-years", "years-across"])
def test_sample_histories(name):
    found = read_inflation(FILES / f"in-{name}.csv")
    assert dict(enumerate(100 * found.rates, found.first_year)) == pytest.approx(PRICES)


def test_continuous_rates_are_converted(saved):
    found = read_curve(saved(text([["term", "zero rate (%, continuous)"], [1, 3], [2, 3]], ";")))
    assert found.rates == pytest.approx(0.0304545, abs=1e-7)
    check_remarks(found, "Curve file", "converted")


def test_a_title_that_names_other_rates_is_remarked(saved):
    check_remarks(read_curve(saved(text([["Par yields"], *CURVE.items()]))), "Curve file", "It says “par”")
    check_remarks(read_curve(saved(as_json({"forward": CURVE}))), "Curve file", "It says “forward”")


@pytest.mark.parametrize(
    ("reader", "content", "cause"),
    [
        (read_curve, text([["id", "rate"], *CURVE.items()]), "No curve"),
        (read_curve, text([["date", "A", "B"], [OLD, 4.12, 4.2], [NEW, 4.23, 4.3]]), "No curve"),
        (read_curve, text([["", "date", "rate"], *([at, f"2026-10-1{at}", 2.1] for at in range(4))]), "No curve"),
        (read_curve, text([["days", "rate"], [30, 2.1], [90, 2.2]]), "No curve"),
        (read_curve, text(dated("1/2/2026", "2/1/2026", "1/1/2026")), "several columns"),
        (read_curve, text([["date", *ecb("forward")], [NEW, *BACKWARDS]]), "does not hold"),
        (read_curve, text([["term", *CURVE], ["rate", 2.1, 2.2, "x", 2.6, 2.8]]), "Column 4: row 2 is not"),
        (read_curve, text([["term", *CURVE], ["a", *BACKWARDS], ["b", *BACKWARDS]]), "several series.*row 2, row 3"),
        (read_curve, text([*CURVE.items()], ",", ","), "decimal commas"),
        (read_inflation, text([[f"2019-0{month}-01", 2.5] for month in (1, 2, 3)]), "Row 2: .*months or quarters"),
        (read_inflation, text([[f"2019-0{month}", 2.5] for month in (1, 2, 3)]), "Row 1: .*months or quarters"),
        (
            read_inflation,
            text([["geo", *PRICES], ["BE", *BACKWARDS], ["NL", *[":"] * 5]]),
            "Column 2: row 3 is not a number",
        ),
        (read_inflation, text([["Indicator", *PRICES], ["GDP growth (%)", *BACKWARDS]]), "does not hold"),
        (read_inflation, text([["geo", *PRICES], ["NL", 2.4, "", 2.9, 9.5, 4]]), "Column 3: row 2 is empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(saved, reader, content, cause):
    with pytest.raises(FileError, match=cause):
        reader(saved(content))


@pytest.mark.parametrize("save", [lambda rows: workbook({"a": rows}), as_json, lambda rows: text(rows, ";", ",")])
@pytest.mark.parametrize("rows", [[["term", "a", "b"], [1, 2.5, 3], [2, 2, 3]], [["term", "a"], [1, 2.5], [2, 2.5, 3]]])
def test_decimal_commas_are_named_only_where_they_can_be_the_cause(saved, save, rows):
    with pytest.raises(FileError) as refusal:
        read_curve(saved(save(rows)))
    assert "comma" not in str(refusal.value)


@pytest.mark.parametrize(
    "labels",
    [
        ["31-12-2025", "02-01-2026"],
        ["30 sep 2026", "1 oktober 2026"],
        ["Dec 31, 2025", "Jan 2, 2026"],
        ["30 09 2026", "01 10 2026"],
        ["20251231", "20260130"],
        ["2025Q4", "2026Q1"],
        ["Q4 2025", "Q1 2026"],
        ["2026M09", "2026M10"],
        ["12-2025", "01-2026"],
        ["dec-25", "mrt-26"],
        ["31.12.99", "31.01.26"],
        ["46295", "46326"],
    ],
)
def test_the_latest_date_is_found_in_any_order(labels):
    assert latest(labels) == latest(reversed(labels)) == labels[-1:]
