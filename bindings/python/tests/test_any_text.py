"""Words that are not Sturmian, against Python's own strings."""

import pickle
import random
import re

import numpy
import pytest

from sturmian import Error, Word, recognize


def starts(text, pattern):
    return [found.start() for found in re.finditer(f"(?={pattern})", text, re.DOTALL)]


def edited(rng, word, text):
    new = "".join(rng.choices("aab0 é.\n", k=rng.randrange(3)))
    at, end = sorted(rng.randrange(len(text) + 1) for _ in range(2))
    images = {
        letter: "".join(rng.choices("abc", k=rng.randrange(3))) for letter in set(text) | {"a"}
    }
    return rng.choice(
        [
            lambda: (word + new, text + new),
            lambda: (new + word, new + text),
            lambda: (word + word[at:], text + text[at:]),
            lambda: (2 * word[:end] * 2, 4 * text[:end]),
            lambda: (word.insert(at, new), text[:at] + new + text[at:]),
            lambda: (word.delete(slice(at, end)), text[:at] + text[end:]),
            lambda: (word.replace(range(at, end), new), text[:at] + new + text[end:]),
            lambda: (word.morph(images), "".join(map(images.get, text))),
            lambda: (word[::-1], text[::-1]),
        ]
    )()


@pytest.mark.parametrize("seed", range(60))
def test_edits_do_what_they_do_to_a_string(seed):
    rng = random.Random(seed)
    word = rng.choice([Word("fib:7"), Word("tribonacci:5"), Word("thue-morse:4", alphabet="0a")])
    text = str(word)
    for _ in range(6):
        word, text = edited(rng, word, text)
        assert (str(word), len(word), list(word)) == (text, len(text), list(text))
        explicit = Word.from_letters(text)
        for same in (explicit, pickle.loads(pickle.dumps(word)), eval(repr(word))):
            assert same == word and hash(same) == hash(word)
        assert word != word + "a"
        assert list(explicit.find("a.b")) == starts(text, "a.b")
        assert list(explicit.find_regex("a+[^b]")) == starts(text, "a+[^b]")
        assert list(word.find(word[:3]) if text else []) == starts(text, re.escape(text[:3]) or "x")
        assert word.fold_letters(str, str.__add__) == (text or None)


def test_any_bytes_are_letters():
    data = bytes(range(256)) + b"\0\xff" * 9
    word = Word.from_letters(data)
    assert (bytes(word), str(word), len(word.alphabet)) == (data, data.decode("latin-1"), 256)
    assert word.count([b"\0\xff", b"\xff", b"\\.", "AB"]) == [9, 10, 1, 1]
    assert bytes(numpy.array(word)) == data and pickle.loads(pickle.dumps(word)) == word
    raw = Word("tribonacci:2", alphabet=b"\xff\0\1")
    assert bytes(pickle.loads(pickle.dumps(raw + b"\0"))) == b"\xff\0\xff\1\0"
    assert bytes(Word("fib:2", alphabet=b"\0\1") + b"\1\1") == b"\0\1\0\1\1"


def test_letters_come_in_any_container():
    for letters in ("0120", [0, 1, 2, 0], numpy.array([0, 1, 2, 0]), iter("0120"), b"0120"):
        assert Word.from_letters(letters) == Word("word:0120")
    with pytest.warns(UserWarning, match="a for -1"):
        assert str(Word.from_letters([10, -1, 300, 10])) == "bacb"
    assert numpy.array(Word("tribonacci:2")).tolist() == [0, 1, 0, 2]


def test_a_file_is_not_needed_again(tmp_path):
    path = tmp_path / "prose"
    path.write_text("to be; or (not) to be\n")
    word = Word(path)
    with pytest.raises(Error) as refusal:
        recognize(path)
    assert refusal.value.kind == "not-sturmian"
    stored = pickle.dumps(word + Word("tribonacci"))
    path.unlink()
    assert str(pickle.loads(stored)[13:25]) == "t) to beabac"


def test_huge_words_compare_by_their_letters():
    thue_morse = Word.fixed_point({"a": "ab", "b": "ba"})
    assert thue_morse == Word("thue-morse") != thue_morse.delete(10**100)
    assert {thue_morse[: 2**700], Word("thue-morse:700")} == {
        Word("word:a").morph("a->ab,b->ba", 700)
    }
    assert Word.fixed_point({0: [0, 1], 1: [0]}) == Word("fib", alphabet="01")
    assert (Word("word:ab") * 10**200 + "a").index().directive == (1, 10**200)
    with pytest.raises(Error, match="cannot be shown equal"):
        assert thue_morse == Word("period-doubling").swap().sums(2)


def test_bad_input_is_refused():
    word = Word("thue-morse:5")
    for call in (lambda: word.delete(32), lambda: word.insert(33, "a"), lambda: word[-33]):
        with pytest.raises(IndexError):
            call()
    for call in (lambda: word + 1, lambda: word * "a", lambda: word.morph(3), lambda: word * 1.5):
        with pytest.raises(TypeError):
            call()
    refusals = {
        "no image": lambda: word.morph({"a": "b"}),
        "no fixed point": lambda: Word.fixed_point({0: [1, 0], 1: [1]}),
        "single character": lambda: word.morph({"a": [10]}),
        "infinite": lambda: Word("fib") + word,
        "writes the text out": Word("thue-morse:99").attractor,
        "fold_letters": lambda: (word + "c").fold(0, 1, max),
    }
    for cause, call in refusals.items():
        with pytest.raises(Error, match=cause):
            call()


@pytest.mark.parametrize(
    "word",
    [
        Word("fib:300")[7:],
        Word("tribonacci:9", alphabet="αβγ"),
        Word("fib:9", alphabet=b"\0\xff"),
        Word.from_letters("to be,\nor not to be").with_order("trone\n, b"),
    ],
)
def test_a_saved_word_opens(word, tmp_path):
    word.save(tmp_path / "word.slp")
    opened = Word.open(str(tmp_path / "word.slp"))
    spelled = str if word[0] == "α" else bytes
    assert spelled(opened[:40]) == spelled(word[:40])
    assert opened.stats("bwt-runs") == word.stats("bwt-runs")
    assert opened == Word(tmp_path / "word.slp")


def test_a_failed_save_keeps_the_old_file(tmp_path):
    path = tmp_path / "word.slp"
    path.write_text("old")
    with pytest.raises(Error, match="slice"):
        Word("fib").save(path)
    assert path.read_text() == "old"
