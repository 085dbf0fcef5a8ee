"""`python -m benchmarks [PART]...` prints a table of figures, and fails if one misses its target."""

import sys
from collections.abc import Callable, Iterable

from . import (
    choosing,
    collective,
    computation,
    economy,
    first_load,
    imports,
    lifecycle,
    members,
    page,
    scheme,
    solidarity,
)
from .report import HEADER, Figure

PARTS: dict[str, Callable[[], Iterable[Figure]]] = {
    "page": page.figures,
    "first-load": first_load.figures,
    "computation": computation.figures,
    "choosing": choosing.figures,
    "collective": collective.figures,
    "solidarity": solidarity.figures,
    "lifecycle": lifecycle.figures,
    "scheme": scheme.figures,
    "economy": economy.figures,
    "imports": imports.figures,
    "members": members.figures,
}


def main(names: list[str]) -> int:
    if unknown := [name for name in names if name not in PARTS]:
        sys.exit(f"There is no part {unknown[0]}; choose from {', '.join(PARTS)}.")
    print(HEADER)
    met = True
    for name in names or PARTS:
        for figure in PARTS[name]():
            print(figure.row(), flush=True)
            met &= figure.met
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
