"""`wvp files`: what users have loaded, for whoever runs the server."""

import time
from collections.abc import Sequence
from datetime import UTC, datetime

import click

from wvp_core.base import store

from ..library.holdings import Holding, discard, holdings
from .console import BadInputError, CommandError, show

_DAY_SECONDS = 24 * 3600


@click.group()
def files() -> None:
    """List or prune the users' files in WVP_DATA_DIR."""


@files.command("list")
def list_files() -> None:
    """Show each stored file, the longest unused first."""
    found = _holdings()
    _show_table(found)
    show(f"{_counted(found)} in {store.data_folder()}.")


@files.command()
@click.option("--unused-for", "days", metavar="DAYS", help="Remove the files that nobody has used for this long.")
@click.option("--dry-run", is_flag=True, help="Only show what would be removed.")
def prune(days: str | None, dry_run: bool) -> None:
    """Remove unused files, for all their users and for good."""
    if days is None or not (days.isascii() and days.isdecimal() and len(days) < 7 and int(days) > 0):
        raise BadInputError("Give --unused-for a whole number of days, 1 or more, as in --unused-for 365.")
    before = time.time() - int(days) * _DAY_SECONDS
    unused = [each for each in _holdings() if each.used <= before]
    removed, faults = (unused, []) if dry_run or not unused else _discard(unused)
    _show_table(removed)
    show(f"{'Would remove' if dry_run else 'Removed'} {_counted(removed)} from {store.data_folder()}.")
    if faults:
        raise CommandError("\n".join(faults))


def _holdings() -> list[Holding]:
    try:
        return holdings()
    except OSError as error:
        raise CommandError(f"{store.data_folder()} cannot be read ({error.strerror}).") from None


def _discard(unused: Sequence[Holding]) -> tuple[list[Holding], list[str]]:
    # Imported here so that the other commands do not wait for Dash.
    from ..server import Settings, SettingsError
    from ..server.leftovers import erase_leftovers

    try:
        settings = Settings.from_environment()
    except SettingsError as error:
        raise BadInputError(str(error)) from None
    removed, faults = [], []
    for each in unused:
        try:
            removed += [each] if discard(each) else []
        except OSError as error:
            faults.append(f"The {each.kind} {each.file} cannot be removed ({error.strerror}).")
    return removed, faults + erase_leftovers(settings)


def _show_table(found: Sequence[Holding]) -> None:
    """Without the names that users gave, which are theirs."""
    line = "{:<12}  {:<32}  {:>9}  {:>5}  {}".format
    if found:
        show(line("kind", "hash", "MB", "users", "last used (UTC)"))
    for each in found:
        used = f"{datetime.fromtimestamp(each.used, UTC):%Y-%m-%d %H:%M}"
        show(line(each.kind, each.file, f"{each.size / store.MEGABYTE:,.2f}", each.shelves, used))


def _counted(found: Sequence[Holding]) -> str:
    size = sum(each.size for each in found) / store.MEGABYTE
    return f"{len(found):,} file{'s' * (len(found) != 1)} ({size:,.2f} MB)"
