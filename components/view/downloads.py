"""The files that a page gives, whether it shows a study or a decision."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from wvp_core.base.language import Language, Text, joined
from wvp_core.scenarios.cp2022.model_set import NOT_DNBS_SET

from ..charts.spec import Chart
from ..decision.comparison import Comparison, compared
from ..decision.record import PATH, language_of, read_decision
from ..export import texts
from ..export.captions import file_name
from ..export.csv_file import chart_csv
from ..export.deck import deck_of
from ..export.outline import decision
from ..export.outline.blocks import Outline
from ..export.outline.sections import Drawn
from ..export.outline.study import study_outline
from ..export.paper import paper_of
from ..export.pictures import Picture
from ..export.workbook import Subject, workbook_of
from ..export.workbook.decision import decision_workbook
from ..pages import PAGES
from ..pages.page import FileNames
from ..state.actions import Compute
from ..state.link import read_link, write_link
from .scene import Scene, scene_of

_WORKBOOK = Text("workbook", "werkmap")
_OFFICE = "application/vnd.openxmlformats-officedocument"
# By route: the topic in the file's name, its suffix and type, and what renders it.
_PAPERS: dict[str, tuple[Text, str, str, Callable[[Outline], bytes]]] = {
    "deck": (Text("slides", "presentatie"), "pptx", f"{_OFFICE}.presentationml.presentation", deck_of),
    "paper": (Text("paper", "notitie"), "html", "text/html", paper_of),
}


@dataclass(frozen=True)
class Download:
    name: str
    type: str
    content: bytes


@dataclass(frozen=True, kw_only=True)
class Files:
    """`charts` are those in view, with their topics. `link` is what follows the question mark in the page's address."""

    language: Language
    link: str
    charts: Mapping[str, tuple[Text, Chart]]
    caveats: Sequence[Text]
    named: Callable[[Text], str]
    outline: Callable[[Drawn, str], Outline]
    book: Callable[[], bytes]

    def csv(self, name: str) -> Download | None:
        """None if no chart of that name is in view."""
        if name not in self.charts:
            return None
        topic, chart = self.charts[name]
        return Download(f"{self.named(topic)}.csv", "text/csv", chart_csv(chart, self.language, self.caveats))

    def workbook(self) -> Download:
        return Download(f"{self.named(_WORKBOOK)}.xlsx", f"{_OFFICE}.spreadsheetml.sheet", self.book())

    def paper(self, kind: str, pictures: Mapping[str, Picture], address: str) -> Download:
        topic, suffix, media_type, render = _PAPERS[kind]
        drawn = [(chart, pictures[name]) for name, (_, chart) in self.charts.items()]
        outline = self.outline(drawn, f"{address}?{self.link}")
        return Download(f"{self.named(topic)}.{suffix}", media_type, render(outline))


def study_files(scene: Scene, files: FileNames, site: str) -> Files:
    subject = Subject(scene.page, scene.state, scene.charted, files, site)
    return Files(
        language=scene.state.language,
        link=write_link(scene.page, scene.state),
        charts=scene.charts(),
        caveats=scene.caveats,
        named=partial(file_name, scene.page, scene.state),
        outline=partial(study_outline, subject),
        book=partial(workbook_of, subject),
    )


def decision_files(comparison: Comparison, files: FileNames, site: str) -> Files:
    subject, funds = decision.subject_of(comparison, files, site), decision.funds(comparison)
    link = f"{comparison.decision.link}&lang={comparison.language}"
    basis = [joined([texts.BASIS, funds], ": ")] if funds else []
    return Files(
        language=comparison.language,
        link=link,
        charts=comparison.charts(),
        caveats=basis + [note for note in comparison.notes if note == NOT_DNBS_SET],
        named=partial(decision.decision_file_name, comparison),
        outline=partial(decision.decision_outline, comparison, subject),
        book=partial(decision_workbook, comparison, subject, f"{site}{PATH}?{link}"),
    )


def files_of(
    page: str, link: str, compute: Compute, files: FileNames, site: str, *, reasons: str = "", language: Language = "en"
) -> Files | None:
    """None for a decision without plans. `language` is for a link without one. May raise `PostponedError`."""
    if page != PATH:
        return study_files(scene_of(PAGES[page], read_link(PAGES[page], link, language)[0], compute), files, site)
    written, _ = read_decision(link, reasons)
    if not written.entries:
        return None
    return decision_files(compared(written, language_of(link, language), compute, files), files, site)
