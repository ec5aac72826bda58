from typing import NamedTuple

class Index(NamedTuple):
    directive: tuple[int, ...]
    N: int
    p: int
    q: int
    r: int
    delta: int

class NormalForm(NamedTuple):
    period: int
    p: int
    first_point: int
    length: int

class Progression(NamedTuple):
    first: int
    last: int
    step: int
    count: int  # type: ignore[assignment]
    modulus: int

class Span(NamedTuple):
    start: int
    length: int

class Factor(NamedTuple):
    start: int
    length: int
    count: int | float  # type: ignore[assignment]

class Power(NamedTuple):
    level: int
    exponent: int

class Grammar(NamedTuple):
    powers: tuple[Power, ...]
    letters: str

class Subword(NamedTuple):
    start: int
    length: int
    grammar: Grammar | None

class AbelianClass(NamedTuple):
    b: int
    start: int
    count: int | float  # type: ignore[assignment]
    power: int | float

class AbsentWord(NamedTuple):
    length: int
    start: int
    last: str

class RauzyEdge(NamedTuple):
    source: int
    target: int
    start: int
    length: int

class Edge(NamedTuple):
    source: int
    target: int
    start: int
    length: int
    grammar: Grammar

class Locus(NamedTuple):
    start: int
    node: int
    remaining: int

class Transition(NamedTuple):
    source: int
    target: int
    level: int

class Run(NamedTuple):
    start: int
    length: int
    period: int

class Family(NamedTuple):
    period: int
    length: int
    count: int  # type: ignore[assignment]

class BwtRun(NamedTuple):
    letter: str
    length: int

class BwtSample(NamedTuple):
    letter: str
    length: int
    first: int
    last: int

class Phrase(NamedTuple):
    start: int
    length: int | float
    source: int | None

class LyndonGroup(NamedTuple):
    start: int
    length: int
    count: int  # type: ignore[assignment]

class Rules(NamedTuple):
    directive: tuple[int, ...]
    text: tuple[Power, ...] | None

class BinaryGrammar(NamedTuple):
    rules: tuple[tuple[int, int], ...]
    start: int
