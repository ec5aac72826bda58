"""Another program's answer, as the file that the judges read."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any


def as_file(
    what: str, answer: Any, is_bytewise: bool, raw: Sequence[bytes] | None
) -> bytes | os.PathLike[str]:
    """`raw` has the two bytes of a word's letters, and the characters that show them."""
    if isinstance(answer, os.PathLike):
        return answer
    if what == "bwt":
        if isinstance(answer, str):
            return answer.encode("latin-1" if is_bytewise else "utf-8", "backslashreplace")
        letters = answer if isinstance(answer, bytes) else bytes(iter(answer))
        if raw is None:
            return letters
        shown = dict(zip(raw[0], raw[1].decode()))
        return letters.decode("latin-1").translate(shown).encode()
    if isinstance(answer, bytes):
        return answer
    if isinstance(answer, str) or what == "count":
        return str(answer).encode()
    rows = answer.tolist() if hasattr(answer, "tolist") else answer
    if what == "lz77":
        rows = (" ".join(map(str, row[:3])) for row in rows)
    return "\n".join(map(str, rows)).encode()
