"""Small JSON files that several processes share. A reader sees the whole of one, or nothing."""

import json
import secrets
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

_VERSION = 1
_ATTEMPTS = 20


def write_record(path: Path, **content: object) -> None:
    draft = path.with_name(f"{secrets.token_hex(8)}.draft")
    try:
        draft.write_text(json.dumps({"version": _VERSION, **content}), encoding="utf-8")
        for _ in range(_ATTEMPTS):
            # Windows does not replace a file while another process reads it.
            with suppress(PermissionError):
                draft.replace(path)
                return
            time.sleep(0.01)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def read_record(path: Path) -> dict[str, Any] | None:
    """None for one that is missing, damaged or of a later release."""
    try:
        record = json.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return None
    return record if isinstance(record, dict) and record.get("version") == _VERSION else None
