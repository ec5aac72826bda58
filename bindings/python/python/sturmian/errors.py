"""The exceptions."""

from __future__ import annotations


class Error(ValueError):
    """Why a text could not be read, or a question could not be answered.

    `kind` is "syntax", "invalid", "out-of-range", "limit", "not-sturmian", "io" or "undecided".
    `line` and `column` count from 1, and `offset` is the length of a text's longest Sturmian
    prefix. Each of those three is None where it does not apply.

    >>> try:
    ...     Word("1,0,2")
    ... except Error as error:
    ...     error.kind, error.column
    ('invalid', 3)
    """

    def __init__(
        self,
        message: str,
        kind: str = "invalid",
        line: int | None = None,
        column: int | None = None,
        offset: int | None = None,
    ) -> None:
        super().__init__(message)
        self.kind = kind
        self.line = line
        self.column = column
        self.offset = offset


class OutOfRange(Error, IndexError):
    """A position, a rank or a number lies outside the word."""


class NoSuchFile(Error, FileNotFoundError):
    """A file that was named does not exist."""


class Fault(AssertionError):
    """The first wrong `entry` of another program's answer, from 0.

    `expected` and `got` are strings, or None where there is no value.
    """

    def __init__(
        self, message: str, entry: int = 0, expected: str | None = None, got: str | None = None
    ) -> None:
        super().__init__(message)
        self.entry = entry
        self.expected = expected
        self.got = got
