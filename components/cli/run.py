"""`wvp run`: one study, from arguments to a table or a file."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click

from wvp_core import InputError
from wvp_core.base.errors import shortened
from wvp_core.base.store import progress_for
from wvp_core.declare.results import Result
from wvp_core.declare.study import Study
from wvp_core.my_fund.running import open_fund, run_on
from wvp_core.studies import STUDIES, study_named

from .console import BadInputError, StoppedError, show
from .formats import FORMATS
from .progress import import_bar, with_bar

_CONSOLE = "-"


@click.command(add_help_option=False, epilog=f"Studies: {', '.join(STUDIES)}. `wvp run STUDY --help` lists its inputs.")
@click.argument("study_name", metavar="STUDY", required=False)
@click.argument("assignments", metavar="[NAME=VALUE]...", nargs=-1)
@click.option(
    "--format",
    "format_name",
    metavar=f"[{'|'.join(FORMATS)}]",
    type=str.lower,
    help="By default a table, or what the name of the output file says.",
)
@click.option("--fund", metavar="FILE", help="Compute on the basis in this file, which the page My fund exports.")
@click.option("--output", metavar="FILE", default=_CONSOLE, help="Write to this file, not to the console.")
@click.option("-h", "--help", "wants_help", is_flag=True, help="Show this message and exit.")
@click.pass_context
def run(
    context: click.Context,
    study_name: str | None,
    assignments: tuple[str, ...],
    format_name: str | None,
    fund: str | None,
    output: str,
    wants_help: bool,
) -> None:
    """Compute a study, as in `wvp run payout smoothing=5`.

    Rates and shares are fractions: 0.2, 0,2 and 20% are the same.
    """
    try:
        study = None if study_name is None else study_named(study_name)
        if wants_help:
            show(context.get_help() + ("" if study is None else "\n\n" + _inputs_help(study)))
        elif study is None:
            raise BadInputError(f"Name a study: choose from {', '.join(STUDIES)}.")
        else:
            format_name = _chosen_format(format_name, output)
            progress_for.set(import_bar)
            study, given = with_bar(study), _named_values(assignments)
            _deliver(study.run(given) if fund is None else run_on(open_fund(fund), study, given), format_name, output)
    except InputError as error:
        raise BadInputError(str(error)) from None
    except KeyboardInterrupt:
        raise StoppedError("Stopped before the end.") from None


def _named_values(assignments: Iterable[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for assignment in assignments:
        name, equals, value = (part.strip() for part in assignment.partition("="))
        if not name or not equals:
            raise BadInputError(f"'{shortened(assignment)}' is not allowed: write name=value, without spaces.")
        if name in values:
            raise BadInputError(
                f"{shortened(name)} is given twice, as {shortened(values[name])} and {shortened(value)}: give it once."
            )
        values[name] = value
    return values


def _chosen_format(format_name: str | None, output: str) -> str:
    # Click's own check of a choice would answer with four lines.
    if format_name is not None and format_name not in FORMATS:
        raise BadInputError(f"--format {shortened(format_name)} is not allowed: choose from {', '.join(FORMATS)}.")
    by_suffix = {form.suffix: name for name, form in FORMATS.items()}
    suffix = Path(output).suffix.lower()
    if format_name is None and suffix and suffix not in by_suffix:
        raise BadInputError(
            f"--output {output} does not tell the format: end it in one of {', '.join(by_suffix)}, or give --format."
        )
    format_name = format_name or by_suffix.get(suffix, "table")
    if format_name == "xlsx" and output == _CONSOLE:
        raise BadInputError("--format xlsx needs a file: add --output results.xlsx.")
    return format_name


def _deliver(result: Result[Any], format_name: str, output: str) -> None:
    form = FORMATS[format_name]
    content = form.write(result)
    if output == _CONSOLE:
        show(content.decode().removesuffix("\n"))
    else:
        try:
            Path(output).write_bytes(content)
        except OSError as error:
            raise BadInputError(
                f"--output {output} cannot be written ({error.strerror}): "
                "name a file in a folder that exists, and close it if it is open."
            ) from None
    if not form.holds_notes:
        for note in result.notes:
            show(f"Note: {note}", err=True)


def _inputs_help(study: Study[Any, Any]) -> str:
    defaults = study.defaults()
    rows = [
        (f"{name}={field.write(getattr(defaults, name))}", str(field.allowed))
        for name, field in study.model.declared().items()
    ]
    if study.presets:
        rows.append(("preset", f"other defaults; choose from {', '.join(study.presets)}"))
    formatter = click.HelpFormatter()
    with formatter.section(f"Inputs of {study.name}, with their defaults"):
        formatter.write_dl(rows)
    return formatter.getvalue().rstrip()
