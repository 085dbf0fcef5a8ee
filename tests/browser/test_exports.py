import csv

import pytest
from PIL import Image, ImageChops

import wvp_core

RECORD_TEXT = """() => {
  window.written = [];
  const fillText = CanvasRenderingContext2D.prototype.fillText;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    written.push(text);
    fillText.call(this, text, ...place);
  };
}"""


def test_a_picture_stands_alone(visit):
    page = visit("payout?lang=nl&real=true&markup=0.0137&b.smoothing=1&b.policy=glide")
    page.page.evaluate(RECORD_TEXT)
    saved = page.save("income", "export-png")
    assert saved.suggested_filename == "wvp-uitkering-inkomen-vergelijking-n10-reeel.png"
    written = " ".join(page.page.evaluate("written"))
    for part in ["Pensioen in jaar 19", "reëel (2% inflatie)", "(m): 1,37%", "Afbouwpad", "Paper 86"]:
        assert part in written

    picture = Image.open(saved.path()).convert("RGB")
    assert picture.size == (3840, 2160)
    left, top, right, bottom = ImageChops.invert(picture).getbbox()
    assert min(left, top, 3840 - right, 2160 - bottom) > 40
    band = picture.crop((0, 400, 3840, 1600)).getcolors(1_000_000)
    assert any(count > 100_000 and blue > red + 10 for count, (red, _, blue) in band)


def test_the_chart_the_table_and_the_csv_agree_in_real_terms(visit):
    page = visit("payout?lang=nl").toggle("real")
    expected = wvp_core.run("payout", real=True).p5[19]
    assert page.lines("income")["p5"][19] == pytest.approx(expected)
    assert page.result("last_p5") == f"€ {expected:.0f}"

    header, *rows = page.click("table", "income").table("income")
    last = dict(zip(header, rows[-1], strict=True))
    assert (last["Jaren na pensionering"], last["Slecht weer (5%)"]) == ("19", f"€\N{NO-BREAK SPACE}{expected:.0f}")

    saved = page.save("income", "export-csv")
    assert saved.suggested_filename == "wvp-uitkering-inkomen-basis-n10-reeel.csv"
    header, *rows = csv.reader(saved.path().read_text("utf-8-sig").splitlines(), delimiter=";")
    assert "reëel" in header[4]
    assert float(rows[19][4].replace(",", ".")) == pytest.approx(expected)
