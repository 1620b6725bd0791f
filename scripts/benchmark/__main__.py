"""Time us and the installed peers side by side: metrics/speed.json."""

import argparse
import os
import platform
from importlib.metadata import version

from ..datasets import METRICS
from ..tables import Table, save
from . import processes, speed, texts


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.benchmark", description=__doc__)
    parser.add_argument("size", nargs="?", choices=("quick", "full"), default="quick")
    full = parser.parse_args().size == "full"
    machine = (
        f"{os.cpu_count()} {platform.machine()} cores, {platform.system()}, "
        f"Python {platform.python_version()}, spaCy {version('spacy')}."
    )
    rounds = 5 if full else 1
    rates = Table(
        "Other comparisons",
        ["work", "peer", "ours", "peer's", "ratio"],
        [race.row(rounds) for race in speed.races()],
        f"Tokens per second, best of {rounds}, on {machine} The text is {texts.names()[0]}.",
    )
    tables = [
        *processes.first_pass(5 if full else 1, 10**9 if full else 5_000),
        processes.workers(2 if full else 1, 10**5 if full else 2_000),
        rates,
        processes.start_up(3 if full else 1),
        processes.memory(2_000_000 if full else 40_000),
        processes.growth(2_500 if full else 300),
    ]
    save(METRICS / "speed.json", tables, machine=machine, full=full)
    for table in tables:
        print(f"\n{table.title}\n{table.markdown()}", end="")


if __name__ == "__main__":
    main()
