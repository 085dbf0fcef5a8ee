"""Keeps the results of studies. Whatever goes wrong with the store, the result is computed instead."""

import hashlib
import hmac
import json
import logging
import pickle
import time
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import Any

from flask_caching.backends.base import BaseCache

import wvp_core
from wvp_core.base.store import readings
from wvp_core.base.work import PostponedError
from wvp_core.declare.inputs import Inputs
from wvp_core.declare.study import Study

_log = logging.getLogger(__name__)

_SEAL_BYTES = hashlib.sha256().digest_size
PAUSE_SECONDS = 5


def code_digest(source: Path = Path(wvp_core.__file__).parent) -> str:
    """Changes with the computation, so that an edited checkout or an upgrade never gets old results."""
    digest = hashlib.sha256(" ".join([wvp_core.__version__, *map(version, ["numpy", "pandas", "pydantic"])]).encode())
    for path in sorted(source.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.relative_to(source).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()


# Taken as the code is loaded: a job may begin long after that.
_CODE = code_digest()


def _key(study: Study[Any, Any], inputs: Inputs) -> str:
    """Ends in the tags of the files, by which an entry is found when one of them is deleted."""
    left_out, files = set(study.judging.fields) if study.judging else None, readings([inputs])
    named = [_CODE, study.name, inputs.model_dump(mode="json", exclude=left_out), files]
    digest = hashlib.sha256(json.dumps(named, sort_keys=True).encode()).hexdigest()
    return "_".join([digest, *sorted({tag for tag, _ in files})])


class ResultCache:
    """An entry is a seal and a pickle. Nothing is unpickled unless its seal is right."""

    def __init__(self, store: BaseCache, secret: str = "", clock: Callable[[], float] = time.monotonic) -> None:
        self._store = store
        self._secret = secret.encode()
        self._clock = clock
        self._paused_until = float("-inf")

    def compute(self, study: Study[Any, Any], inputs: Inputs) -> Any:
        result = self.find(study, inputs)
        if result is None:
            files = readings([inputs])
            result = study.compute(inputs)
            key = _key(study, inputs)
            # Not if a file was deleted or read anew meanwhile.
            if readings([inputs]) == files:
                self._attempt(lambda: self._write(key, result))
        return result

    def at_once(self, study: Study[Any, Any], inputs: Inputs) -> Any:
        """For a request, which must not wait for long work."""
        if not study.is_long(inputs):
            return self.compute(study, inputs)
        if (result := self.find(study, inputs)) is None:
            raise PostponedError
        return result

    def find(self, study: Study[Any, Any], inputs: Inputs) -> Any:
        key = _key(study, inputs)
        result = self._attempt(lambda: self._read(key))
        return study.judging.apply(result, inputs) if study.judging and result is not None else result

    def _read(self, key: str) -> Any:
        if (entry := self._store.get(key)) is None:
            return None
        seal, content = entry[:_SEAL_BYTES], entry[_SEAL_BYTES:]
        if not hmac.compare_digest(seal, self._seal(key, content)):
            _log.warning("Cache entry %s is corrupt and is computed again.", key)
            return None
        return pickle.loads(content)

    def _write(self, key: str, result: Any) -> None:
        content = pickle.dumps(result, pickle.HIGHEST_PROTOCOL)
        if not self._store.set(key, self._seal(key, content) + content):
            raise OSError("an entry could not be written")

    def _seal(self, key: str, content: bytes) -> bytes:
        """Covers the key too, so that one plan's entry cannot pass for another's. Without a secret it is a checksum."""
        return hmac.digest(self._secret, key.encode() + content, "sha256")

    def _attempt(self, use: Callable[[], Any]) -> Any:
        """After a failure the store is left alone for a while, so that not every request waits for its time-out."""
        if self._clock() < self._paused_until:
            return None
        try:
            return use()
        except Exception as error:
            self._paused_until = self._clock() + PAUSE_SECONDS
            _log.warning("The cache is skipped for %d s: %s: %s", PAUSE_SECONDS, type(error).__name__, error)
            return None
