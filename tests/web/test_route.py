import mimetypes
import re
import zipfile

import pytest
import spacy
from IPython import display
from support import ROOT, python

from spacy_nusantara import render
from spacy_nusantara.languages import profiles
from spacy_nusantara.morphology.result import NONWORD, STATUSES
from spacy_nusantara.web.app import LARGEST_REQUEST, create_app
from spacy_nusantara.web.rendering import STATIC, all_labels


@pytest.fixture
def client():
    return create_app().test_client()


def test_analyze(client):
    answer = client.post(
        "/api/analyze", json={"text": "Ia mencintai", "mode": "nazief_adriani"}
    ).json
    token = answer["tokens"][1]
    assert (token["start"], token["lemma"], token["status"]) == (3, "cinta", "derived")
    assert token["candidates"][0]["path"] == ["Q6", "Q8", "Q0"]


def test_a_level(client):
    answer = client.post("/api/analyze", json={"text": "Rumahnya\ndicat", "level": "word"}).json
    assert (answer["level"], answer["lemmatized"]) == ("word", "rumah\nmengecat")
    assert answer["tokens"][1]["lemma"] == "mengecat"
    assert answer["roots"] == [["rumah", 1], ["cat", 1]]


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        ({"text": "yg"}, "slang"),
        ({"text": "ngebantuin"}, "slang"),
        ({"text": "makaaanan"}, "slang or typo"),
        ({"text": "makaaanan", "mode": "ngram"}, "similar spelling"),
        ({"text": "nulis", "language": "jv"}, "derived"),
    ],
)
def test_slang_is_called_slang(client, fields, status):
    html = client.post("/api/analyze", json=fields).json["html"]
    assert re.findall("nu-status[^>]*>([^<]*)", html) == [status]


@pytest.mark.parametrize("language", ["auto", "id,jv"])
def test_mixed_text(client, language):
    text = "Kamarnya sudah dibersihkan\naku ora sida tuku, regane larang\nthank you very much"
    answer = client.post("/api/analyze", json={"text": text, "language": language}).json
    words = {t["text"]: (t["lemma"], t["language"], t["features"]) for t in answer["tokens"]}
    assert answer["language"] == language
    assert words["dibersihkan"] == ("bersih", "id", "Voice=Pass")
    assert (words["regane"][:2], words["thank"]) == (("rega", "jv"), ("thank", "en", ""))
    guests = re.findall('"nu-language">([^<]*)', answer["html"])
    assert guests == ["Javanese"] * 6 + ["English"] * 4
    assert '"nu-feature">Voice=Pass<' in answer["html"]
    assert "not found" not in answer["html"]


@pytest.mark.parametrize("set_morph", [False, True])
def test_render_shows_languages_and_features(set_morph):
    nlp = spacy.blank("xx")
    nlp.add_pipe("nusantara_lemmatizer", config={"languages": "id,jv", "set_morph": set_morph})
    html = render(nlp("Kamarnya belum dibersihkan\naku ora sida tuku"), labels="id", jupyter=False)
    assert re.findall('"nu-language">([^<]*)', html) == ["Indonesia"] * 3 + ["Jawa"] * 4
    assert {"Voice=Pass", "Polarity=Neg"} <= set(re.findall('"nu-feature">([^<]*)', html))


def test_the_script_is_a_script_whatever_the_system_calls_it(client, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    with client.get("/static/page.js") as response:
        assert response.mimetype == "text/javascript"
    assert client.get("/static/missing.js").status_code == 404


def test_a_family_in_an_unknown_language(client):
    assert "Unknown language" in client.get("/page/family?language=xx&root=a").json["error"]


def test_half_an_emoji(client):
    answer = client.post("/api/analyze", data=r'{"text": "menangis \ud83d"}').json
    assert [token["lemma"] for token in answer["tokens"]] == ["tangis", "\ud83d"]


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        ("menangis", 400, "not a JSON object"),
        ("[" * 50_000, 400, "not a JSON object"),
        ("{}", 400, "'text' must be a string"),
        ('{"text": "a", "mode": []}', 400, "'mode' must be a string"),
        ('{"text": "a", "lang": "id"}', 400, "Choose from: text, language"),
        ('{"text": "a", "language": "xx"}', 400, "Unknown language"),
        ('{"text": "a", "language": "jv", "mode": "ecs"}', 400, "Choose from: ranked, ngram"),
        ('{"text": "a", "mode": "ecs", "level": "word"}', 400, "gives roots only"),
        ('{"text": "a", "mode": "ecs", "language": "id,jv"}', 400, "ecs"),
        ('{"text": "a", "labels": "fr"}', 400, "Choose from: en, id"),
        (" " * (LARGEST_REQUEST + 1), 413, "over 100,000 bytes"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_errors(client, body, status, message):
    response = client.post("/api/analyze", data=body)
    assert response.status_code == status
    assert message in response.json["error"]


@pytest.mark.parametrize(
    ("host", "origin", "status"),
    [
        ("127.0.0.1:8000", None, 200),
        ("localhost:8000", "http://localhost:8000", 200),
        ("[::1]:8000", "http://[::1]:8000", 200),
        ("example.org:8000", "http://example.org:8000", 403),
        ("127.0.0.1.example.org", None, 403),
        ("localhost.example.org", None, 403),
        ("127.0.0.1:8000", "https://example.org", 403),
        ("127.0.0.1:8000", "http://127.0.0.1:9000", 403),
        ("127.0.0.1:8000", "null", 403),
    ],
)
def test_on_loopback_only_our_own_host_and_origin_are_served(client, host, origin, status):
    headers = {"Host": host} | ({"Origin": origin} if origin else {})
    assert client.get("/api/languages", headers=headers).status_code == status
    assert create_app(None).test_client().get("/api/languages", headers=headers).status_code == 200


@pytest.mark.parametrize("level", ["root", "form"])
def test_the_terms_are_those_of_count(client, cli, level):
    text = "@toko Budi blm bertanggung jawab #KecewaBerat\nPaketnya blm dikirim 2 hari, Budi!"
    terms = client.post("/api/analyze", json={"text": text, "level": level}).json["terms"]
    counted = cli(
        "count", "--remove-stop-words", "--level", level, "--top", 10, stdin=text.encode()
    )
    rows = [re.split("  +", line)[:2] for line in counted.out.splitlines()[1:]]
    assert terms == [[term, int(count)] for term, count in rows]
    assert ["budi", 2] in terms


@pytest.mark.parametrize(
    ("mode", "bars"),
    [("ranked", [["memperbaiki", 2]]), ("ecs", [["baik (diperbaiki)", 3]])],
)
def test_the_pages_chart_has_the_repeated_words(client, mode, bars):
    fields = {"text": "diperbaiki dan diperbaiki sampai baik", "mode": mode}
    assert client.post("/page/chart", json=fields).json == bars


def test_every_label_on_the_page_has_its_words():
    source = "".join(path.read_text("utf-8") for path in STATIC.glob("*.[hj][ts]*"))
    used = re.findall(r'(?:data-label=|say\()"([^"]+)"', source)
    assert len(used) > 50
    assert set(used) <= all_labels()["en"].keys()


def test_both_interface_languages_are_complete():
    english, indonesian = all_labels()["en"], all_labels()["id"]
    assert english.keys() <= indonesian.keys()
    assert {f"mode {mode}" for p in profiles().values() for mode in p.modes} <= english.keys()
    assert {f"status {status}" for status in STATUSES if status != NONWORD} <= english.keys()


def test_render_gives_the_pages_html(client, nlp):
    text = "<b>Anak-anak</b> menangis\n\nyg blorp"
    html = render(nlp(text), labels="id")
    assert html.endswith(
        client.post("/api/analyze", json={"text": text, "labels": "id"}).json["html"]
    )
    assert "<b>" not in html
    assert "tidak ditemukan" in html


def test_render_shows_itself_in_a_notebook(nlp, monkeypatch):
    shown = []
    monkeypatch.setattr(display, "display", shown.append)
    assert render(nlp("Dia menangis")[1:], jupyter=True) is None
    assert '<span class="nu-root">tangis</span>' in shown[0].data


def test_render_needs_an_analysed_doc(nlp):
    with pytest.raises(ValueError, match="no analyses"):
        render(nlp.make_doc("menangis"))
    with pytest.raises(TypeError, match=r"nlp\(text\)"):
        render("menangis")


def test_render_from_a_zip_file(nlp, tmp_path):
    expected = render(nlp("menangis"), jupyter=False)
    with zipfile.ZipFile(tmp_path / "package.zip", "w") as archive:
        for path in (ROOT / "spacy_nusantara").rglob("*"):
            if path.suffix in (".py", ".json", ".txt", ".css", ".bin"):
                archive.write(path, path.relative_to(ROOT))
    code = (
        "import sys; sys.path.insert(0, 'package.zip'); import spacy_nusantara as ours\n"
        "print('.zip' in ours.__file__, ascii(ours.render(ours.load()('menangis'), jupyter=False)))"
    )
    assert python(code, cwd=tmp_path) == f"True {expected!a}"
