from dataclasses import replace
from urllib.parse import parse_qsl, urlencode

import pytest

from components.pages import PAGES, siblings
from components.state.link import read_link, write_link
from components.state.on_fund import filled, with_changes
from components.state.travel import as_left, remembered, tab_links, through_tab
from wvp_core.my_fund.basis import Fund

OURS = Fund("Ours").changed({"costs": 0.004, "age": 70})


class Visitor:
    """Goes from page to page as the callback does, but computes nothing."""

    def __init__(self, study, link, own=None):
        self.memory, self.own = {}, own
        self.open(study, link)

    def open(self, study, link):
        self.page = PAGES[study]
        state, messages = read_link(self.page, filled(self.page, link, self.own), "en")
        assert not messages
        self.state = with_changes(self.page, state, state, self.own)
        self.link = dict(parse_qsl(write_link(self.page, self.state)))
        self.memory |= remembered(self.page, urlencode(self.link), self.memory, self.own)
        return self

    def change(self, **values):
        return self.open(self.page.study.name, urlencode(self.link | values))

    def tab(self, *studies):
        for study in studies:
            link = urlencode(tab_links(self.page, self.state)[study])
            self.open(study, through_tab(PAGES[study], link, self.memory, "en", self.own))
        return self

    def come_back(self, own):
        self.own = own
        return self.open(self.page.study.name, as_left(self.page, self.memory, "en", own))


@pytest.mark.parametrize("own", [None, OURS])
@pytest.mark.parametrize("study", PAGES)
def test_a_round_of_the_tabs_leaves_every_example_as_it_was(study, own):
    page = PAGES[study]
    others = [tab.study.name for tab in siblings(page) if tab is not page]
    for preset in page.study.presets:
        visitor = Visitor(study, f"preset={preset}&name=One&fill=fund", own)
        before = visitor.state
        assert visitor.tab(*others, study).state == before, preset


def test_plans_names_hold_and_limits_travel_through_a_tab_without_limits():
    link = "max_yearly_fall=0.01&hold=equity_share&equity_share=0.4&b.smoothing=1&name=One&b.name=Two&edit=b"
    visitor = Visitor("best-plan", link).tab("payout")
    assert visitor.link == {"v": "1", "lang": "en"} | dict(parse_qsl(link.partition("&")[2]))
    assert visitor.change(markup="0.01").tab("what-if", "best-plan").link.items() >= {*parse_qsl(link + "&markup=0.01")}


def test_a_change_passes_a_tab_that_has_no_place_for_it():
    visitor = Visitor("fund", "smoothing=2&inflow=0").tab("redistribution").change(smoothing="7").tab("funding", "fund")
    assert (visitor.state.plan.smoothing, visitor.state.plan.inflow) == (7, 0)
    assert Visitor("solidarity", "years=5").tab("solidarity-variants", "solidarity").state.plan.years == 5


def test_what_the_user_undid_stays_undone():
    visitor = Visitor("best-plan", "smoothing=2&b.smoothing=3&b.max_yearly_fall=0.01&name=One").tab("payout")
    assert visitor.open("payout", "v=1").tab("best-plan").link == {"v": "1", "lang": "en"}


def test_a_page_follows_the_fund_and_keeps_the_policy_and_its_own_changes():
    visitor = Visitor("payout", "smoothing=3&b.smoothing=1&name=One").come_back(OURS).change(age="62")
    link = visitor.come_back(replace(OURS.changed({"costs": 0.01, "age": 68}), name="Renamed")).link
    kept = {"smoothing": "3", "b.smoothing": "1", "name": "One", "age": "62"}
    assert link.items() >= (kept | {"costs": "0.01", "fund": "Renamed", "changed": "age"}).items()
    link = visitor.come_back(None).link
    assert link.items() >= kept.items()
    assert not link.keys() & {"costs", "fund"}


@pytest.mark.parametrize(("link", "own"), [("preset=figure-3", None), ("costs=0.02", OURS), ("fund=Theirs", None)])
def test_a_papers_figure_and_a_link_keep_their_own_basis(link, own):
    visitor = Visitor("payout", link, own)
    before = visitor.link
    assert visitor.come_back(OURS).link == before


def test_a_file_that_the_fund_has_replaced_and_removed_is_not_missed():
    memory = remembered(PAGES["payout"], f"v=1&smoothing=3&life_table={'0' * 64}&name=One&fund=Ours", {}, OURS)
    state, messages = read_link(PAGES["payout"], as_left(PAGES["payout"], memory, "en", OURS), "en")
    assert (state.plan.smoothing, state.plan.life_table, state.name, messages) == (3, "built-in", "One", [])
