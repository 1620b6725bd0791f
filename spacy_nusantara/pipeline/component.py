"""The spaCy component."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

from spacy.pipeline import Pipe
from spacy.tokens import Doc
from spacy.training import Example
from spacy.vocab import Vocab

from ..formats.errors import InputError
from ..lemmatizer import Lemmatizer
from ..options.settings import LIST_OPTIONS, SETTING_OPTIONS, Settings
from . import saving
from .columns import Strings, set_columns
from .extensions import register_extensions
from .scorer import score_lemmas

#: A batch ends here, so that long Docs do not pile up in memory.
_BATCH_TOKENS = 10_000
#: With no saved config to compare with, an option counts as asked for if it differs from these.
_DEFAULTS = {
    **{name: getattr(Settings, name) for name in SETTING_OPTIONS},
    **saving.NO_COLUMNS,
    "languages": "auto",
}


class RootLemmatizer(Pipe):
    """Sets `token.lemma` and the extensions, and if asked `token.norm` and `token.morph`.

    Made by `nlp.add_pipe`.
    """

    def __init__(
        self,
        vocab: Vocab,
        name: str,
        language: str,
        *,
        overwrite: bool = False,
        set_norm: bool = False,
        set_morph: bool = False,
        scorer: Callable[..., dict[str, Any]] | None = score_lemmas,
        **options: Any,
    ) -> None:
        register_extensions()
        self.vocab = vocab
        self.name = name
        self.overwrite = overwrite
        self.set_norm, self.set_morph = set_norm, set_morph
        self.scorer = scorer
        self._strings = Strings(vocab)
        self._unread: str | None = None
        #: The options that are saved with the component, as the pipeline's config gave them.
        self.cfg = options | self._columns
        options.pop("languages", None)
        for option in LIST_OPTIONS:
            saving.check_config_can_hold(option, options.get(option))
        try:
            self._lemmatizer = Lemmatizer(language, **options)
        except InputError as error:
            # spacy.load passes the old paths here before it brings the saved lists, and those
            # files may be long gone. So this is an error only if no saved lists follow.
            self._lemmatizer = Lemmatizer(language, options.get("mode", "ranked"))
            self._unread = str(error)
        self._check_columns()

    @property
    def lemmatizer(self) -> Lemmatizer:
        """The lemmatizer inside. Changes to its word lists take effect at once, and are saved."""
        if self._unread:
            raise InputError(self._unread)
        return self._lemmatizer

    @lemmatizer.setter
    def lemmatizer(self, lemmatizer: Lemmatizer) -> None:
        self._lemmatizer, self._unread = lemmatizer, None

    @property
    def mode(self) -> str:
        return self._lemmatizer.mode

    @property
    def level(self) -> str:
        return self._lemmatizer.level

    @property
    def _columns(self) -> dict[str, bool]:
        return {"set_norm": self.set_norm, "set_morph": self.set_morph}

    def _check_columns(self) -> None:
        for option, wanted in self._columns.items():
            if wanted and self.mode != "ranked":
                raise ValueError(
                    f"Mode {self.mode!r} gives roots only. For {option}, use mode 'ranked'."
                )

    def __call__(self, doc: Doc) -> Doc:
        self._annotate((doc,))
        return doc

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        for docs in _batches(stream, batch_size):
            try:
                self._annotate(docs)
            except Exception as error:
                self.get_error_handler()(self.name, self, docs, error)
            else:
                yield from docs

    def _annotate(self, docs: Sequence[Doc]) -> None:
        vocab: Any = docs[0].vocab
        lasting = not vocab.in_memory_zone and vocab is self.vocab
        strings = self._strings if lasting else Strings(vocab)
        set_columns(docs, self.lemmatizer, strings, self.overwrite, self.set_norm, self.set_morph)

    def score(self, examples: Iterable[Example], **options: Any) -> dict[str, Any]:
        return super().score(examples, **self._columns | options)

    def initialize(self, get_examples: Any = None, *, nlp: Any = None, learn: bool = False) -> None:
        """With `learn`, learn the lemmas of the examples. An unread word list is reported too."""
        lemmatizer = self.lemmatizer
        if not learn:
            return
        docs = (example.reference for example in (get_examples() if get_examples else ()))
        sentences = [
            [(t.text, t.lemma_) for t in doc] for doc in docs if doc.has_annotation("LEMMA")
        ]
        if not sentences:
            problem = f"{self.name} has learn = true, but the training corpus holds no lemmas."
            warnings.warn(f"{problem} Nothing is learnt. Add lemmas, or drop it.", stacklevel=2)
        lemmatizer.learn(sentences)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return saving.dump(self.lemmatizer, self._columns, self.cfg)

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "RootLemmatizer":
        return self._restore(data, "The saved lemmatizer", config_is_saved=False)

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        data = self.to_bytes()
        Path(path).mkdir(parents=True, exist_ok=True)
        (Path(path) / saving.FILE_NAME).write_bytes(data)

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "RootLemmatizer":
        file = Path(path) / saving.FILE_NAME
        try:
            data = file.read_bytes()
        except OSError as error:
            raise saving.damaged(str(file), error) from error
        return self._restore(data, str(file), (Path(path).parent / "config.cfg").exists())

    def _restore(self, data: bytes, origin: str, config_is_saved: bool) -> "RootLemmatizer":
        """Everything comes from `data`, but for the options that the config asks for afresh."""
        # The component for mixed text takes any languages, and each of the others only its own.
        language = None if "languages" in self.cfg else self._lemmatizer.language
        saved, columns, before = saving.parse(data, language, origin)
        if config_is_saved:
            asked = saving.changed_options(self.cfg, before)
        else:
            asked = {k: v for k, v in self.cfg.items() if v != _DEFAULTS.get(k, v)}
        self.set_norm = asked.pop("set_norm", columns["set_norm"])
        self.set_morph = asked.pop("set_morph", columns["set_morph"])
        if "languages" in asked:
            asked["language"] = asked.pop("languages")
        self.lemmatizer = saved.replace(**asked) if asked else saved
        self._check_columns()
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        state = {name: value for name, value in self.__dict__.items() if name != "_strings"}
        return RootLemmatizer, (self.vocab, self.name, self._lemmatizer.language), state

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)


def _batches(stream: Iterable[Doc], most_docs: int) -> Iterator[list[Doc]]:
    for _, docs in groupby(stream, attrgetter("vocab")):
        batch, tokens = [], 0
        for doc in docs:
            batch.append(doc)
            tokens += len(doc)
            if tokens >= _BATCH_TOKENS or len(batch) >= most_docs:
                yield batch
                batch, tokens = [], 0
        if batch:
            yield batch
