"""The queries that neither peer has, against their definitions, and infinite words."""

import itertools
import math
import re
from collections import Counter
from decimal import Decimal
from fractions import Fraction

import pytest

from sturmian import MEASURES, Error, Real, Word
from texts import letters, seeded, standard, starts

TEXTS = list(seeded(36, 60))
FIBONACCI = standard([1] * 18)


@pytest.fixture(params=TEXTS, ids=[text[:30] for _, text in TEXTS])
def case(request):
    return request.param


def period(text):
    return next(p for p in range(1, len(text) + 1) if text[p:] == text[: len(text) - p])


def stretches(text):
    return itertools.combinations(range(len(text) + 1), 2)


def check_sequence(hits, expected, end):
    assert list(hits) == list(hits.positions()) == expected
    assert list(reversed(hits)) == expected[::-1]
    assert (hits.count(), len(hits), bool(hits)) == (len(expected), len(expected), bool(expected))
    assert [hits[rank] for rank in range(-len(expected), len(expected))] == expected * 2
    for part in [slice(1, 3), slice(-2, None), slice(4, 2), slice(None, 99), slice(99, None)]:
        assert list(hits[part]) == expected[part]
    assert list(hits.within(2, 9)) == [start for start in expected if 2 <= start < 9]
    for at in range(end + 2):
        assert (at in hits) == (at in expected)
        assert hits.next_from(at) == min(
            (position for position in expected if position >= at), default=None
        )
        assert hits.previous_before(at) == max(
            (position for position in expected if position < at), default=None
        )
    with pytest.raises(IndexError):
        hits[len(expected)]


def test_search(case):
    word, text = case
    for pattern, k in [("ab", 0), ("a.a", 0), ("b..b", 0), ("abba", 1), ("bbbbbbbbb", 0)]:
        expected, hits = starts(text, pattern, k), word.find(pattern, mismatches=k)
        check_sequence(hits, expected, len(text))
        assert word.count(pattern, mismatches=k) == len(expected)
        assert word.frequency(pattern, mismatches=k) == Fraction(len(expected), len(text))
        steps = list(hits.progressions())
        assert hits.progressions().count() == len(steps)
        covered = [(s.first + i * s.step) % s.modulus for s in steps for i in range(s.count)]
        assert sorted(covered) == expected


def test_regular_expressions(case):
    word, text = case
    for regex in ["a(ba)+", "b+a{2,}", "^a+", "ab$"]:
        found = [re.compile(regex).match(text, start) for start in range(len(text))]
        hits = word.find_regex(regex)
        check_sequence(hits, [match.start() for match in found if match], len(text))
        assert [hits.longest_at(at) for at in hits] == [len(match[0]) for match in found if match]
    assert bool(word.find_regex("a.*", whole=True)) == text.startswith("a")


def test_runs(case):
    word, text = case
    runs = sorted(
        (start, p, stop - start)
        for start, stop in stretches(text)
        for p in [period(text[start:stop])]
        if stop - start >= 2 * p
        and (start == 0 or text[start - 1] != text[start - 1 + p])
        and (stop == len(text) or text[stop] != text[stop - p])
    )
    assert [(run.start, run.period, run.length) for run in word.runs()] == runs
    steep = [run for run in runs if 1 <= run[0] < 9 and run[2] >= 2.5 * run[1]]
    for exponent in [Fraction(5, 2), "5/2", 2.5]:
        assert word.runs(1, 9, min_exponent=exponent).count() == len(steep)
    assert word.runs(period=2).count() == sum(p == 2 for _, p, _ in runs)
    families = {(family.period, family.length): family.count for family in word.run_families()}
    assert families == Counter(run[1:] for run in runs)
    assert word.total_run_length() == sum(length for *_, length in runs)
    total = sum(Fraction(length, p) for _, p, length in runs)
    assert word.exponent_sum() == word.stats("exponent-sum") == total
    assert Fraction(word.stats("exponent-sum", digits=3)) == round(total, 3)
    assert Fraction(word.exponent_sum_decimal(3)) == round(total, 3)
    parts = [text[start:stop] for start, stop in stretches(text)]
    cubes = [part for part in parts if part == part[: len(part) // 3] * 3]
    assert (word.cube_occurrence_count(), word.cube_count()) == (len(cubes), len(set(cubes)))
    assert word.square_occurrence_count() == sum(p == p[: len(p) // 2] * 2 for p in parts)
    assert word.palindrome_occurrence_count() == sum(part == part[::-1] for part in parts)


def test_shapes(case):
    word, text = case
    counts = Counter(text[start:stop] for start, stop in stretches(text))
    counts[""] = len(text) + 1
    longer = {part + last for part in counts for last in "ab"}
    absent = sorted(factor for factor in longer if factor not in counts and factor[1:] in counts)
    ours = [
        text[factor.start :][: factor.length - 1] + factor.last for factor in word.absent_words()
    ]
    assert ours == sorted(absent, key=len)
    unique = [u for u in counts if counts[u] == 1 and counts[u[1:]] > 1 and counts[u[:-1]] > 1]
    assert [letters(word, factor) for factor in word.unique_factors()] == sorted(
        unique, key=text.find
    )
    special = [n for n in range(1, len(text)) if text[:n] + "a" in text and text[:n] + "b" in text]
    assert list(word.special_prefixes()) == special
    pairs, triples = (sorted(factor for factor in counts if len(factor) == n) for n in (2, 3))
    assert [end for ends in word.fin(2) for end in ends] == sorted(text.find(p) + 2 for p in pairs)
    edges = [
        (pairs.index(factor[:2]), pairs.index(factor[1:]), text.find(factor), 1)
        for factor in triples
    ]
    assert sorted(word.rauzy(2)) == edges
    assert sum(edge.length for edge in word.reduced_rauzy(2)) == len(edges)
    for part in counts.keys() - {""}:
        assert any(0 <= at - s < len(part) for at in word.attractor() for s in starts(text, part))


def test_grammars_and_parses_spell_the_text(case):
    word, text = case
    grammar, symbols = word.binary_grammar(), ["a", "b"]
    for left, right in grammar.rules:
        symbols.append(symbols[left] + symbols[right])
    assert symbols[grammar.start] == text
    directive, powers = word.rules()
    levels = ["b", *(standard(directive[:k]) for k in range(len(directive) + 1))]
    parts = [levels[level + 1] * exponent for level, exponent in powers or []]
    assert ("".join(parts) or levels[-1]) == text
    for start, length, source in [*word.lz77(), *word.lexparse()]:
        assert length == 1 if source is None else text[source:].startswith(text[start:][:length])
    assert sum(phrase.length for phrase in word.lexparse()) == len(text)
    assert word.fold("a", "b", str.__add__) == text
    circle = word.normal_form()
    points = [(circle.first_point + i * circle.p) % circle.period for i in range(circle.length)]
    assert "".join("ab"[point >= circle.period - circle.p] for point in points) == text


def test_a_standard_word():
    terms = [1, 2, 1, 3, 1]
    word, text = Word(terms), standard(terms)
    assert word.index()[:4] == (tuple(terms), len(text), text.count("b"), text.count("a"))
    order = sorted(range(len(text)), key=lambda start: text[start:] + text[:start])
    assert [word.shift_start(rank) for rank in range(len(text))] == order
    assert [word.shift_rank(start) for start in order] == list(range(len(text)))
    for value, dual in itertools.product(range(len(text)), [False, True]):
        digits = word.ostrowski_digits(value, dual=dual)
        assert sum(digit * len(standard(terms[:k])) for k, digit in enumerate(digits)) == value
        assert word.ostrowski_value(digits, dual=dual) == value
    paths = {0: {""}}
    for edge in sorted(word.cdawg().edges()):
        spelled = "".join(standard(terms[:k])[::-1] * e for k, e in edge.grammar.powers)
        assert spelled + edge.grammar.letters == letters(word, edge)
        paths.setdefault(edge.target, set()).update(
            path + letters(word, edge) for path in paths[edge.source]
        )
    assert len(paths) == word.cdawg().node_count()
    assert len(paths[len(text)]) == word.cdawg().path_count()
    assert all(text.endswith(path) for path in paths[len(text)])
    assert word.cdawg().walk("bb") is None


def test_measures():
    word = Word("fib:5")
    every = word.stats()
    assert list(every) == [*MEASURES, "cyclic-bwt-runs", "bijective-bwt-runs"]
    assert list(Word("fib:200").stats()) == list(MEASURES)
    assert every == {name: word.stats(name) for name in every}
    assert (every["suffixient-size"], every["cdawg-edges"]) == (4, 13)
    assert type(every["runs"]) is int and type(every["max-exponent"]) is Fraction
    assert set(word[:0].stats().values()) == {0}
    huge = Word("1,10^18,3,10^30,2")
    assert type(huge.stats()["exponent-sum"]) is Decimal
    with pytest.raises(Error, match="rounded"):
        huge.stats("exponent-sum")


def test_an_infinite_word_answers_as_its_long_prefixes():
    word, prefix = Word("fib"), Word("fib:18")
    assert "".join(itertools.islice(word, 5000)) == FIBONACCI[:5000]
    for name in ["lz77", "absent_words", "bispecial_factors", "palindromic_prefixes"]:
        endless = getattr(word, name)()
        assert list(itertools.islice(endless, 8)) == list(getattr(prefix, name)())[:8]
        assert endless.count() == math.inf
    for name in ["factors", "palindromes", "abelian"]:
        expected = [row._replace(count=math.inf) for row in getattr(prefix, name)(7)]
        assert list(getattr(word, name)(7)) == expected
    for name in ["fin", "rauzy", "reduced_rauzy", "special_factor", "left_special_factor"]:
        assert list(getattr(word, name)(7)) == list(getattr(prefix, name)(7))
    assert (word.length, word.period(), word.count("aa"), word.lce(3, 3)) == (math.inf,) * 4
    assert word.count("bb") == 0 and "bb" not in word and list(word.find("bb")) == []
    assert word.stats("max-exponent") == Real("2+phi")
    assert float(word.frequency("b")) == pytest.approx((3 - 5**0.5) / 2, abs=1e-15)
    assert list(Word("lower:1/2").lz77())[-1] == (2, math.inf, 0)
    with pytest.raises(Error, match="take a slice"):
        word.runs()


def test_search_in_an_infinite_word():
    expected = [start for start in starts(FIBONACCI, "a.a") if start >= 40]
    hits = Word("fib").find("a.a").within(40)
    assert list(itertools.islice(hits, 1000)) == [hits[k] for k in range(1000)] == expected[:1000]
    check_sequence(hits[3:12], expected[3:12], 100)
    assert hits[5:][2] == expected[7] and hits.count() == math.inf
    for at in range(100):
        assert (at in hits) == (at in expected)
        assert hits.next_from(at) == next(position for position in expected if position >= at)
        assert hits.previous_before(at) == max(
            (position for position in expected if position < at), default=None
        )
    rank = 10**100 + 1
    assert Word("fib").find("a")[rank - 1] + 1 == (rank + math.isqrt(5 * rank**2)) // 2


def test_an_unknown_number_gives_its_letters_and_then_an_error():
    found = []
    with pytest.raises(Error, match="digits") as caught:
        found.extend(iter(Word("slope:0.3183...")))
    assert caught.value.kind == "undecided"
    assert len(found) > 20 and "".join(found) == str(Word("slope:1/pi")[: len(found)])
