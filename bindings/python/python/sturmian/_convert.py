"""Answers as the objects of other packages. Each is imported only when it is asked for."""

from __future__ import annotations

import itertools
import math
import numbers
from array import array
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from importlib import import_module
from typing import Any

from ._native import Cdawg, Listing, Occurrences, Real, Word
from ._numbers import evaluate, in_sympy
from .errors import Error
from .records import Formula

# A longer word goes to SageMath as a function of the position.
_WRITTEN = 1 << 24


def _items(rows: Iterable[Any]) -> list[Any]:
    """All of them, or a refusal if they are too many. A listing is not spent."""
    if isinstance(rows, (Occurrences, Word)):
        rows = iter(rows)
    return rows[:] if isinstance(rows, Listing) else list(rows)


def _columns(rows: Iterable[Any]) -> dict[str, list[Any]]:
    items = _items([rows] if isinstance(rows, Mapping) or hasattr(rows, "_fields") else rows)
    first = items[0] if items else None
    if isinstance(first, Mapping):
        names = dict.fromkeys(itertools.chain.from_iterable(items))
        return {name: [item.get(name) for item in items] for name in names}
    fields = ("start", "stop") if isinstance(first, range) else getattr(first, "_fields", ())
    return {name: [getattr(item, name) for item in items] for name in fields} or {"value": items}


def _fits(column: Iterable[object]) -> bool:
    return all(type(value) is int and -(1 << 63) <= value < 1 << 63 for value in column)


def _digits(word: Word) -> list[int] | None:
    return list(map(int, word.alphabet)) if set(word.alphabet) <= set("0123456789") else None


def word_array(word: Word, dtype: Any, copy: bool | None) -> Any:
    numpy = import_module("numpy")
    if dtype is not None and numpy.dtype(dtype).kind == "O":
        # So a table can hold words of any length in its cells.
        cell = numpy.empty((), dtype=object)
        cell[()] = word
        return cell
    if copy is False:
        raise Error("a word is no array until it is copied into one")
    values = _digits(word) or list(range(len(word.alphabet)))
    ranks = numpy.frombuffer(word._ranks(), numpy.uint8)
    return numpy.array(values, numpy.uint8 if dtype is None else dtype)[ranks]


def _column(values: list[Any]) -> Any:
    return import_module("numpy").fromiter(
        values, "int64" if _fits(values) else object, len(values)
    )


def to_numpy(value: Word | Iterable[Any]) -> Any:
    """A NumPy array with every digit: a column that 64 bits cannot hold has Python's objects.

    A word gives its letters as `uint8`: the digits of its alphabet, or else their places in it.
    Records give an array with named columns.

    >>> to_numpy(Word("fib:3"))
    array([0, 1, 0, 0, 1], dtype=uint8)
    >>> to_numpy(Word("fib:100").lz77())["start"][-1]
    927372692193078999174
    """
    numpy = import_module("numpy")
    if isinstance(value, (Word, array)):
        return numpy.asarray(value)
    if isinstance(value, Occurrences) and (not value or value.count() != math.inf):
        if not value or value[-1] < 1 << 64:
            return numpy.asarray(value)
    columns = {name: _column(values) for name, values in _columns(value).items()}
    if list(columns) == ["value"]:
        return columns["value"]
    return numpy.rec.fromarrays(list(columns.values()), names=list(columns))


def to_pandas(rows: Iterable[Any]) -> Any:
    """A DataFrame of records, of numbers, or of the dictionaries that `stats` gives.

    No column has floats: it is `int64`, `Int64` if a value is missing, or else Python's objects.

    >>> to_pandas(Word("fib:85").lz77()).source.iloc[-2].item()
    160500643816367086
    """
    pandas = import_module("pandas")

    def series(values: list[Any]) -> Any:
        fits = _fits(value for value in values if value is not None)
        kind = object if not fits else "Int64" if None in values else "int64"
        return pandas.Series(values, dtype=kind)

    return pandas.DataFrame({name: series(values) for name, values in _columns(rows).items()})


def _is_edge(item: object) -> bool:
    return getattr(item, "_fields", ())[:2] == ("source", "target")


def to_networkx(edges: Cdawg | Iterable[Any]) -> Any:
    """A MultiDiGraph of a Rauzy graph, a subword graph or an automaton. Each edge has the other
    fields of its record as attributes.

    >>> to_networkx(Word("fib").rauzy(2)).edges[2, 1, 0]
    {'start': 4, 'length': 1}
    """
    graph = import_module("networkx").MultiDiGraph()
    for edge in _items(edges.edges() if isinstance(edges, Cdawg) else edges):
        if not _is_edge(edge):
            raise TypeError(f"expected edges, not {type(edge).__name__}")
        graph.add_edge(*edge[:2], **dict(zip(edge._fields[2:], edge[2:])))
    return graph


def graph_attribute(listing: Listing[Any], name: str) -> object:
    if name in ("adj", "graph", "is_multigraph", "nodes") and any(map(_is_edge, listing[:1])):
        return getattr(to_networkx(listing), name)
    raise AttributeError(f"'sturmian.Listing' object has no attribute '{name}'")


def exact_value(function: Callable[[int], Any], k: int, may_fail: bool) -> tuple[int, int] | None:
    """The two parts of `function(k)`, or None if it is infinite or, as it may, passes a limit."""
    try:
        value = function(k)
    except Error as error:
        if may_fail and error.kind == "limit":
            return None
        raise
    if value == math.inf:
        return None
    if not isinstance(value, numbers.Rational) or value < 0:
        message = f"the value for k = {k} is no int or Fraction of 0 or more: {value!r:.40}"
        raise Error(message, "invalid")
    return int(value.numerator), int(value.denominator)


def _formula_in_sympy(formula: str) -> Any:
    sympy = import_module("sympy")
    if not set(formula) <= set("0123456789+-*/^()=akF"):
        raise Error("this is no formula that fit gives", "invalid")
    names = {"k": sympy.Symbol("k"), "F": sympy.fibonacci, "a": sympy.Function("a")}
    sides = [sympy.parse_expr(side, names) for side in formula.replace("^", "**").split("=")]
    return sympy.Eq(*sides) if len(sides) == 2 else sides[0]


def to_sympy(number: Real | Fraction | int | Formula) -> Any:
    """The same number in SymPy. A formula is an expression in `Symbol("k")`, or an equation.

    >>> to_sympy(Word("fib").slope())
    3/2 - sqrt(5)/2
    """
    if isinstance(number, Formula):
        return _formula_in_sympy(number.formula)
    return import_module("sympy").oo if number == math.inf else in_sympy(Real(number))


def _sage(part: str, name: str) -> Any:
    """A name of SageMath. A `part` of it may be installed alone."""
    try:
        return getattr(import_module("sage.all"), name)
    except ImportError:
        return getattr(import_module(f"sage.all__sagemath_{part}"), name)


def _sage_word(word: Word) -> Any:
    digits = _digits(word)
    letters = dict(zip(word.alphabet, to_sage(digits) if digits else word.alphabet))
    words = _sage("combinat", "Words")(list(letters.values()))
    if word.length <= _WRITTEN:
        return words([letters[character] for character in str(word)])

    def letter(position: int) -> object:
        return letters[word[position]]

    if word.length == math.inf:
        return words(letter)
    lazy = import_module("sage.combinat.words.word").FiniteWord_callable
    return lazy(words.finite_words(), letter, to_sage(word.length))


def to_sage(value: Any) -> Any:
    """The same in SageMath: a word, an exact number, a DiGraph of edges, or else a list.

    >>> to_sage(Word("fib", alphabet="01"))
    word: 0100101001001010010100100101001001010010...
    """
    if isinstance(value, Word):
        return _sage_word(value)
    if value is None or isinstance(value, (str, range)):
        return value
    if isinstance(value, float) and value == math.inf:
        return _sage("categories", "Infinity")
    if isinstance(value, int):
        return _sage("categories", "Integer")(value)
    if isinstance(value, (Fraction, Decimal)):
        above, below = to_sage(value.as_integer_ratio())
        return above / below
    if isinstance(value, Real):
        fraction = value.to_fraction()
        if fraction is not None:
            return to_sage(fraction)
        names = {name: _sage("symbolics", name) for name in ("pi", "e", "sqrt", "log", "exp")}
        return evaluate(value, to_sage, names)
    if isinstance(value, Mapping):
        return {name: to_sage(entry) for name, entry in value.items()}
    if isinstance(value, tuple):
        return getattr(value, "_make", tuple)(map(to_sage, value))
    items = [to_sage(item) for item in _items(value.edges() if isinstance(value, Cdawg) else value)]
    if items and _is_edge(items[0]):
        edges = [(edge.source, edge.target, edge) for edge in items]
        graph = _sage("graphs", "DiGraph")
        return graph(edges, format="list_of_edges", loops=True, multiedges=True)
    return items
