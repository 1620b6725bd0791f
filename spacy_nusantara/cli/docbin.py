"""Writing a DocBin, the one output that needs spaCy."""

from typing import BinaryIO, cast

from ..formats.records import Record, Result, joined
from ..formats.writers import WriteOptions, Writer
from ..running_text import Token


class DocBinWriter(Writer):
    """One Doc for each record. The format is one compressed block, so it is built in memory."""

    needs_tokens = True

    def __init__(self, stream: BinaryIO, options: WriteOptions) -> None:
        from spacy.tokens import DocBin

        from ..pipeline.ready import load

        super().__init__(stream, options)
        self._vocab = load(options.language).vocab
        self._docs = DocBin(["LEMMA"], store_user_data=True)

    def write(self, record: Record, result: Result) -> None:
        from ..pipeline.documents import make_doc

        tokens = cast(list[Token], list(result.tokens))
        self._docs.add(make_doc(self._vocab, joined(record.text), tokens))

    def finish(self) -> None:
        self.stream.write(self._docs.to_bytes())
