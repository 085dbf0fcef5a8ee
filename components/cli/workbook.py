"""A result as an Excel workbook, with numbers as numbers."""

from io import BytesIO
from typing import Any

import pandas as pd

from wvp_core import __version__
from wvp_core.results import Result

from .report import report_of

# Text stays text, even where it starts like a formula or a link.
_OPTIONS = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}


def as_workbook(result: Result[Any]) -> bytes:
    report = report_of(result)
    inputs = {"study": result.study, "version": __version__, **result.given_inputs()}
    sheets = {
        **{title: table.reset_index() for title, table in report.tables.items()},
        "Results": pd.DataFrame(list(report.figures.items()), columns=["result", "value"]),
        "Verdicts": pd.DataFrame(report.verdicts, columns=["check", "holds", "reason"]),
        "Inputs": pd.DataFrame(list(inputs.items()), columns=["input", "value"]),
        "Notes": pd.DataFrame({"note": result.notes}),
    }
    content = BytesIO()
    with pd.ExcelWriter(content, engine="xlsxwriter", engine_kwargs={"options": _OPTIONS}) as writer:
        for title, table in sheets.items():
            if not table.empty:
                table.to_excel(writer, sheet_name=title, index=False, freeze_panes=(1, 0))
                writer.sheets[title].autofit()
    return content.getvalue()
