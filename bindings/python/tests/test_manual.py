"""The examples run, and no query of the library is left out."""

import doctest
import re
from pathlib import Path

import pytest

import sturmian
import sturmian.strategies

ROOT = Path(__file__).parents[3]
CLASSES = [sturmian.Word, sturmian.Occurrences, sturmian.Listing, sturmian.Cdawg, sturmian.Real]
CLASSES += [sturmian.Generator]
MEMBERS = [member for kind in CLASSES for name, member in vars(kind).items() if name[0] != "_"]
FUNCTIONS = [
    member for name, member in vars(sturmian).items() if re.match("to_|recognize|fit", name)
]
# What Python says in its own way.
IDIOMS = {
    "find_exact": "find",
    "find_within": "find",
    "count_exact": "count",
    "count_exact_u64": "count",
    "entries": "suffix_array",
    "lz77_with": "lz77",
    "with_last_letters": "lz77",
    "runs_within": "runs",
    "info": "index",
    "cdawg_edges": "cdawg",
    "dawg_edges": "cdawg",
}


def run(text, names):
    test = doctest.DocTestParser().get_doctest(text, names, "examples", None, 0)
    failed, tried = doctest.DocTestRunner().run(test)
    assert tried and not failed


@pytest.mark.parametrize(
    "item",
    [sturmian, sturmian.strategies, sturmian.Error, *FUNCTIONS, *CLASSES, *MEMBERS],
    ids=repr,
)
def test_docstrings(item):
    run(item.__doc__, dict(vars(sturmian)))


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/numeration.md"])
def test_pages(page):
    run("\n".join(re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)), {})


def test_the_recipe_for_hypothesis():
    recipe, names = (ROOT / "docs/recipes.md").read_text("utf-8"), {}
    exec(re.search(r"```python\n(.*?)```", recipe, re.S)[1], names)
    names["test_divsufsort"]()


def test_every_query_is_a_method():
    files = ["arrays", "compress", "repetitions", "search", "structure", "subwords", "suffixes"]
    sources = "".join((ROOT / f"src/text/{file}.rs").read_text("utf-8") for file in files)
    blocks = "".join(re.findall(r"^impl Text \{.*?^\}", sources, re.M | re.S))
    names = re.findall(r"^    pub fn (\w+)", blocks, re.M)
    assert len(names) > 50
    assert [name for name in names if not hasattr(sturmian.Word, IDIOMS.get(name, name))] == []
