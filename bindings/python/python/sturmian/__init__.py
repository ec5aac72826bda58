"""Exact search and analysis of Sturmian words of any length, without building them.

>>> word = Word("fib:1000")[:10**200]
>>> word.find("abaab")[10**20]
423606797749978969642
>>> word.stats("bwt-runs")
525

Positions and ranks count from 0, and a < b. A count or a length with no end is `math.inf`.
"""

import numbers

from . import _measures, records
from ._convert import to_networkx, to_numpy, to_pandas, to_sage, to_sympy
from ._native import (
    MEASURES,
    Cdawg,
    Generator,
    Listing,
    Occurrences,
    Real,
    Word,
    __version__,
    fit,
    recognize,
)
from .errors import Error, Fault, OutOfRange

__all__ = [
    "MEASURES",
    "Cdawg",
    "Error",
    "Fault",
    "Generator",
    "Listing",
    "Occurrences",
    "OutOfRange",
    "Real",
    "Word",
    "__version__",
    "fit",
    "recognize",
    "records",
    "to_networkx",
    "to_numpy",
    "to_pandas",
    "to_sage",
    "to_sympy",
]

numbers.Real.register(Real)
_measures.add_methods()
