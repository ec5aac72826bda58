from fractions import Fraction
from typing import Any, NamedTuple

from typing_extensions import disjoint_base

from ._native import Word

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

@disjoint_base
class Span(NamedTuple):
    start: int
    length: int
    @property
    def word(self) -> Word: ...

@disjoint_base
class Line(NamedTuple):
    number: int
    start: int
    length: int
    @property
    def word(self) -> Word: ...

@disjoint_base
class Factor(NamedTuple):
    start: int
    length: int
    count: int | float  # type: ignore[assignment]
    @property
    def word(self) -> Word: ...

class Formula(NamedTuple):
    start: int
    modulus: int
    residue: int
    formula: str
    checked: int

class Sensitivity(NamedTuple):
    edit: str
    before: int | Fraction
    after: int | Fraction
    position: int
    word: Word

class Power(NamedTuple):
    level: int
    exponent: int

class Grammar(NamedTuple):
    powers: tuple[Power, ...]
    letters: str

@disjoint_base
class Subword(NamedTuple):
    start: int
    length: int
    grammar: Grammar | None
    @property
    def word(self) -> Word: ...

class AbelianClass(NamedTuple):
    b: int | Any  # With more than two letters, a tuple of the counts of all but the first.
    start: int
    count: int | float  # type: ignore[assignment]
    power: int | float | Any  # None in a word that is not Sturmian.

class AbsentWord(NamedTuple):
    length: int
    start: int
    last: str

class RauzyEdge(NamedTuple):
    source: int
    target: int
    start: int
    length: int

@disjoint_base
class Edge(NamedTuple):
    source: int
    target: int
    start: int
    length: int
    grammar: Grammar
    @property
    def word(self) -> Word: ...

class Locus(NamedTuple):
    start: int
    node: int
    remaining: int

class Transition(NamedTuple):
    source: int
    target: int
    level: int

@disjoint_base
class Run(NamedTuple):
    start: int
    length: int
    period: int
    @property
    def word(self) -> Word: ...

class Family(NamedTuple):
    period: int
    length: int
    count: int  # type: ignore[assignment]

class BwtRun(NamedTuple):
    letter: str | Any  # The sentinel is None in a word that has the letter "$".
    length: int

class BwtSample(NamedTuple):
    letter: str | Any
    length: int
    first: int
    last: int

@disjoint_base
class Phrase(NamedTuple):
    start: int
    length: int | float
    source: int | None
    @property
    def word(self) -> Word: ...

@disjoint_base
class LetteredPhrase(NamedTuple):
    start: int
    length: int | float
    source: int | None
    letter: str | None
    @property
    def word(self) -> Word: ...

@disjoint_base
class LyndonGroup(NamedTuple):
    start: int
    length: int
    count: int  # type: ignore[assignment]
    @property
    def word(self) -> Word: ...

class Rule(NamedTuple):
    symbol: str
    rule: str

class Rules(NamedTuple):
    directive: tuple[int, ...]
    text: tuple[Power, ...] | None

class BinaryGrammar(NamedTuple):
    rules: tuple[tuple[int, int], ...]
    start: int
