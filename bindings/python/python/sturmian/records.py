"""The named tuples that queries give.

A `start` is that of the first occurrence. A field named `count` hides the tuple's method, and in
an infinite word the count of a factor is `math.inf`.
"""

from __future__ import annotations

from typing import NamedTuple


class Index(NamedTuple):
    """A standard word of N letters, p of them b and q of them a."""

    directive: tuple[int, ...]
    N: int
    p: int
    q: int
    r: int
    delta: int


class NormalForm(NamedTuple):
    """A text as `length` steps of p round a circle of `period` points."""

    period: int
    p: int
    first_point: int
    length: int


class Progression(NamedTuple):
    """The positions (first + i*step) % modulus for i < count."""

    first: int
    last: int
    step: int
    count: int  # type: ignore[assignment]
    modulus: int


class Span(NamedTuple):
    """A factor."""

    start: int
    length: int


class Factor(NamedTuple):
    """A factor, and how often it occurs."""

    start: int
    length: int
    count: int | float  # type: ignore[assignment]


class Power(NamedTuple):
    """The word of a level, repeated."""

    level: int
    exponent: int


class Grammar(NamedTuple):
    """Powers of the basic subwords, which are the standard words reversed, and then letters."""

    powers: tuple[Power, ...]
    letters: str


class Subword(NamedTuple):
    """A factor, and its spelling in the basic subwords if it has one."""

    start: int
    length: int
    grammar: Grammar | None


class AbelianClass(NamedTuple):
    """The factors with so many b. `power` is the most such blocks in a row."""

    b: int
    start: int
    count: int | float  # type: ignore[assignment]
    power: int | float


class AbsentWord(NamedTuple):
    """A minimal absent word: the `length` - 1 letters at `start`, and then `last`."""

    length: int
    start: int
    last: str


class RauzyEdge(NamedTuple):
    """A path of `length` edges between two ranks. `start` is that of its first edge's factor."""

    source: int
    target: int
    start: int
    length: int


class Edge(NamedTuple):
    """An edge of a subword graph, and the factor that labels it."""

    source: int
    target: int
    start: int
    length: int
    grammar: Grammar


class Locus(NamedTuple):
    """Where a factor's path ends: `remaining` letters before a node."""

    start: int
    node: int
    remaining: int


class Transition(NamedTuple):
    """A step of the Ostrowski automaton, which adds one to the digit of a level."""

    source: int
    target: int
    level: int


class Run(NamedTuple):
    """A maximal repetition."""

    start: int
    length: int
    period: int


class Family(NamedTuple):
    """The runs of one period and one length."""

    period: int
    length: int
    count: int  # type: ignore[assignment]


class BwtRun(NamedTuple):
    """A run of the Burrows-Wheeler transform."""

    letter: str
    length: int


class BwtSample(NamedTuple):
    """Such a run, and the suffix array at its first and its last row."""

    letter: str
    length: int
    first: int
    last: int


class Phrase(NamedTuple):
    """A phrase of a parse. A plain letter has no source, and a periodic word's last has no end."""

    start: int
    length: int | float
    source: int | None


class LyndonGroup(NamedTuple):
    """`count` equal Lyndon factors in a row, each of `length` letters."""

    start: int
    length: int
    count: int  # type: ignore[assignment]


class Rules(NamedTuple):
    """Powers of the standard words x(-1), x0, ... that spell a text, or None if it is the last."""

    directive: tuple[int, ...]
    text: tuple[Power, ...] | None


class BinaryGrammar(NamedTuple):
    """Symbol 0 is a, symbol 1 is b, and symbol i + 2 joins the two symbols of rule i."""

    rules: tuple[tuple[int, int], ...]
    start: int
