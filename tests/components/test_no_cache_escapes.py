"""A cache in memory uses `wvp_core.base.memory`, unless it is listed here with the reason why it cannot grow."""

import ast
import gc
import sys
from collections import deque
from pathlib import Path
from types import CellType, FunctionType

from components.pages import PAGES
from components.server import Settings, create_app
from tests.callbacks import outputs_of, page_call

ROOT = Path(__file__).parents[2]
UNBOUNDED = {"cache", "lru_cache", "cached_property", "cachetools", "DictCache", "SimpleCache"}
OUTSIDE = {
    "wvp_core/base/memory.py": ["cached_property"],  # `lazy` itself
    "wvp_core/base/units.py": ["cache"],  # the patterns of numbers in the source
    "wvp_core/declare/inputs.py": ["cache"],  # the models
    "wvp_core/facts/built_in_table.py": ["cache"],  # one table
    "wvp_core/payout/payout/risk_link.py": ["cache"],  # ends with the call
    "components/pages/page.py": ["cached_property"],  # the pages
    "components/export/deck/tables.py": ["cached_property"] * 3,  # ends with the export
    "components/export/workbook/formulas/model.py": ["cached_property"] * 2,  # ends with the export
}


def uses_in(source):
    tree = ast.parse(source)
    imported = {
        alias.asname or alias.name: alias.name if alias.name in UNBOUNDED else "cachetools"
        for node in ast.walk(tree)
        if isinstance(node, ast.Import | ast.ImportFrom)
        for alias in node.names
        if alias.name in UNBOUNDED or getattr(node, "module", "") == "cachetools"
    }
    return [
        imported[node.id] if isinstance(node, ast.Name) else node.attr
        for node in ast.walk(tree)
        if (isinstance(node, ast.Name) and node.id in imported)
        or (isinstance(node, ast.Attribute) and node.attr in UNBOUNDED and ast.unparse(node.value) == "functools")
    ]


def test_no_other_cache_is_declared():
    assert uses_in("from functools import lru_cache as l\nl(f)\nfunctools.cache(f)") == ["lru_cache", "cache"]
    sources = [path for package in ("wvp_core", "components") for path in (ROOT / package).rglob("*.py")]
    found = {path.relative_to(ROOT).as_posix(): uses_in(path.read_text(encoding="utf-8")) for path in sources}
    assert {path: uses for path, uses in found.items() if uses} == OUTSIDE


def items_held():
    """By module, the items in all containers that its globals, their closures and its own objects lead to."""
    ours, seen, held = ("wvp_core", "components"), set(), {}
    for name, module in sorted(sys.modules.items()):
        waiting = list(vars(module).values()) if name.startswith(ours) else []
        while waiting:
            if id(value := waiting.pop()) in seen:
                continue
            seen.add(id(value))
            if isinstance(value, dict | list | set | deque):
                held[name] = held.get(name, 0) + len(value)
            if isinstance(value, FunctionType):
                waiting += [*(value.__closure__ or ()), *(value.__defaults__ or ())]
            elif isinstance(value, type):
                waiting += vars(value).values() if value.__module__.startswith(ours) else ()
            elif isinstance(value, CellType | dict | list | set | deque | tuple) or type(value).__module__.startswith(
                ours
            ):
                waiting += gc.get_referents(value)
    return held


def test_with_a_bound_of_nothing_new_plans_leave_nothing(tmp_path, monkeypatch):
    """Finds a cache that is a plain dict or list."""
    monkeypatch.setenv("WVP_MEMORY_MB", "0")
    client = create_app(Settings(cache_dir=tmp_path, cache_mb=0)).server.test_client()

    def visit(number):
        wanted = {"seed": number, "scenarios": 20 + number, "capital": 100_000 + number, "scenario_set": "cp2022"}
        for name, page in PAGES.items():
            own = page.study.model.declared().keys() & (wanted.keys() - {"scenario_set"} if number % 2 else wanted)
            outputs_of(client, page_call(name, "&".join(["v=1", *(f"{key}={wanted[key]}" for key in own)])))

    visit(2)
    visit(3)
    before = items_held()
    visit(4)
    assert {name: count for name, count in items_held().items() if count > before.get(name, 0)} == {}
