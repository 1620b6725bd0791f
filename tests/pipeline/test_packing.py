import catalogue
import numpy as np
import srsly


def test_srsly_searches_for_its_codecs_once(nlp, monkeypatch):
    docs = list(nlp.pipe(["Dia menangis."] * 20))
    docs[0].to_bytes()
    searches = []
    search = catalogue.Registry.get_entry_points
    monkeypatch.setattr(
        catalogue.Registry, "get_entry_points", lambda self: searches.append(self) or search(self)
    )
    for doc in docs:
        doc.to_bytes()
    assert searches == []


def test_srsly_still_finds_every_codec(nlp):
    key = ("srsly", "msgpack_encoders", "complex")
    assert srsly.msgpack_loads(srsly.msgpack_dumps(np.arange(2))).tolist() == [0, 1]
    try:
        for text in ("registered later", "registered again"):
            srsly.msgpack_encoders.register("complex", func=lambda _, chain, text=text: text)
            assert srsly.msgpack_loads(srsly.msgpack_dumps(object())) == text
    finally:
        del catalogue.REGISTRY[key]
    assert "complex" not in srsly.msgpack_encoders.get_all()
