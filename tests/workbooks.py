"""Exports a workbook as the page does, without a server."""

from components.export.workbook import Subject, workbook_of
from components.pages import PAGES
from components.state.link import read_link
from components.view.scene import scene_of


def scene_for(study, link):
    state, messages = read_link(PAGES[study], link, "en")
    assert not messages
    return scene_of(PAGES[study], state, lambda study, plan: study.compute(plan))


def exported(scene, files=lambda _: {}):
    return workbook_of(Subject(scene.page, scene.state, scene.charted, files, "http://localhost/"))
