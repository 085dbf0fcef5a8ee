"""The slides of a deck, in their order."""

from collections.abc import Sequence
from datetime import date
from io import BytesIO
from typing import Any

from wvp_core.base.language import Phrase, say

from ...charts.spec import Chart
from ...pages.panels import Panel
from ...text import words
from ...text.dated import disclaimer, written_date
from ..captions import notes, plan_title, with_fund
from ..pictures import Picture
from . import style, texts
from .contents import Contents
from .flow import Flow
from .style import BODY, Box
from .tables import SIZES, Cell
from .template import Deck
from .tiles import add_tiles
from .writing import Paragraph, add_text, write

_SMALL = 12
_VERDICT_COLOURS = {"holds": style.GREEN, "caution": style.AMBER, "fails": style.RED, "unknown": style.MUTED}


def deck_of(contents: Contents) -> bytes:
    return _Slides(contents).saved()


class _Slides:
    def __init__(self, contents: Contents) -> None:
        self._contents, self._page, self._language = contents, contents.page, contents.state.language
        self._title = self._say(self._page.full_title)
        plan = plan_title(self._page, contents.state)
        plan = texts.COMPARISON if plan is words.OWN_PLAN and contents.state.other else plan
        self._plan = self._say(with_fund(plan, contents.state))
        self._names = contents.plan_names
        self._deck = Deck(self._language, footer=f"{self._title} · {self._plan}")

    def saved(self) -> bytes:
        contents = self._contents
        self._cover()
        self._inputs()
        if not contents.is_overview:
            self._headlines()
            for group in contents.verdicts:
                self._verdicts(group)
        for chart, picture in contents.charts:
            self._chart(chart, picture)
        if not contents.is_overview:
            self._panels()
        self._source()
        return self._deck.saved(f"{self._title} · {self._plan}")

    def _say(self, phrase: Phrase | str) -> str:
        return say(phrase, self._language)

    def _flow(self, title: Phrase | str, columns: int = 1) -> Flow:
        return Flow(self._deck, self._say(title), self._say(texts.CONTINUED(title=self._say(title))), columns)

    def _heading(self, phrase: Phrase | str) -> Paragraph:
        return Paragraph(self._say(phrase), 16, style.NAVY, bold=True)

    def _cover(self) -> None:
        subtitle: Any = self._deck.add_cover(self._title).placeholders[1]
        made = f"{written_date(date.today(), self._language)} · WVP · {self._say(words.TAGLINE)}"
        write(subtitle.text_frame, [Paragraph(self._plan, 24, style.WHITE), Paragraph(made, 14, style.WHITE)], 24)

    def _inputs(self) -> None:
        written = self._contents.inputs
        if differing := [(name, values) for name, values in written if len(set(values)) > 1]:
            header = [Paragraph(name) for name in (self._say(texts.INPUT), *self._names)]
            rows = [[[Paragraph(text)] for text in (name, *values)] for name, values in differing]
            self._flow(texts.DIFFERENCES).add_table(header, rows)
        alike = [
            [[Paragraph(name)], [Paragraph(values[0], bold=True)]] for name, values in written if len(set(values)) == 1
        ]
        if alike:
            header = [Paragraph(self._say(name)) for name in (texts.INPUT, texts.VALUE)]
            self._flow(texts.IN_COMMON if differing else texts.INPUTS, columns=2).add_table(header, alike)

    def _headlines(self) -> None:
        flow = self._flow(texts.HEADLINES)
        add_tiles(flow, self._contents.headlines, alone=not notes(self._contents.results, self._language))
        self._notes(flow)

    def _notes(self, flow: Flow) -> None:
        if remarks := notes(self._contents.results, self._language):
            flow.add_text([self._heading(words.NOTES), *(Paragraph(remark, _SMALL) for remark in remarks)])

    def _verdicts(self, group: dict[str, Any]) -> None:
        compared = len(self._names) > 1
        names = [texts.CHECK, *(self._names if compared else [texts.OUTCOME, texts.REASON])]
        rows = []
        for check in group["checks"]:
            judged = [_judged(plan) for plan in check["plans"]]
            cells: list[Cell] = [*judged] if compared else [judged[0][:1], judged[0][1:]]
            rows.append([[Paragraph(check["name"], bold=True)], *cells])
        self._flow(group["title"]).add_table([Paragraph(self._say(name)) for name in names], rows)

    def _chart(self, chart: Chart, picture: Picture) -> None:
        slide = self._deck.add_slide(self._say(chart.title))
        measure = Paragraph(self._say(chart.measure), 16, style.MUTED)
        above = BODY._replace(height=measure.height(BODY.width))
        add_text(slide, above, [measure])
        bottom = BODY.bottom
        if said := chart.caveat or chart.note:
            note = Paragraph(self._say(said), _SMALL)
            bottom -= note.height(BODY.width)
            add_text(slide, BODY._replace(top=bottom, height=BODY.bottom - bottom), [note])
        scale = min(BODY.width / picture.width, (bottom - above.bottom - 8) / picture.height)
        width, height = picture.width * scale, picture.height * scale
        box = Box((style.WIDTH - width) / 2, (above.bottom + bottom - height) / 2, width, height)
        shape: Any = slide.shapes.add_picture(BytesIO(picture.png), *box.lengths)
        described = texts.PICTURE(title=chart.title, measure=chart.measure, x=chart.x_name)
        shape.element.nvPicPr.cNvPr.set("descr", self._say(described))

    def _panels(self) -> None:
        """A panel of which each passage leads to another page is a signpost, and stays behind."""
        by_title: dict[str, dict[str, Panel]] = {}
        for name, result in zip(self._names, self._contents.results, strict=True):
            for panel in self._page.panels(result):
                if panel.table or not all(passage.link for passage in panel.passages):
                    by_title.setdefault(self._say(panel.title), {})[name] = panel
        for title, panels in by_title.items():
            flow = self._flow(title)
            size = 14 if any(panel.table for panel in panels.values()) else 18
            said = {name: [self._say(each.text) for each in panel.passages] for name, panel in panels.items()}
            flow.add_text([Paragraph(text, size) for text in self._merged(said)])
            tables = {name: [[*map(self._say, row)] for row in panel.table] for name, panel in panels.items()}
            first = next(iter(tables.values()))
            if [*tables.values()] == [first] * len(self._names):
                _add_figures(flow, first)
            else:
                for name, table in tables.items():
                    _add_figures(flow, table, corner=name)

    def _merged(self, said: dict[str, list[str]]) -> list[str]:
        """What holds for every plan is said once; the rest says for which."""
        return list(
            dict.fromkeys(
                text if all(text in said.get(other, ()) for other in self._names) else f"{name} – {text}"
                for name, own in said.items()
                for text in own
            )
        )

    def _source(self) -> None:
        contents, flow = self._contents, self._flow(texts.SOURCE)
        flow.add_text([self._heading(texts.REOPEN), Paragraph(contents.link, link=contents.link)])
        methods = zip(self._names, map(self._page.method, contents.results), strict=True)
        method = self._merged({name: [self._say(phrase)] for name, phrase in methods})
        flow.add_text([self._heading(texts.METHOD), *map(Paragraph, method)])
        if contents.is_overview:
            self._notes(flow)
        flow.add_text([Paragraph(disclaimer(self._language), _SMALL, style.MUTED)])


def _judged(verdict: dict[str, Any]) -> Cell:
    """The outcome, then its reason."""
    reason = " ".join([verdict["why"], *([verdict["detail"]["text"]] if verdict["detail"] else [])])
    outcome = Paragraph(verdict["word"].capitalize(), colour=_VERDICT_COLOURS[verdict["state"]], bold=True)
    return [outcome, Paragraph(reason)]


def _add_figures(flow: Flow, table: Sequence[Sequence[str]], corner: str = "") -> None:
    """`corner` names the plan, if each has a table of its own. Those are small, to share a slide."""
    if not table:
        return
    header, *rows = ([Paragraph(text, right=bool(column)) for column, text in enumerate(row)] for row in table)
    if corner:
        header[0] = Paragraph(f"{corner} – {table[0][0]}")
    flow.add_table(header, [[[cell] for cell in row] for row in rows], [_SMALL] if corner else SIZES)
