"""Run spaCy's ``assemble`` on every config, or its ``evaluate`` on every language with gold."""

import argparse
import subprocess
import sys
from collections.abc import Iterator

from .datasets import LANGUAGES, ROOT


def assemble() -> Iterator[str]:
    for config in sorted((ROOT / "configs").glob("*.cfg")):
        yield f"assemble configs/{config.name} pipelines/{config.stem}"


def evaluate() -> Iterator[str]:
    for code in LANGUAGES:
        yield f"evaluate pipelines/{code} corpus/{code}/test.spacy --output metrics/{code}.json"


COMMANDS = {"assemble": assemble, "evaluate": evaluate}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", choices=COMMANDS)
    for command in COMMANDS[parser.parse_args().command]():
        print(f"python -m spacy {command}", flush=True)
        if code := subprocess.call([sys.executable, "-m", "spacy", *command.split()], cwd=ROOT):
            sys.exit(code)


if __name__ == "__main__":
    main()
