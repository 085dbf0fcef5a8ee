from io import BytesIO
from zipfile import ZipFile

import pytest

from components.pages import PAGES
from components.state.actions import Action
from components.state.link import read_link
from components.view.answer import Question, answer
from components.view.downloads import study_files
from components.view.scene import scene_of
from wvp_core.my_fund.basis import Fund

PAGE = PAGES["payout"]
OURS = Fund("Ours").changed({"costs": 0.003, "age": 70})


def compute(study, plan):
    return study.compute(plan)


def view(link="", own=OURS, **action):
    return answer(PAGE, Question(link=link, action=Action(**action) if action else None), compute, own=own)


def exports(shown):
    """A file is made of the link alone."""
    scene = scene_of(PAGE, read_link(PAGE, shown["link"], "en")[0], compute)
    files = study_files(scene, lambda _: {}, "http://localhost/")
    workbook = ZipFile(BytesIO(files.workbook().content))
    header = files.csv("income").content.decode().splitlines()[0]
    return [shown["footer"][-1], header, workbook.read("xl/sharedStrings.xml").decode()]


@pytest.mark.parametrize("own", [OURS, None])
def test_every_export_names_the_fund_and_what_was_changed_of_its_basis(own):
    start = view()["link"]
    kept = view(start, own, kind="slide", field="smoothing", value="2")
    assert all("Ours" in said and "changed here" not in said for said in exports(kept))

    changed = view(view(start, own, kind="set", value="costs=0.01&age=68")["link"], own)
    assert all("Ours (changed here: costs, typical age)" in said for said in exports(changed))
    assert changed["fund"]["text"].startswith("Changed here: costs, typical age.")
    assert changed["charts"][0]["file_name"].startswith("wvp-Ours-changed-")
    assert all("changed=costs%2Cage" in link for link in [changed["story"]["links"][0], changed["tabs"]["plan-map"]])


def test_back_on_the_basis_nothing_is_called_changed():
    changed = view(view()["link"], kind="set", value="costs=0.01")["link"]
    for action in [{"kind": "fund"}, {"kind": "reset"}, {"kind": "set", "value": "costs=0.003"}]:
        assert "changed" not in view(changed, **action)["link"]
    assert "changed" not in view("v=1&changed=costs", None)["link"]
    assert "changed" not in view("v=1&fund=Theirs&changed=nonsense,members", None)["link"]
