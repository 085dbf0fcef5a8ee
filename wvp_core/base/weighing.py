"""How many bytes an object keeps alive."""

import gc
import mmap
import sys
from types import BuiltinFunctionType, FunctionType, ModuleType

import numpy as np

# By `id`, what several values may share, or what may grow: buffers and instances, each with its bytes.
Parts = dict[int, tuple[object, int]]

_ATOMS = frozenset({str, bytes, int, float, bool, type(None)})
_CONTAINERS = frozenset({dict, list, tuple, set, frozenset})
# Code stays whatever is kept. The system takes back the pages of a mapped file when it needs them.
_WEIGHTLESS = (type, ModuleType, BuiltinFunctionType, mmap.mmap)


def weigh(*values: object) -> tuple[int, Parts]:
    """The bytes of the plain data, and the other parts. A view weighs as much as the whole array behind it."""
    plain_bytes, waiting = 0, list(values)
    parts: Parts = {}
    seen: dict[int, object] = {}
    while waiting:
        if id(value := waiting.pop()) in seen:
            continue
        seen[id(value)] = value
        if type(value) in _ATOMS:
            plain_bytes += sys.getsizeof(value)
        elif type(value) in _CONTAINERS:
            plain_bytes += sys.getsizeof(value)
            # The collector does not name keys that are text.
            waiting += [*value, *value.values()] if isinstance(value, dict) else gc.get_referents(value)
        elif isinstance(value, FunctionType):
            waiting += value.__closure__ or ()
        elif not isinstance(value, _WEIGHTLESS):
            # An array's own size includes its buffer only if it owns that. pandas would add up its arrays.
            is_array = isinstance(value, np.ndarray)
            parts[id(value)] = value, sys.getsizeof(value) if is_array else object.__sizeof__(value)
            waiting += _held_by(value)
    return plain_bytes, parts


def _held_by(value: object) -> list[object]:
    if isinstance(value, np.ndarray):
        return [value.base, *(value.flat if value.dtype == object else ())]
    return gc.get_referents(value)
