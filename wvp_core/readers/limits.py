"""How large a file may be, also once it is unzipped."""

from ..base.store import MEGABYTE

SMALL_FILE_LIMIT = 50 * MEGABYTE
SCENARIO_SET_LIMIT = 2000 * MEGABYTE
