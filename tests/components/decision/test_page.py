import json

import pytest

import wvp_core
from components.decision.adding import added
from components.decision.comparison import plans_in
from components.decision.kept import KEY, read_kept
from components.decision.record import Decision, read_decision
from components.pages import PAGES
from components.saved.file import read_file
from components.saved.plan import RefusedError
from components.server import Settings, create_app
from tests.callbacks import outputs_of, page_call

THEIRS = "v=1&study=payout&a.name=Theirs&b.name=Too&b.smoothing=2&choice=b"


@pytest.fixture(scope="module")
def client():
    return create_app(Settings(cache_mb=0)).server.test_client()


class Tab:
    """Keeps what a browser keeps. An action returns all that the page says."""

    def __init__(self, client):
        self.client, self.memory, self.link = client, {}, ""

    def ask(self, page, link, action=None):
        outputs = outputs_of(self.client, page_call(page, link, action=action, memory=self.memory))
        self.reply = outputs.pop("reply")
        self.memory = {key: text for key, text in (self.memory | self.reply["keep"]).items() if text is not None}
        self.link = self.reply["link"]
        return json.dumps(outputs, ensure_ascii=False)

    def add(self, link, page="payout"):
        return self.ask(page, f"v=1&{link}", {"kind": "add-to-decision"})

    def open(self, link=""):
        return self.ask("decision", link)

    def do(self, kind, value="", **field):
        return self.ask("decision", self.link, {"kind": kind, "value": value, **field})

    @property
    def kept(self):
        return read_kept(self.memory.get(KEY))

    @property
    def names(self):
        return [entry.name for entry in self.kept.entries]


@pytest.fixture
def tab(client):
    tab = Tab(client)
    tab.add("smoothing=1&b.smoothing=5&b.name=Mine")
    tab.open()
    return tab


def test_names_tell_plans_apart_and_a_refused_plan_changes_nothing(tab):
    for link in ["smoothing=1&costs=0.01", "smoothing=2&name=Mine", "policy=constant", "exposure=0.125"]:
        tab.add(link)
    assert tab.names[:2] + tab.names[4:] == [
        "No spreading, 35% exposure",
        "Mine",
        "10-year spread, 35% equities",
        "10-year spread, 12.5% exposure",
    ]
    assert (tab.names[2].endswith(" 1%"), tab.names[3].startswith("Mine, spreading period 2")) == (True, True)
    before = tab.kept
    assert "at most six" in tab.add("smoothing=7")
    assert "already, as “Mine”" in tab.add("smoothing=5&real=true&seed=7")
    assert "compares plans of Payout" in tab.add("scenarios=100", "scheme")
    assert tab.kept == before


def test_best_plan_adds_what_it_found_with_its_limits(client):
    tab = Tab(client)
    assert "no plan fits" in tab.add("min_median_over_guaranteed=1.4", "best-plan")
    tab.add("max_yearly_fall=0.02", "best-plan")
    assert (tab.kept.terms, tab.kept.entries[0].values["decline_rule"]) == ({"max_yearly_fall": "0.02"}, "legal_max")
    assert "the decision's limits" in tab.add("max_yearly_fall=0.03", "best-plan")


@pytest.mark.parametrize("action", [("remove-plan", "B"), ("clear-decision", ""), ("align-plans", "C")])
def test_what_throws_work_away_can_be_undone(tab, action):
    tab.add("capital=50000")
    assert "differ in their basis" in tab.open()
    tab.do("choose-plan", "B"), tab.do("reasons", "Because\x00")
    before = tab.kept
    tab.do(*action)
    assert tab.kept != before
    tab.do("undo-decision")
    assert (tab.kept, tab.reply["reasons"], "Because" in tab.link) == (before, "Because ", False)


def test_aligning_keeps_each_policy_and_the_choice_follows_its_plan(tab):
    tab.add("capital=50000"), tab.open(), tab.do("choose-plan", "C")
    assert "differ in their basis" not in tab.do("align-plans", "C")
    assert (tab.link.count("capital=50000"), tab.link.count("smoothing")) == (1, 2)
    tab.do("remove-plan", "A")
    assert tab.kept.choice == 1


def test_a_colleagues_link_replaces_my_decision_only_when_i_ask(tab):
    tab.do("reasons", "Mine")
    mine = tab.kept
    assert "Your own is unchanged" in tab.open(THEIRS)
    tab.do("choose-plan", "A"), tab.do("reasons", "Lost?"), tab.do("remove-plan", "B"), tab.do("undo-decision")
    assert (tab.kept, tab.reply["reasons"], tab.link) == (mine, "", THEIRS[:-1] + "a&lang=en")
    tab.do("keep-decision")
    assert tab.names == ["Theirs", "Too"]
    tab.do("undo-decision")
    assert tab.kept == mine


def test_going_back_to_my_decision_shows_what_was_added_since(tab):
    left = tab.link
    tab.add("smoothing=3")
    assert "Your own is unchanged" not in tab.open(left)
    assert "c.smoothing=3" in tab.link


def test_a_bad_name_or_limit_is_refused_with_its_cause(tab):
    before = tab.kept
    assert "each plan needs its own" in tab.do("type", "Mine", field="name-A")
    assert "0% to 25%" in tab.do("type", "80", field="max_yearly_fall")
    assert tab.kept == before
    tab.do("type", "2,5", field="max_yearly_fall")
    assert tab.kept.terms == {"max_yearly_fall": "0.025"}


def test_a_link_never_grows_past_what_the_server_takes(tab):
    said = [tab.add(f"smoothing={years}&name={'😀' * 59}{years}&fund={'😀' * 60}") for years in (2, 3, 4, 6)]
    assert ("too long" in said[0], "too long" in said[-1]) == (False, True)


@pytest.mark.parametrize("text", ["", "[]", '{"version": 2, "link": ""}', '{"version": 1, "link": "study=x&a.b=c"}'])
def test_a_damaged_store_is_left_until_the_user_starts_anew(tab, text):
    tab.memory[KEY] = text
    assert "is damaged" in tab.add("smoothing=3")
    assert "is damaged" in tab.open()
    assert tab.memory[KEY] == text
    assert "is damaged" not in tab.do("clear-decision")
    tab.do("undo-decision")
    assert tab.memory[KEY] == text


@pytest.mark.parametrize(
    ("link", "cause", "count"),
    [
        ("study=fund&a.name=X", "damaged", 0),
        ("v=1&study=payout", "damaged", 0),
        ("study=payout&a.name=X&choice=c", "choice", 1),
        ("study=payout&a.name=X&max_yearly_fall=9", "max_yearly_fall=9", 1),
        ("v=7&study=payout&a.name=X", "version 7", 1),
        ("study=payout&" + "&".join(f"{letter}.name=" for letter in "abcdefg"), "first six", 6),
    ],
)
def test_a_damaged_link_says_what_is_wrong(link, cause, count):
    decision, (message,) = read_decision(link)
    assert (cause in str(message), len(decision.entries)) == (True, count)


@pytest.mark.parametrize(
    "decision", [7, {}, {"link": ""}, {"link": "study=x&a.name=y"}, {"link": THEIRS, "reasons": 1}]
)
def test_a_file_with_a_damaged_decision_is_refused(decision):
    content = json.dumps({"format": "wvp-plans", "version": 2, "plans": [], "decision": decision}).encode()
    with pytest.raises(RefusedError, match="decision in the file is damaged"):
        read_file(content)


def test_without_a_decision_of_my_own_a_link_becomes_mine(client):
    tab = Tab(client)
    tab.open(THEIRS), tab.add("smoothing=3")
    assert tab.names[:2] == ["Theirs", "Too"]


def test_the_map_of_schemes_adds_its_best_design():
    page, link = PAGES["scheme-map"], "scenarios=100&max_cut_chance=0.2"
    found = wvp_core.run("scheme-map", scenarios=100, max_cut_chance=0.2)
    decision, _ = added(Decision(), page, link, "en", lambda *_: found)
    (plan,) = plans_in(decision)
    assert (plan.smoothing, plan.equity_share) == (found.best.smoothing, found.best.equity_share)
    assert (decision.study, plan.scenarios, plan.max_cut_chance) == ("scheme", 100, 0.2)


def test_any_name_in_a_link_is_shown_as_text(client):
    tab = Tab(client)
    said = tab.open(f"study=payout&a.name={'x' * 70}&b.name=%7B0%7D%00%3Cb%3E&c.name=&choice=b")
    assert (tab.names, "The choice is “{0} <b>”" in said) == (["x" * 60, "{0} <b>", "Plan C"], True)
