"""The named tuples that queries give.

A `start` is that of the first occurrence. A field named `count` hides the tuple's method, and in
an infinite word the count of a factor is `math.inf`. A record that names a factor by its `start`
and `length` also has that factor as its `word`.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from ._native import _COLUMNS, _FACTORS, Word

# Python reserves the word "from".
_RENAMED = {"from": "source", "to": "target"}


def _word(record: Any) -> Word:
    """The factor itself."""
    if not hasattr(record, "_text"):
        raise AttributeError("only a record that a word gave has its word: slice that word")
    stop = None if record.length == math.inf else record.start + record.length
    word: Word = record._text[record.start : stop]
    return word


def _record(name: str, about: str, fields: str = "") -> type:
    """A class with the library's columns, or with `fields` if only Python has the record."""
    columns = fields.split() or _COLUMNS[name]
    record: type = NamedTuple(name, [(_RENAMED.get(column, column), Any) for column in columns])
    if name in _FACTORS:
        record = type(name, (record,), {"word": property(_word), "__module__": __name__})
    record.__doc__ = about
    return record


Index = _record(
    "Index", "A standard word of N letters, p of them b and q of them a.", "directive N p q r delta"
)
NormalForm = _record(
    "NormalForm", "A text as `length` steps of p round a circle of `period` points."
)
Progression = _record("Progression", "The positions (first + i*step) % modulus for i < count.")
Span = _record("Span", "A factor.")
Line = _record("Line", "A line without its line break. The first has the number 1.")
Factor = _record("Factor", "A factor, and how often it occurs.")
Power = _record("Power", "The word of a level, repeated.", "level exponent")
Grammar = _record(
    "Grammar",
    "Powers of the basic subwords, which are the standard words reversed, and then letters.",
    "powers letters",
)
Subword = _record("Subword", "A factor, and its spelling in the basic subwords if it has one.")
AbelianClass = _record(
    "AbelianClass", "The factors with so many b. `power` is the most such blocks in a row."
)
AbsentWord = _record(
    "AbsentWord", "A minimal absent word: the `length` - 1 letters at `start`, and then `last`."
)
RauzyEdge = _record(
    "RauzyEdge",
    "A path of `length` edges between two ranks. `start` is that of its first edge's factor.",
)
Edge = _record("Edge", "An edge of a subword graph, and the factor that labels it.")
Locus = _record("Locus", "Where a factor's path ends: `remaining` letters before a node.")
Transition = _record(
    "Transition", "A step of the Ostrowski automaton, which adds one to the digit of a level."
)
Run = _record("Run", "A maximal repetition.")
Family = _record("Family", "The runs of one period and one length.")
BwtRun = _record("BwtRun", "A run of the Burrows-Wheeler transform.")
BwtSample = _record("BwtSample", "Such a run, and the suffix array at its first and its last row.")
Phrase = _record(
    "Phrase",
    "A phrase of a parse. A plain letter has no source, and a periodic word's last has no end.",
)
LetteredPhrase = _record("LetteredPhrase", "Such a phrase, and its last letter.")
LyndonGroup = _record(
    "LyndonGroup", "`count` equal Lyndon factors in a row, each of `length` letters."
)
Formula = _record(
    "Formula",
    "A conjecture for each k from `start` on that has this residue. It held up to `checked`.",
    "start modulus residue formula checked",
)
Sensitivity = _record(
    "Sensitivity",
    "The worst edit of one kind: the measure before and after it, where it is, and the new word.",
    "edit before after position word",
)
Rule = _record("Rule", "A symbol, and the letter or the earlier symbols that it stands for.")
Rules = _record(
    "Rules",
    "Powers of the standard words x(-1), x0, ... that spell a text, or None if it is the last.",
    "directive text",
)
BinaryGrammar = _record(
    "BinaryGrammar",
    "Symbol 0 is a, symbol 1 is b, and symbol i + 2 joins the two symbols of rule i.",
    "rules start",
)
