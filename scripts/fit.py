"""Fit each language's ranking weights and then the model of choice, and write them in place."""

import json
from pathlib import Path

from spacy_nusantara.languages import get_profile
from spacy_nusantara.morphology.choice import FILE_NAME, Model

from .datasets import FIT, LANGUAGES, ROOT, require_commercial_use, select
from .examples import INDONESIAN_FILES, examples_of, ranking_examples
from .fit_choice import cases_of, dumps, fit_own, fit_shared
from .fit_ranking import fit_weights


def main() -> None:
    files = [*(dataset.path for dataset in select(FIT)), *INDONESIAN_FILES]
    for path in files:
        require_commercial_use(path)
    for profile in map(get_profile, LANGUAGES):
        datasets = select(FIT, language=profile.code)
        name = f"{profile.name}: weights"
        if not profile.extends and _has_all([dataset.path for dataset in datasets], name):
            weights = fit_weights(profile.code, ranking_examples(profile.code))
            _write(profile.weights_file, json.dumps(weights, indent=2) + "\n", name)
    if _has_all(files, "Model of choice: weights"):
        cases = {language: list(cases_of(examples_of(language))) for language in LANGUAGES}
        shared = fit_shared(cases.values())
        _write(ROOT / "spacy_nusantara" / "morphology" / FILE_NAME, dumps(shared), "Shared model")
        models: dict[str | None, Model] = {}
        for profile in map(get_profile, LANGUAGES):
            model = fit_own(cases[profile.code], shared, models.get(profile.extends))
            models[profile.code] = model
            _write(profile.directory / FILE_NAME, dumps(model), f"{profile.name}: model")


def _has_all(files: list[Path], name: str) -> bool:
    """Weights fitted on a part of the data would silently replace better ones."""
    if missing := [path.name for path in files if not path.exists()]:
        print(f"{name} kept, for lack of {', '.join(dict.fromkeys(missing))}")
    return not missing


def _write(path: Path, text: str, name: str) -> None:
    is_same = path.exists() and path.read_text("utf-8") == text
    path.write_text(text, "utf-8")
    print(f"{name} fitted, {'unchanged' if is_same else 'changed'}")


if __name__ == "__main__":
    main()
