import json
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wvp_core
from components.pages import PAGES
from components.state.link import write_link
from components.view.answer import Question, answer
from tests.components.state.test_link import states


def view_of(link, study="payout"):
    page = PAGES[study]
    return answer(page, Question(link=link, tables=page.views), lambda study, inputs: study.compute(inputs))


def chart_of(link, name):
    return next(chart for chart in view_of(link)["charts"] if chart["name"] == name)


@pytest.mark.parametrize("study", PAGES)
@settings(max_examples=settings().max_examples // 4)
@given(data=st.data())
def test_every_state_has_a_whole_view(study, data):
    state = data.draw(states(PAGES[study]))
    # A drawn name may itself look like an unfilled gap or a NaN.
    state = replace(state, name=state.name and "{A}", other_name=state.other_name and "{0")
    view = view_of(write_link(PAGES[study], state), study)
    text = json.dumps(view, allow_nan=False)
    assert not re.search(r"(?<!%)\{[a-z_]+\}|\bnan\b|\bNaN\b|\binf\b", text)
    assert all(chart["figure"]["data"] and len(chart["table"]) > 1 for chart in view["charts"])


@pytest.mark.parametrize("page", PAGES.values(), ids=PAGES)
def test_every_input_and_preset_is_on_the_page(page):
    assert sorted(page.fields) == sorted(page.labels) == sorted(page.study.model.declared())
    # A preset that changes nothing needs no button beside that of the defaults.
    needed = {name for name, preset in page.study.presets.items() if preset.against} | {
        name for name in page.study.presets if dict(page.study.defaults(name)) != dict(page.study.defaults())
    }
    assert {None, *needed} <= {example.preset for example in page.examples.values()} <= {None, *page.study.presets}


@pytest.mark.parametrize(
    ("chart", "trace", "column", "result"),
    [
        ("income", "p5", "Bad weather (5%)", "p5"),
        ("decline", "total", "Fixed decline", "decline"),
        ("risk", "bad", "Bad weather (5%)", "bad_weather_change"),
        ("equity", "share", "Equities", "equity_share"),
        ("absorption", "taken", "Share taken", "absorption"),
    ],
)
def test_chart_table_and_frame_put_a_number_in_the_same_year(chart, trace, column, result):
    expected = wvp_core.run("payout", real=True).to_frame()[result].dropna() * (1 if chart == "income" else 100)
    shown = chart_of("real=true", chart)
    line = next(each for each in shown["figure"]["data"] if each["name"] == trace)
    assert dict(zip(line["x"], line["y"], strict=True)) == pytest.approx(expected.to_dict(), abs=1e-6)
    header, *rows = shown["table"]
    cells = {int(row[0]): row[header.index(column)].strip("€%").replace("−", "-") for row in rows}
    written = {year: float(cell) for year, cell in cells.items() if cell}
    assert written == pytest.approx(expected.to_dict(), abs={"income": 0.5, "decline": 0.005}.get(chart, 0.05))


def test_real_terms_reach_the_headlines_and_the_footer():
    view = view_of("real=true")
    values = {headline["name"]: headline["values"] for headline in view["headlines"]}
    # 316.40 / 1.02^19, 0.98853 / 1.02 − 1, and 0.88906 / 1.02 − 1
    assert (values["last_p5"], values["bad_weather_change"]) == (["€217"], ["−3.1%"])
    assert view["headlines"][-1]["detail"] == "without spreading −12.8%"
    assert "Inflation: 2%" in view["footer"][0]


def test_plans_of_different_lengths_share_one_table():
    header, *rows = chart_of("years=3&b.years=5", "income")["table"]
    assert [row[0] for row in rows] == ["0", "1", "2", "3", "4"]
    assert rows[4][header.index("A: median")] == ""
    assert rows[4][header.index("B: median")].startswith("€")


def test_the_second_plan_has_a_ceiling_only_where_that_differs():
    def traces(link):
        return [trace["name"] for trace in chart_of(link, "decline")["figure"]["data"]]

    assert "B ceiling" not in traces("b.smoothing=1")
    assert "B ceiling" in traces("b.rate=0.034")


@pytest.mark.parametrize("link", ["policy=constant", "b.policy=glide"])
def test_an_approximation_is_owned_up_to(link):
    assert "approximation (36)" in chart_of(link, "income")["note"]
    assert "Approximation (36)" in view_of(link)["footer"][-1]


def test_an_export_of_the_base_case_says_that_it_is_the_papers_example():
    assert view_of("")["footer"][-1].startswith("Example from Netspar 86. Exact")
    assert view_of("rate=0.02")["footer"][-1].startswith("Your own plan.")


def test_a_plan_by_age_and_a_plan_by_year_share_one_axis():
    figure = chart_of("preset=netherlands-today&b.life_table=none", "income")["figure"]
    assert {trace["x"][0] for trace in figure["data"]} == {0}
    assert figure["layout"]["xaxis"]["title"]["text"] == "years after retirement"
