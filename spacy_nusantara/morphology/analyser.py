"""Mode ``ranked``: from one word to its readings, in three steps.

1. Analyse it as a standard spelling (``standard.py``). If the lexicon confirms the best analysis,
   or a list names the word, we are done. That is nearly every token.
2. Propose what else it may stand for (``generators``).
3. Choose the proposal that one fitted model scores highest (``choice.py``).
"""

from collections.abc import Mapping, Sequence

from .choice import Contest, Generator, Model, Search, shared_model
from .generators import CORRECTIONS, GENERATORS
from .grammar import Grammar
from .lexicon import Lexicon
from .ranking import SCORE, shares
from .reading import Reading
from .result import Parse
from .spelling import Spelling
from .standard import StandardAnalyser


class Analyser(StandardAnalyser):
    def __init__(
        self,
        grammar: Grammar,
        lexicon: Lexicon,
        spelling: Spelling | None = None,
        weights: Mapping[str, float] | None = None,
        *,
        informal: bool = True,
        small_lexicon: bool = False,
        model: Model | None = None,
    ) -> None:
        super().__init__(
            grammar, lexicon, spelling, weights, informal=informal, small_lexicon=small_lexicon
        )
        self.model = model or shared_model()
        self._unused = {g.name for g in GENERATORS if g.informal and not informal}
        self._unused |= {g.name for g in CORRECTIONS if not lexicon.forms}

    def lemma(self, word: str) -> str:
        return self.root(self.rank(word)[0])

    def rank(self, word: str, generators: Sequence[Generator] = GENERATORS) -> list[Reading]:
        """The readings of `word`, best first. There is always one."""
        cuts = self.automaton.cut(word)
        analyses = self.analyse(cuts)
        if analyses and analyses[0].confirmed:
            return analyses
        generators = [generator for generator in generators if generator.name not in self._unused]
        distances = [analyses[0].score - analysis.score for analysis in analyses]
        contest = Contest(self.model)
        proposals = Search(self, cuts, analyses, generators, contest).proposals()
        readings = list(map(contest.enter, proposals)) or [Reading.unknown(word)]
        # At most the best analysis is proposed. The others follow it as they did in step 1.
        first = next((r for r in analyses[:1] if r.evidence), min(readings, key=SCORE))
        for analysis, distance in zip(analyses, distances, strict=True):
            if analysis is not first:
                analysis.score = first.score - distance
                readings.append(analysis)
        return sorted(readings, key=SCORE, reverse=True)

    def parses(self, ranked: list[Reading]) -> list[Parse]:
        """The best reading for each distinct root, with its share of the evidence.

        A respelling that lost is no candidate, nor is a guess that lost to a root of the lexicon.
        """
        first, *others = ranked
        best = {self.root(first): first}
        for reading in others:
            is_rival = not (reading.respelled and reading.evidence)
            if is_rival and (reading.entry or not first.entry):
                best.setdefault(self.root(reading), reading)
        parts = shares([reading.score for reading in best.values()])
        return [best[root].parse(root, part) for root, part in zip(best, parts, strict=True)]
