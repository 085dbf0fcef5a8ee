"""Two settings that make the books faster, and change no result."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

_BUFFER = 1024
_ROOM = 30_000_000


@contextmanager
def tuned() -> Iterator[None]:
    """For work on rows of a few thousand scenarios."""
    # Once a block this large has been freed, glibc keeps the books' memory for the next run instead of returning it.
    np.empty(_ROOM, dtype=np.uint8)
    with np.errstate():
        # numpy copies rows that are shorter than its buffer before it broadcasts them.
        np.setbufsize(_BUFFER)
        yield
