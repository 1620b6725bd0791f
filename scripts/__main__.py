"""Run a script on the corpora in a given folder: ``python -m scripts --downloaded DIR evaluate``.

Run by itself, a script reads the folder that project.yml names.
"""

import argparse
import os
import runpy
import sys

from . import DOWNLOADED_VARIABLE


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts", description=__doc__)
    parser.add_argument("--downloaded", required=True, help="the folder of downloaded corpora")
    parser.add_argument("script")
    parser.add_argument("arguments", nargs=argparse.REMAINDER)
    options = parser.parse_args()
    # In the environment, it reaches the script's own processes too. On Windows it keeps its quotes.
    os.environ[DOWNLOADED_VARIABLE] = options.downloaded.strip('"')
    sys.argv[1:] = options.arguments
    runpy.run_module(f"{__package__}.{options.script}", run_name="__main__", alter_sys=True)


if __name__ == "__main__":
    main()
