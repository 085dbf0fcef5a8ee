from urllib.parse import parse_qsl

import pytest

from components.pages import PAGES
from components.view.answer import Question, answer


@pytest.mark.parametrize(
    ("study", "link", "tab", "carried"),
    [
        ("solidarity", "markup=0&years=25", "solidarity-variants", {"markup": "0", "years": "25"}),
        # The variants need twenty years.
        ("solidarity", "markup=0&years=5", "solidarity-variants", {"markup": "0"}),
        # A shock means something else in the contract.
        ("inflation-shock", "shock=0.05&inflation=0.03", "solidarity", {"inflation": "0.03"}),
        ("redistribution", "smoothing=3&years=25", "fund", {"smoothing": "3"}),
    ],
)
def test_a_tab_takes_along_what_means_the_same_and_fits(study, link, tab, carried):
    view = answer(PAGES[study], Question(link=link), lambda study, inputs: study.compute(inputs))
    assert view["messages"] == []
    assert dict(parse_qsl(view["tabs"][tab].partition("?")[2])) == {"v": "1", "lang": "en", **carried}
