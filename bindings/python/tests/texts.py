"""Words, each with its text written out from the definition."""

import itertools
import random

from sturmian import Word


def standard(terms):
    before, text = "b", "a"
    for term in terms:
        before, text = text, text * term + before
    return text


def short():
    """Every balanced text of up to 9 letters that these directives give, once."""
    found = {}
    for terms in itertools.product([0, 1, 2, 7], [1, 2, 7], [1, 3], [2]):
        text = standard(terms)
        for start, length in itertools.product(range(min(len(text), 60)), range(1, 10)):
            found.setdefault(text[start : start + length], Word(terms)[start : start + length])
    return [(word, text) for text, word in found.items()]


def seeded(count, longest):
    """Whole words, shifts, slices, reversals and swaps."""
    chance = random.Random(longest)
    for number in range(count):
        terms = [chance.randrange(3)]
        while len(standard(terms)) < longest / 8:
            terms.append(chance.choice([1, 1, 1, 2, 3, 7]))
        word, text = Word(terms), standard(terms)
        start, stop = sorted(chance.sample(range(len(text) + 1), 2))
        yield [
            (word, text),
            (word[:stop], text[:stop]),
            (word[start:stop], text[start:stop]),
            (word.shift(start), text[start:] + text[:start]),
            (word[start:][::-1], text[start:][::-1]),
            (word[:stop].swap(), text[:stop].translate(str.maketrans("ab", "ba"))),
        ][number % 6]


def letters(word, factor):
    return str(word[factor.start : factor.start + factor.length])


def starts(text, pattern, mismatches=0):
    def fits(start):
        return sum(p not in (".", t) for p, t in zip(pattern, text[start:])) <= mismatches

    return [start for start in range(len(text) - len(pattern) + 1) if fits(start)]
