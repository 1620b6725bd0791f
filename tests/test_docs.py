"""The docs' examples are run: ``pycon`` blocks as doctests, ``console`` blocks in a shell."""

import doctest
import os
import re
import shutil
import sys
from inspect import signature
from pathlib import Path

import pytest
from support import ROOT, downloaded, needs, run, shared

import spacy_nusantara
from spacy_nusantara import (
    Candidate,
    Lemmatizer,
    Preparer,
    adapters,
    evaluation,
    lemmatizer,
    preparer,
)
from spacy_nusantara.languages import profiles
from spacy_nusantara.pipeline.factories import DEFAULT_CONFIG

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(pycon|console)\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
OPTIONS = {*signature(Lemmatizer).parameters, *signature(Preparer).parameters}
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if BLOCK.search(page.read_text("utf-8"))], ids=lambda p: p.name
)
def test_examples(page, tmp_path, monkeypatch):
    text, names = page.read_text("utf-8"), {}
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    shutil.copytree(ROOT / "samples", "samples")
    if "--from copies" in text:
        shutil.copytree(downloaded("lampung/Indonesia-Lampung.csv").parent, "copies")
    for kind, block in BLOCK.findall(text):
        if kind == "pycon":
            test = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
            assert runner.run(test, clear_globs=False) == (0, len(test.examples))
            names = test.globs
        else:
            needs(shutil.which("bash"), "needs bash")
            for command, shown in COMMAND.findall(block):
                assert run("bash", "-o", "pipefail", "-c", command).split() == shown.split()


def test_docstring_examples():
    assert doctest.testmod(lemmatizer) == (0, 1)
    assert doctest.testmod(preparer) == (0, 1)


def test_the_table_of_slang():
    text = (ROOT / "docs" / "languages.md").read_text("utf-8")
    rows = dict(re.findall(r"^\| [a-z0-9 ]+ \| \*(\w+)\* \| ([a-z ]+) \|$", text, re.MULTILINE))
    assert len(rows) > 5
    assert {word: shared("id").lemmatize(word) for word in rows} == rows


def anchors(page):
    """The names that GitHub gives to a page's headings."""
    prose = re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)
    headings = re.findall(r"^#+ (.*)", prose, re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@every_page
def test_links_lead_somewhere(page):
    broken = []
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / (name or page.name)
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(f"{name}#{anchor}")
    assert broken == []


def test_the_code_names_only_pages_that_exist():
    folders = ("spacy_nusantara", "scripts", "tests")
    files = [ROOT / "project.yml", *(f for name in folders for f in (ROOT / name).rglob("*.py"))]
    named = {
        (f.name, n) for f in files for n in re.findall(r"docs/[\w-]+\.md", f.read_text("utf-8"))
    }
    assert sorted((file, name) for file, name in named if not (ROOT / name).exists()) == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_readmes_figures_are_the_recorded_ones():
    recorded = (ROOT / "docs" / "figures.md").read_text("utf-8")
    figures = re.findall(r"\| \**(\d+\.\d+×?)", PAGES[0].read_text("utf-8"))
    assert len(figures) > 8
    assert [figure for figure in figures if f"| {figure} |" not in recorded] == []


def undocumented(names):
    """Those that stand in no page's code, as "keep" in a sentence documents no option."""
    docs = "".join(page.read_text("utf-8") for page in PAGES)
    code = " ".join(re.findall(r"```.*?```|`[^`]+`", docs, re.DOTALL))
    return sorted(name for name in names if not re.search(rf"(?<![\w-]){name}(?![\w-])", code))


def test_every_flag_is_documented(cli):
    commands = "lemmatize count review explain evaluate compare serve dictionary diagram".split()
    flags = {f for c in commands for f in re.findall(r"--[a-z-]+\b", cli(c, "--help").out)}
    assert undocumented([*commands, *flags]) == []


def test_every_option_and_public_name_is_documented():
    names = {*OPTIONS, *DEFAULT_CONFIG, *signature(Candidate).parameters}
    names |= {*spacy_nusantara.__all__, *adapters.__all__, *evaluation.__all__}
    names |= {name for p in profiles().values() for name in (p.code, p.factory, *p.modes)}
    assert undocumented(names) == []
