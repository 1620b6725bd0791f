"""What examples teach, in three steps.

1. A corpus's habits, such as putting names into lower case (``habits.py``).
2. Roots that the lexicon lacks, so that their whole families follow.
3. A table of the words that we would still get wrong.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple, cast

from ..formats.examples import Sentence
from ..languages import get_profiles
from ..morphology.analyser import Analyser
from ..morphology.automaton import Where
from ..morphology.lexicon import BORROWED
from ..morphology.result import DERIVED, FUZZY, NONWORD, OVERRIDE, ROOT, UNKNOWN
from ..options.learnt import Learnt
from ..options.lists import WordLists
from ..options.settings import Settings
from ..text import senses
from ..text.ambiguity import SENSES
from ..text.annotator import Annotator
from ..text.names import LISTED_NAME
from ..text.reader import Analysed
from ..text.shapes import CAPITALISED
from ..text.tokens import LONGEST_WORD, is_word
from . import habits
from .habits import ALONE
from .learnt_words import LearntWords

#: A shorter root matches too many words by chance.
_SHORTEST_ROOT = 3
#: A habit must lead by this many distinct words. Fewer are only corrections.
_USUAL_LEAD = 4
_LEADS = {habits.LOWER_NAMES: 2}
#: The statuses of a word whose root is in the lexicon.
_LISTED = (ROOT, DERIVED, FUZZY)


class Seen(NamedTuple):
    """An example, and how we read it."""

    word: Analysed
    #: The word as it is looked up, in lower case.
    key: str
    lemma: str
    place: int
    #: Whether we may well read it otherwise in the user's text.
    may_differ: bool


def teach(settings: Settings, lists: WordLists, sentences: list[Sentence]) -> Learnt:
    """What `lists` has learnt already, and what `sentences` add. They win where the two differ."""
    learnt, level = lists.learnt, settings.level
    # These lists come after learning, and the user may drop them later.
    lists = replace(lists, protected=frozenset(), overrides={}, slang={})
    annotator = Annotator(settings, lists)
    seen = _read(annotator, sentences)

    found = _habits(seen, learnt.habits.get(level, frozenset()), level)
    learnt = replace(learnt, habits={**learnt.habits, level: found})

    roots = _lacking_roots(seen, annotator, settings)
    while roots:
        with_roots = replace(learnt, roots=learnt.roots | roots)
        trial = Annotator(settings, replace(lists, learnt=with_roots))
        seen_again = _read(trial, sentences)
        if roots <= (useful := _useful_roots(seen_again, level)):
            learnt, annotator, seen = with_roots, trial, seen_again
            break
        roots &= useful

    return _with_table(seen, replace(lists, learnt=learnt), annotator, level)


def _read(annotator: Annotator, sentences: list[Sentence]) -> Counter[Seen]:
    seen: Counter[Seen] = Counter()
    for sentence in sentences:
        words = cast(list[Analysed], annotator.annotate([each.word for each in sentence]).words)
        for word, place, example in zip(words, habits.places(words), sentence, strict=True):
            if example.was_wrong and word.shape in CAPITALISED:
                word = word.taken_as(senses.NAME)  # In a review table only a name has a capital.
            key = annotator.main.normalise(word.text)
            if example.lemma and key.strip() and len(key) <= LONGEST_WORD:
                # By itself *km* is *kamu*, which does not show that it is so in every line.
                may_differ = example.was_wrong or (word.ambiguity in SENSES and place == ALONE)
                seen[Seen(word, key, example.lemma, place, may_differ)] += 1
    return seen


def _habits(seen: Counter[Seen], before: frozenset[str], level: str) -> frozenset[str]:
    """A habit is taken up or dropped if most of the distinct words that it concerns say so."""
    votes = {
        (habit.name, each.key, each.lemma == habit.lemma)
        for each in seen
        for habit in _habits_tested(each, level)
    }
    leads: Counter[str] = Counter()
    for name, _, agrees in votes:
        leads[name] += 1 if agrees else -1
    clear = {name for name, lead in leads.items() if abs(lead) >= _LEADS.get(name, _USUAL_LEAD)}
    return (before - clear).union(name for name in clear if leads[name] > 0)


def _habits_tested(each: Seen, level: str) -> Iterator[habits.Habit]:
    """A table of corrections leaves out the words that we get right, so it shows few habits."""
    word, in_sentence = each.word, each.place != ALONE
    if in_sentence or word.reader.words[word.text].kind == LISTED_NAME:
        yield from habits.of_case(word, each.place, level)
    if in_sentence and level == "root" and (habit := habits.of_formation(word)):
        yield habit


def _lacking_roots(seen: Counter[Seen], annotator: Annotator, settings: Settings) -> set[str]:
    """The lemmas from which a grammar derives their words, and that its lexicon lacks."""
    languages = [profile.code for profile in get_profiles(settings.language)]
    roots = set()
    for key, examples in _grouped(seen, _common_word).items():
        root = _majority(examples)
        word = next(each.word for each in examples if each.lemma == root)
        if settings.level == "root":
            is_lacking = word.root != root or word.status not in _LISTED
        else:  # The lemma is a root only if we find no affix on it.
            is_lacking = not word.confirmed and annotator.alone[root].status == UNKNOWN
        is_root = len(root) >= _SHORTEST_ROOT and root.islower() and is_word(root.replace(" ", ""))
        if is_lacking and is_root and word.status != NONWORD:
            for language in dict.fromkeys([word.language, *languages]):
                analyser = annotator.reader(language).chooser.analyser
                if _derives(analyser, key, root):
                    entry = analyser.lexicon.roots.get(analyser.spelling.key(root))
                    if entry is None or entry.origin == BORROWED:
                        roots.add(annotator.main.normalise(root))
                    break
    return roots


def _derives(analyser: Analyser, word: str, root: str) -> bool:
    """Whether the word, or a half of it, is the root with affixes that the grammar allows."""
    spelling = analyser.spelling
    key, word = spelling.key(spelling.normalise(root)), spelling.normalise(word)
    is_root = Where(lambda stem: spelling.key(stem) == key)
    return any(analyser.automaton.cut(part).around(is_root) for part in {word, *word.split("-")})


def _useful_roots(seen: Counter[Seen], level: str) -> set[str]:
    """Those that give more examples their right lemma than a wrong one."""
    gains: Counter[str] = Counter()
    for (word, _, lemma, *_), count in seen.items():
        if word.status in _LISTED:
            gains[word.root] += count if lemma.lower() == word.lemma(level) else -count
    return set(+gains)


def _with_table(seen: Counter[Seen], lists: WordLists, annotator: Annotator, level: str) -> Learnt:
    """A word gets a row if its commonest lemma is right more often than our answers are."""
    common, capitalised = _grouped(seen, _common_word), _grouped(seen, _capitalised_word)
    before = lists.learnt.lemmas.get(level, {})
    table = {word: before[word] for word in before.keys() - common.keys() - capitalised.keys()}
    learnt = replace(lists.learnt, lemmas={**lists.learnt.lemmas, level: table})
    # A new row also serves its word with a clitic or a capital, so those are looked at again.
    for groups in (common, common, capitalised):
        words = LearntWords(replace(lists, learnt=learnt), annotator)
        table |= {
            word: _majority(examples)
            for word, examples in groups.items()
            if _gain(word, examples, words, level) > 0
        }
    return learnt


def _gain(row: str, examples: Counter[Seen], words: LearntWords, level: str) -> int:
    """How many more of its examples would be right with a row for this word."""
    commonest, gain = _majority(examples), 0
    for each, count in examples.items():
        # A row in lower case is needed only if we get the word wrong in lower case.
        is_lowered = _capitalised_word(each) not in ("", row)
        word = each.word.reader.words[row] if is_lowered else each.word
        ours = words.taught[word.text, word, each.place]
        is_sure = not each.may_differ or ours.status == OVERRIDE or ours.root in words.learnt.roots
        is_right = is_sure and ours.lemma(level) == each.lemma
        gain += count * ((each.lemma == commonest) - is_right)
    return gain


def _common_word(each: Seen) -> str:
    """The word in lower case, unless its example is about a name."""
    word, lemma = each.word, each.lemma
    is_kept = not lemma.islower() and lemma.lower() == each.key
    is_lowered = habits.is_name(word) and lemma.lower() == word.root.lower()
    return "" if _capitalised_word(each) and (is_kept or is_lowered) else each.key


def _capitalised_word(each: Seen) -> str:
    return each.word.text if each.word.text != each.word.text.lower() else ""


def _grouped(seen: Counter[Seen], word_of: Callable[[Seen], str]) -> dict[str, Counter[Seen]]:
    groups: defaultdict[str, Counter[Seen]] = defaultdict(Counter)
    for each, count in seen.items():
        if word := word_of(each):
            groups[word][each] = count
    return groups


def _majority(examples: Counter[Seen]) -> str:
    """The commonest lemma, or in a tie the first."""
    return Counter(each.lemma for each in examples.elements()).most_common(1)[0][0]
