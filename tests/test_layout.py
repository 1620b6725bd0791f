import ast
import re
from graphlib import TopologicalSorter

import pytest
from support import ROOT, python

import spacy_nusantara
from spacy_nusantara.build.packages import SOURCES

PACKAGE = ROOT / "spacy_nusantara"
# A part may import only its own layer and those before it. Anything unlisted is on top.
LAYERS = [
    {"formats", "__version__"},
    {"morphology"},
    {"languages"},
    {"options"},
    {"text"},
    {"learning", "lemmatizer", "running_text", "preparer"},
    {"pipeline"},
]
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}


def layer(part):
    return next((i for i, parts in enumerate(LAYERS) if part in parts), len(LAYERS))


def is_for_the_build(path):
    """A language's sources live in its folder, and only the build imports them."""
    return path.parent.name == "build" or any(".build." in name for name in imports(path))


def imports(path):
    """The full name of each module that a file imports."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from (".".join([*base, node.module or alias.name]) for alias in node.names)


@pytest.mark.parametrize("part", sorted(set().union(*LAYERS) - {"__version__"}))
def test_imports_point_one_way(part):
    files = [*PACKAGE.glob(f"{part}/**/*.py"), *PACKAGE.glob(f"{part}.py")]
    files = [file for file in files if part != "languages" or not is_for_the_build(file)]
    names = {name for file in files for name in imports(file)}
    ours = {name.split(".")[1] for name in names if name.startswith("spacy_nusantara.")}
    assert files
    assert {other for other in ours if layer(other) > layer(part)} == set()


def test_no_modules_import_each_other_in_a_circle():
    # The package itself only names its classes for type checkers.
    graph = {name: set(imports(path)) for name, path in MODULES.items() if "." in name}
    assert len(list(TopologicalSorter(graph).static_order())) >= len(graph)


def test_no_module_touches_the_private_attributes_of_another():
    touched = [
        f"{name}: {ast.unparse(node)}"
        for name, path in MODULES.items()
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Attribute)
        and re.match("_(?!_|replace$|make$|asdict$|fields$|exit$)[a-z]", node.attr)
        and ast.unparse(node.value) not in ("self", "cls", "super()")
    ]
    assert touched == []


def test_lemmatizing_loads_none_of_the_build():
    code = (
        "import sys, spacy_nusantara as s; s.Lemmatizer('ban').lemmatize('a'); print(*sys.modules)"
    )
    loaded = python(code).split()
    assert [m for m in loaded if m in MODULES and is_for_the_build(MODULES[m])] == []


def test_the_engine_knows_neither_spacy_nor_the_rest_of_the_package():
    names = {name for file in PACKAGE.glob("morphology/**/*.py") for name in imports(file)}
    assert {n for n in names if n.startswith("spacy") and ".morphology" not in n} == set()


def test_the_lemmatizer_and_the_adapters_import_no_heavy_library():
    assert (
        python(
            "import sys, spacy_nusantara.adapters, spacy_nusantara as s\n"
            "s.Lemmatizer('id').lemmatize_text('Dia menangis.')\n"
            "print([m for m in ('spacy', 'numpy', 'pandas', 'sklearn', 'pyspark') if m in sys.modules])"
        )
        == "[]"
    )


def test_an_unrelated_pipeline_loads_no_grammar_or_lexicon():
    loaded = python("import sys, spacy; spacy.blank('en'); print(*sys.modules)").split()
    assert "spacy_nusantara.pipeline.factories" in loaded
    assert [
        m for m in loaded if re.match("spacy_nusantara.*(morphology|grammar|compiled)", m)
    ] == []


def test_the_public_names():
    assert spacy_nusantara.__all__ == ["Candidate", "Lemmatizer", "Preparer", "load", "render"]
    assert all(callable(getattr(spacy_nusantara, name)) for name in spacy_nusantara.__all__)


@pytest.mark.parametrize("source", SOURCES, ids=lambda source: source.package)
def test_each_source_is_pinned_for_the_build_and_the_project_and_has_its_notice(source):
    assert (ROOT / "pyproject.toml").read_text().count(f'"{source.package}=={source.version}"') == 2
    assert source.notice in (PACKAGE / "compiled" / "NOTICES.txt").read_text("utf-8")
