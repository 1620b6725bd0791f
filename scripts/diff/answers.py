"""The lemmas that the working tree gives, and those of a commit, which are kept in metrics/diff."""

import json
import os
import shutil
import subprocess
import sys
import zlib
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from ..datasets import ROOT

Texts = list[list[str]]
_WORKER = Path(__file__).with_name("worker.py")
_COMPILED = Path("spacy_nusantara", "compiled")


def lemmas_of_tree(tree: Path, language: str, texts: Texts) -> Texts:
    with TemporaryDirectory() as folder:
        source, target = Path(folder, "texts.json"), Path(folder, "lemmas.json")
        source.write_text(json.dumps(texts), "utf-8")
        # PYTHONPATH comes before any installed copy of the package.
        environment = os.environ | {"PYTHONPATH": str(tree)}
        command = [sys.executable, str(_WORKER), language, str(source), str(target)]
        if subprocess.run(command, env=environment).returncode:
            raise SystemExit(f"The code in {tree} failed; its error is above.")
        lemmas: Texts = json.loads(target.read_text("utf-8"))
    return lemmas


class Commit:
    def __init__(self, name: str, scratch: Path, repository: Path = ROOT) -> None:
        """The commit's files go into the empty folder `scratch`, if its code has to be run."""
        self._scratch, self._repository = scratch, repository
        self._id = self._git("rev-parse", "--verify", f"{name}^{{commit}}").decode().strip()
        # Commits that differ only in docs, tests or scripts share their answers.
        sources = self._git("ls-tree", self._id, "spacy_nusantara", "assets")
        self._cache = repository / "metrics" / "diff" / f"{zlib.crc32(sources):08x}"

    def lemmas(self, language: str, texts: Texts) -> Texts:
        path = self._cache / f"{language}-{zlib.crc32(json.dumps(texts).encode()):08x}.json"
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            partial = path.with_suffix(".partial")
            partial.write_text(json.dumps(lemmas_of_tree(self._tree(), language, texts)), "utf-8")
            partial.replace(path)
        lemmas: Texts = json.loads(path.read_text("utf-8"))
        return lemmas

    def _tree(self) -> Path:
        if not any(self._scratch.iterdir()):
            ZipFile(BytesIO(self._git("archive", "--format=zip", self._id))).extractall(
                self._scratch
            )
            # The commit compiles again only those lexicons whose sources differ from ours.
            if (self._repository / _COMPILED).is_dir():
                shutil.copytree(self._repository / _COMPILED, self._scratch / _COMPILED)
        return self._scratch

    def _git(self, *arguments: str) -> bytes:
        done = subprocess.run(["git", *arguments], cwd=self._repository, capture_output=True)
        if done.returncode:
            problem = done.stderr.decode(errors="replace").strip()
            raise SystemExit(f"git could not read the commit ({problem}). Name one from git log.")
        return done.stdout
