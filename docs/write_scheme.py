"""`python -m docs.write_scheme` computes our rows beside Hoogovens' in method/scheme.md."""

import re
from pathlib import Path

import wvp_core

PAGE = Path(__file__).parent / "method" / "scheme.md"
# The followed ages on either side of those that Hoogovens publishes.
_AGES = (62, 67, 72, 77)
_NAME = "| WVP, `more-risk` |"


def rows() -> str:
    tables = wvp_core.run("scheme", preset="more-risk").further_tables()
    values, errors = tables["by_age"], tables["sampling_error_by_age"]
    lines = []
    for age in _AGES:
        cells = (
            f"{values.at[age, name]:.1%} ± {100 * errors.at[age, name]:.1f}" for name in ("cut_chance", "cut_size")
        )
        lines.append(f"{_NAME} {age} | {' | '.join(cells)} |\n")
    return "".join(lines)


if __name__ == "__main__":
    text = re.sub(f"({re.escape(_NAME)}.*\n)+", rows(), PAGE.read_text(encoding="utf-8"))
    PAGE.write_text(text, encoding="utf-8", newline="\n")
