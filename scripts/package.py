"""Make a wheel of each assembled pipeline, in packages/."""

import subprocess
import sys

from spacy.cli.package import package

from spacy_nusantara import __version__

from .datasets import ROOT

NAME = "nusantara"


def main() -> None:
    output = ROOT / "packages"
    output.mkdir(exist_ok=True)
    for pipeline in sorted((ROOT / "pipelines").iterdir()):
        package(pipeline, output, name=NAME, version=__version__, create_sdist=False, force=True)
        # spaCy would build in a new environment, which needs the network.
        source = output / f"{pipeline.name}_{NAME}-{__version__}"
        build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", output, source]
        subprocess.run(list(map(str, build)), check=True, stdout=subprocess.DEVNULL)
    print(*sorted(wheel.name for wheel in output.glob("*.whl")), sep="\n")


if __name__ == "__main__":
    main()
