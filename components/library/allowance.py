"""How many bytes of files one browser may have, and all of them together."""

from dataclasses import dataclass

from wvp_core.base.store import MEGABYTE

USER_FILES_MB = 3000
ALL_FILES_MB = 20_000


@dataclass(frozen=True)
class Allowance:
    """`origin` stands for the visitor's network address, which outlasts a cookie. It is empty if that is not known."""

    own: int = USER_FILES_MB * MEGABYTE
    total: int = ALL_FILES_MB * MEGABYTE
    origin: str = ""
