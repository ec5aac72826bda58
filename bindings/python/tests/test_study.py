"""Formulas and the worst edit."""

from fractions import Fraction

import pytest
import sympy

from sturmian import Error, Word, fit, to_sympy


@pytest.mark.parametrize(
    "function",
    [
        lambda k: Word(f"thue-morse:{k}").stats("runs"),
        lambda k: Word(f"fib:{k}").stats("squares"),
        lambda k: Word(f"thue-morse:{k}").stats("delta"),
        lambda k: Fraction(k * k + 1, 2**k),
    ],
)
def test_a_formula_holds_in_sympy(function):
    formulas = fit(function, range(4, 40))
    assert len(formulas) == formulas[0].modulus
    for formula in formulas:
        k = 90 * formula.modulus + formula.residue
        assert to_sympy(formula).subs(sympy.Symbol("k"), k) == function(k)


def test_a_recurrence_is_an_equation():
    [formula] = fit(lambda k: Word(f"tribonacci:{k}").length, range(1, 20))
    a, k = sympy.Function("a"), sympy.Symbol("k")
    assert to_sympy(formula) == sympy.Eq(a(k), a(k - 1) + a(k - 2) + a(k - 3))


def test_what_has_no_formula_gets_none():
    assert fit(lambda k: k + (k > 25), range(20)) == []
    with pytest.raises(ZeroDivisionError):
        fit(lambda k: 1 // (22 - k) * 0, range(20))
    for function, values in [(float, range(9)), (abs, range(-1, 9)), (abs, range(0, 9, 2))]:
        with pytest.raises(Error):
            fit(function, values)


def test_the_worst_edit_is_that_of_a_loop():
    text = str(Word("thue-morse:4"))
    deleted = [Word.from_letters(text[:i] + text[i + 1 :]).stats("z") for i in range(len(text))]
    for bound in [False, True]:
        worst = Word("thue-morse:4").sensitivity("z", bound=bound)[1]
        assert worst.after == worst.word.stats("z") == max(deleted) == deleted[worst.position]
    with pytest.raises(Error, match="bound=True"):
        Word("fib:50").sensitivity("r")
