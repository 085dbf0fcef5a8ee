"""DNB's model on the page and in what is taken away from it."""

from pathlib import Path
from zipfile import ZipFile

from tests.browser.test_exports import RECORD_TEXT

SAID = "are not DNB's set"


def test_the_page_and_its_files_say_that_it_is_not_dnbs_set(visit):
    page = visit("payout?scenario_set=cp2022&curve=dnb-2026-10&scenarios=200&lang=en")
    assert SAID in page.page.locator("body").inner_text()
    header = Path(page.save("income", "export-csv").path()).read_text(encoding="utf-8-sig").splitlines()[0]
    assert SAID in header
    page.page.evaluate(RECORD_TEXT)
    page.save("income", "export-png")
    assert SAID in " ".join(page.page.evaluate("written"))
    for action in ("export-deck", "export-workbook"):
        with ZipFile(page.export(action).path()) as file:
            assert any(SAID.encode() in file.read(name) for name in file.namelist()), action
