"""Times `Word.count` against `bytes.count` of the same pattern in itself."""

import timeit

from sturmian import Word

CALLS = 200_000
TURNS = 15


def main() -> None:
    print("word\tpattern\tWord.count, ns\tbytes.count, ns\tratio")
    for description in ["fib:40", "fib:40[..2e8]", "fib:1000[..10^200]"]:
        for pattern in ["abaababa", b"abaababa", "abaabbba", b"abaabbba"]:
            letters = pattern.encode() if isinstance(pattern, str) else pattern
            names = {"word": Word(description), "pattern": pattern, "letters": letters}
            calls = ["word.count(pattern)", "letters.count(letters)"]
            timers = [timeit.Timer(call, globals=names) for call in calls]
            turns = [[timer.timeit(CALLS) / CALLS * 1e9 for timer in timers] for _ in range(TURNS)]
            ours, theirs = map(min, zip(*turns))
            print(f"{description}\t{pattern!r}\t{ours:.0f}\t{theirs:.0f}\t{ours / theirs:.2f}")


if __name__ == "__main__":
    main()
