"""LibreOffice recalculates the payout's formulas, and must find what `wvp_core` finds."""

import subprocess
from io import BytesIO
from string import ascii_lowercase
from typing import get_args

import numpy as np
import openpyxl
import pytest
from openpyxl.worksheet.header_footer import HeaderFooter
from python_calamine import CalamineWorkbook

from components.export.subject import Plan
from components.export.workbook import Subject
from components.export.workbook.formulas import write_formulas
from components.export.workbook.sheet import Book
from components.pages import PAGES
from components.state.state import State
from tests.workbooks import exported, scene_for
from wvp_core import run
from wvp_core.payout.payout.inputs import Policy
from wvp_core.payout.payout.study import PAYOUT
from wvp_core.pension.decline import DeclineRule
from wvp_core.pension.smoothing import Shape

pytestmark = pytest.mark.services

POLICIES = get_args(Policy)
FILES = [*POLICIES, "special", "whole"]
CHANGES = {
    "capital": 250_000,
    "rate": 0.025,
    "volatility": 0.27,
    "sharpe": 0.3,
    "smoothing": 3,
    "exposure": 0.6,
    "equity_share": 0.5,
    "final_equity_share": 0.2,
    "fixed_decline": -0.005,
    "markup": -0.004,
    "equity_parameter": 0.07,
    "inflation": 0.035,
    "costs": 0.007,
    "partner_pension": 0.6,
    "mortality_factor": 0.7,
}
UTMOST = {"volatility": 0.4, "sharpe": 0.6, "equity_share": 1, "smoothing": 20, "rate": -0.02, "markup": -0.03}
# The file, the inputs typed into it, and how near the rounds must come.
EDITS = {
    **{f"{name}-changed": (name, CHANGES, 1e-8) for name in [*POLICIES, "special"]},
    "no-risk": ("whole", {"volatility": 0, "smoothing": 1, "markup": 0.01}, 1e-8),
    "utmost": ("whole", UTMOST, 1e-4),
}
FIGURES = ["first_payout", "guaranteed_payout", "ceiling", "yearly_fall", "median_over_guaranteed", "long_term_gap"]
LETTERS = ascii_lowercase.upper()
YELLOW = "FFFFF4C2"


class ManyPlans(Subject):
    """Opening a file takes LibreOffice longer than its sums do."""

    @property
    def plans(self):
        return [Plan(result, letter) for result, letter in zip(self.results, LETTERS, strict=False)]


def every_rule(policy):
    """The shapes take turns, so that each meets every policy and every rule."""
    small = {"policy": policy, "years": 6, "smoothing": 4, "markup": 0.002, "fixed_decline": 0.01}
    return [
        {**small, "decline_rule": rule, "smoothing_shape": get_args(Shape)[turn % 2], "real": turn % 3 == 0}
        | ({"payments": "monthly", "costs": 0.003} if turn % 4 < 2 else {})
        for turn, rule in enumerate(get_args(DeclineRule), POLICIES.index(policy))
    ]


def formulas_of(plans):
    results, book = [run("payout", **plan) for plan in plans], Book("en", "")
    write_formulas(book, ManyPlans(PAGES["payout"], State(results[0].inputs, "en"), results, lambda _: {}, ""))
    return results, book.finish()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("workbooks")


@pytest.fixture(scope="module")
def exports(folder):
    """By file: its plans' results and its content."""
    curve = folder / "curve.csv"
    curve.write_text("maturity,rate\n1,0.01\n5,0.025\n30,0.03\n")
    men, women = folder / "men.csv", folder / "women.csv"
    men.write_text("age,qx\n" + "".join(f"{age},{0.3 * 1.1 ** (age - 99)}\n" for age in range(60, 109)))
    women.write_text("age,qx\n" + "".join(f"{age},{0.2 * 1.1 ** (age - 99)}\n" for age in range(60, 112)))
    own = {"age": 100, "payments": "monthly", "costs": 0.004, "partner_pension": 0.3, "mortality_factor": 1.1}
    special = [
        {"age": 100, "real": True},
        own | {"sex": "female", "policy": "constant"},
        own | {"life_table": men, "life_table_female": women, "curve": curve, "decline_rule": "legal_max"},
        {"age": 100, "policy": "glide", "decline_rule": "none"},
        {"years": 7, "curve": curve, "policy": "constant", "decline_rule": "legal_max"},
        {"years": 2, "policy": "glide"},
        {"years": 2, "exposure": 0, "smoothing": 1, "smoothing_shape": "geometric"},
    ]
    whole = scene_for("payout", "years=12&policy=constant&b.policy=sustainable&b.decline_rule=fund_cap")
    return {
        **{policy: formulas_of(every_rule(policy)) for policy in POLICIES},
        "special": formulas_of(special),
        "whole": (whole.results, exported(whole)),
    }


@pytest.fixture(scope="module")
def recalculated(folder, exports):
    """The folder with LibreOffice's versions. Saving with openpyxl drops every cached value on the way there."""
    books = {name: openpyxl.load_workbook(BytesIO(content)) for name, (_, content) in exports.items()}
    for name, book in books.items():
        for sheet in book:
            # With this many sheets, their print set-up would take LibreOffice ten times as long as the rest.
            sheet._print_rows = sheet._print_cols = sheet.sheet_properties.pageSetUpPr = None
            sheet.HeaderFooter = HeaderFooter()
        book.save(folder / f"{name}.xlsx")
    for edit, (name, changes, _) in EDITS.items():
        typed = [(cell, cell.value, changes[field]) for field, cell in input_cells(books[name]) if field in changes]
        for cell, _, new in typed:
            cell.value = new
        books[name].save(folder / f"{edit}.xlsx")
        for cell, old, _ in typed:
            cell.value = old
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=600)
    return folder / "out"


def input_cells(book):
    for name, defined in book.defined_names.items():
        ((sheet, address),) = defined.destinations
        if book[sheet][address].fill.fgColor.rgb == YELLOW:
            yield without_prefix(name), book[sheet][address]


def without_prefix(name):
    return name[2:] if name[1:2] == "_" else name


def sheets_of(source):
    book = CalamineWorkbook.from_object(source)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def named_values(sheets, letter):
    return {without_prefix(row[3]): row[1] for row in sheets[f"Calculator {letter}"]}


def numbers_of(rows):
    return np.array([[value if isinstance(value, float) else np.nan for value in row] for row in rows])


def test_libreoffice_gets_no_cached_values(folder, recalculated):
    assert named_values(sheets_of(folder / "whole.xlsx"), "A")["first_payout"] == ""
    assert named_values(sheets_of(recalculated / "whole.xlsx"), "A")["first_payout"] > 0


@pytest.mark.parametrize("name", FILES)
def test_every_cached_value_is_what_its_formula_gives(name, exports, recalculated):
    cached, computed = sheets_of(BytesIO(exports[name][1])), sheets_of(recalculated / f"{name}.xlsx")
    for title, rows in cached.items():
        np.testing.assert_allclose(numbers_of(computed[title]), numbers_of(rows), rtol=1e-9, atol=1e-10, err_msg=title)


@pytest.mark.parametrize("edit", [*FILES, *EDITS])
def test_the_formulas_give_the_results_of_the_core(edit, exports, recalculated):
    name, changes, tolerance = EDITS.get(edit, (edit, {}, 1e-9))
    sheets = sheets_of(recalculated / f"{edit}.xlsx")
    for letter, before in zip(LETTERS, exports[name][0], strict=False):
        result, named = PAYOUT.compute(before.inputs.changed(**changes)), named_values(sheets, letter)
        steps = dict(zip(sheets[f"Steps {letter}"][4], numbers_of(sheets[f"Steps {letter}"][5:]).T, strict=True))
        assert named.get("settled", "yes") == "yes"
        wanted = {figure: getattr(result, figure) for figure in FIGURES} | dict(result.to_frame().items())
        for key, values in wanted.items():
            found = (named | steps)[key]
            np.testing.assert_allclose(found, values, rtol=tolerance, atol=1e-9, err_msg=f"{key} of plan {letter}")
