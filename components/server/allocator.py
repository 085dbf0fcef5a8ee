"""Keeps the resident size of a server near what it holds."""

import ctypes
import os
import platform

_M_ARENA_MAX = -8


def share_one_heap() -> None:
    """glibc gives each thread a heap, which then stays as large as that thread's largest simulation.

    Call this before the threads start. They take turns under the GIL anyway, so they hardly wait for one another.
    """
    if platform.libc_ver()[0] == "glibc" and "MALLOC_ARENA_MAX" not in os.environ:
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
