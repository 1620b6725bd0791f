import os
import shutil
import sys

import pytest
from support import ROOT, run

_MADE = "__pycache__ .* compiled downloaded corpus metrics packages pipelines project.lock dist"
_SOURCES = "spacy_nusantara assets configs docs scripts LICENSE README.md hatch_build.py"


@pytest.fixture(scope="session")
def clone(tmp_path_factory):
    """The checkout as a fresh clone has it, uncommitted edits included."""
    folder = tmp_path_factory.mktemp("clone")
    for name in [*_SOURCES.split(), "project.yml", "pyproject.toml", ".gitignore"]:
        if (ROOT / name).is_dir():
            shutil.copytree(
                ROOT / name, folder / name, ignore=shutil.ignore_patterns(*_MADE.split())
            )
        else:
            shutil.copy(ROOT / name, folder)
    return folder


@pytest.fixture(scope="session")
def project(clone):
    """The clone after ``spacy project run all``, with no downloaded asset and no package index."""
    run(
        sys.executable,
        "-m",
        "spacy",
        "project",
        "run",
        "all",
        cwd=clone,
        env=os.environ | {"PIP_NO_INDEX": "1"},
    )
    return clone
