"""The files that need no picture from the browser."""

from dataclasses import dataclass

from wvp_core.base.language import Text

from ..export.captions import file_name
from ..export.csv_file import chart_csv
from ..export.workbook import Subject, workbook_of
from ..pages.page import FileNames
from .scene import Scene

_WORKBOOK = Text("workbook", "werkmap")
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@dataclass(frozen=True)
class Download:
    name: str
    type: str
    content: bytes


def csv_file(scene: Scene, name: str) -> Download | None:
    """None if no chart of that name is in view."""
    if not (found := scene.charts().get(name)):
        return None
    topic, chart = found
    content = chart_csv(chart, scene.state.language, scene.caveats)
    return Download(f"{file_name(scene.page, scene.state, topic)}.csv", "text/csv", content)


def workbook_file(scene: Scene, files: FileNames, site: str) -> Download:
    content = workbook_of(Subject(scene.page, scene.state, scene.charted, files, site))
    return Download(f"{file_name(scene.page, scene.state, _WORKBOOK)}.xlsx", _XLSX, content)
