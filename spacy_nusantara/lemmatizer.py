"""The lemmatizer itself, which needs no spaCy."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from threading import RLock
from typing import Any

from .languages import AUTO, get_profiles
from .learning.learnt_words import LearntWords
from .morphology.result import Candidate
from .options.glossary import Glossary
from .options.learnt import Learnt
from .options.lists import Examples, Pairs, WordLists, Words, read_pairs, read_slang, read_words
from .options.settings import Settings, reject_unknown
from .text.annotation import Annotation
from .text.annotator import Annotator
from .text.own_words import OwnWords
from .text.senses import TAGS
from .text.tokens import LONGEST_PIECE, LONGEST_WORD, pieces


class Lemmatizer:
    """Finds the roots of words in one language, in several ("id,jv") or in any ("auto").

    Threads may share one.

    >>> Lemmatizer("id").lemmatize("menangis")
    'tangis'

    docs/reference.md describes the options. A word list is the words themselves, or the path of
    a file that holds them.
    """

    def __init__(
        self,
        language: str | Sequence[str] = "id",
        mode: str = "ranked",
        *,
        level: str = "root",
        informal: bool = True,
        attested: bool = True,
        n: int | str = 2,
        threshold: float = 0.5,
        padding: bool = True,
        add_roots: Words | None = None,
        remove_roots: Words | None = None,
        lexicon: Words | None = None,
        protected: Words | None = None,
        overrides: Pairs | None = None,
        dictionary: Pairs | None = None,
        slang: Pairs | None = None,
        learn: Examples | None = None,
        **unknown: Any,
    ) -> None:
        reject_unknown(unknown)
        language = ",".join(map(str, language)) if isinstance(language, list | tuple) else language
        profiles = get_profiles(str(language))
        language = AUTO if language == AUTO else ",".join(profile.code for profile in profiles)
        self._settings = Settings(language, mode, informal, attested, n, threshold, padding, level)
        self._spelling = profiles[0].spelling
        self._lists = WordLists(dictionary=read_pairs(dictionary or {}, self._spelling))
        if slang is not None and not (isinstance(slang, dict) and not slang):
            self._lists = replace(self._lists, slang=read_slang(slang, self._spelling))
        self._changing = RLock()
        self._annotator: Annotator | None = None
        self._glossary: Glossary | None = None
        if lexicon is not None:
            self.replace_lexicon(lexicon)
        self.add_roots(() if add_roots is None else add_roots)
        self.remove_roots(() if remove_roots is None else remove_roots)
        self.protect(() if protected is None else protected)
        self.override({} if overrides is None else overrides)
        if isinstance(learn, Mapping) and isinstance(learn.get("lemmas"), Mapping):
            self._change(learnt=Learnt.from_dict(learn))
        elif learn is not None:
            self.learn(learn)
        _ = self.annotator

    @property
    def language(self) -> str:
        return self._settings.language

    @property
    def mode(self) -> str:
        return self._settings.mode

    @property
    def level(self) -> str:
        return self._settings.level

    @property
    def options(self) -> dict[str, Any]:
        """The arguments that make an equal lemmatizer. Lists are given as words, not paths."""
        return asdict(self._settings) | self._lists.to_dict()

    def replace(self, **options: Any) -> "Lemmatizer":
        """A new lemmatizer, with these options in place of this one's."""
        return Lemmatizer(**self.options | options)

    def lemmatize(self, word: str) -> str:
        """The lemma of one word, out of context. Given text with spaces, as `lemmatize_text`."""
        if not isinstance(word, str):
            raise _not_text(word)
        lemma = self.annotator.alone[word].lemma(self._settings.level)
        if lemma == word and not word.isalpha() and word.split() != [word]:
            return self.lemmatize_text(word)
        return lemma

    def analyze(self, word: str, pos: str | None = None) -> list[Candidate]:
        """The possible roots of one word, best first. `pos` is a Universal POS tag."""
        return self.analyze_words([word], [pos])[0]

    def lemmatize_words(
        self, words: Iterable[str], pos: Sequence[str | None] | None = None
    ) -> list[str]:
        """The lemma of each token of a tokenized text, in context."""
        return self.annotate(words, pos).lemmas

    def analyze_words(
        self, words: Iterable[str], pos: Sequence[str | None] | None = None
    ) -> list[list[Candidate]]:
        """The possible roots of each token of a tokenized text, in context."""
        annotation = self.annotate(words, pos)
        return [list(annotation.candidates(i)) for i in range(len(annotation.lemmas))]

    def annotate(
        self,
        words: Iterable[str],
        pos: Sequence[str | None] | None = None,
        *,
        starts: Sequence[int] | None = None,
    ) -> Annotation:
        """The lemmas of a tokenized text now, and the candidates of any token later.

        With each token's character offset as `starts`, a word cut at its hyphens is read whole.
        """
        return self.annotator.annotate(_tokens(words, pos, starts), pos, starts)

    def lemmatize_text(self, text: str) -> str:
        """`text` with each word replaced by its lemma; spacing and punctuation stay."""
        if not isinstance(text, str):
            raise _not_text(text)
        annotator, lines = self.annotator, []
        is_one_line = len(text) < LONGEST_PIECE and text.isprintable()
        for line in (text,) if is_one_line else pieces(text):
            parts = annotator.tokens.split(line)
            parts[1::2] = lemmas = annotator.annotate_line(parts[1::2]).lemmas
            if self._lists.slang and "" in lemmas:  # A phrase has become one word.
                parts[:-1:2] = [
                    lemma and gap for gap, lemma in zip(parts[::2], lemmas, strict=False)
                ]
            lines.append("".join(parts))
        return "".join(lines)

    def family(self, root: str, *, only_known: bool = False) -> list[str]:
        """The words derived from `root`: known ones, commonest first, then possible ones.

        A derived word stands for its root. A word that the lexicon lacks has no family.
        """
        if not isinstance(root, str):
            raise _not_text(root)
        word = self._spelling.normalise(root.strip()[: LONGEST_WORD + 1])
        named = [profile.code for profile in get_profiles(self.language)]
        language = self.annotate([word]).language(0)
        reader = self.annotator.reader(language if language in named else named[0])
        return reader.families.of(word, only_known)

    def glosses(self, word: str) -> list[str]:
        """What the `dictionary` gives for the word's root; empty if it has no such entry."""
        self._glossary = self._glossary or Glossary(self._lists.dictionary, self._spelling)
        root = self.lemmatize(word) if self.level == "root" else self.analyze(word)[0].root
        return self._glossary.glosses(root)

    def add_roots(self, roots: Words) -> None:
        """Make these roots: they stay whole, and affixes come off them."""
        words = read_words(roots, self._spelling)
        with self._changing:
            self._change(added=self._lists.added | words, removed=self._lists.removed - words)

    def remove_roots(self, roots: Words) -> None:
        """Stop taking any word back to these roots."""
        words = read_words(roots, self._spelling)
        with self._changing:
            self._change(added=self._lists.added - words, removed=self._lists.removed | words)

    def replace_lexicon(self, roots: Words) -> None:
        """Use these roots instead of the built-in ones. Added and removed roots still count."""
        words = read_words(roots, self._spelling)
        if not words:
            raise ValueError("The new lexicon holds no roots. Give at least one.")
        with self._changing:
            self._change(replacement=words)

    def protect(self, words: Words) -> None:
        """Leave these words as the text has them."""
        protected = read_words(words, self._spelling, forms=True)
        warn_of_phrases(protected)
        with self._changing:
            overrides = {k: v for k, v in self._lists.overrides.items() if k not in protected}
            self._change(protected=self._lists.protected | protected, overrides=overrides)

    def override(self, lemmas: Pairs) -> None:
        """Give these forms these lemmas, whatever the grammar says."""
        pairs = read_pairs(lemmas, self._spelling)
        warn_of_phrases(pairs)
        with self._changing:
            self._change(overrides={**self._lists.overrides, **pairs})

    def learn(self, examples: Examples) -> None:
        """Learn the right lemmas at this level, from a file or from sentences of (word, lemma).

        A file is a table of pairs, a filled review table, CoNLL-U or a DocBin.
        """
        from .learning.examples import as_lessons
        from .learning.teaching import teach

        lessons = as_lessons(examples)
        with self._changing:
            for sentences in lessons:
                self._change(learnt=teach(self._settings, self._lists, sentences))

    def _change(self, **lists: Any) -> None:
        """Docs that are annotated already keep the old annotator, and so their analyses."""
        self._lists = replace(self._lists, **lists)
        self._annotator = None

    @property
    def annotator(self) -> Annotator:
        """For the rest of this package. It is no public interface."""
        annotator = self._annotator
        if annotator is None:
            with self._changing:
                lists = self._lists
                own = LearntWords if lists.learnt else OwnWords if lists.has_own_words else None
                annotator = self._annotator or Annotator(self._settings, lists, own)
                self._annotator = annotator
        return annotator

    def __getstate__(self) -> dict[str, Any]:
        return self.options

    def __setstate__(self, state: dict[str, Any]) -> None:
        Lemmatizer.__init__(self, **state)

    def __repr__(self) -> str:
        level = "" if self.level == "root" else f", level={self.level!r}"
        return f"Lemmatizer({self.language!r}, mode={self.mode!r}{level})"


def _tokens(
    words: Iterable[str], pos: Sequence[str | None] | None, starts: Sequence[int] | None
) -> list[str]:
    if isinstance(words, str):
        raise TypeError("Expected a list of tokens. For running text, use lemmatize_text.")
    tokens = list(words)
    try:
        "".join(tokens)  # the quickest test that all are text
    except TypeError:
        raise _not_text(next(t for t in tokens if not isinstance(t, str))) from None
    for name, values in (("tag", pos), ("offset", starts)):
        if values is not None and len(values) != len(tokens):
            counts = f"{len(tokens)} words and {len(values)} {name}s"
            raise ValueError(f"Got {counts}. Give one {name} per word.")
    if pos is not None and (unknown := set(pos) - TAGS - {None, ""}):
        raise ValueError(f"Unknown tag {unknown.pop()!r}. Choose from: {', '.join(sorted(TAGS))}.")
    return tokens


def warn_of_phrases(forms: Iterable[str]) -> None:
    if phrase := next((form for form in sorted(forms) if " " in form), None):
        problem = f"{phrase!r} is several words, so it matches no token. List each word by itself."
        warnings.warn(problem, stacklevel=3)


def _not_text(value: object) -> TypeError:
    kind = type(value).__name__
    return TypeError(
        f"Expected text, got {kind} {value!r}. Drop missing values, or convert to str."
    )
