"""The real server, in headless Chromium."""

import http.client
import re
import shutil
import subprocess
from urllib.parse import urlsplit

import openpyxl
import pytest
from playwright.sync_api import expect, sync_playwright
from support import COMMAND, needs

from spacy_nusantara.languages import profiles

BROWSER = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)

# A file is worked on in a new process, which a busy machine may be slow to start.
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def address():
    with subprocess.Popen(
        [*COMMAND, "serve", "--port", "0"], stderr=subprocess.PIPE, text=True
    ) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+/", server.stderr.readline())[0]
        server.terminate()


@pytest.fixture(scope="module")
def browser():
    needs(BROWSER, "needs Chromium or Chrome on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=BROWSER, args=["--disable-background-networking"]
        )


@pytest.fixture
def page(browser, address):
    """Also checks that the page raises no error and asks nothing of any other host."""
    page, errors, requests = browser.new_page(locale="en-GB"), [], []
    page.on("pageerror", lambda error: errors.append(error))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    expect(page.locator("#analyze")).to_have_text("Analyse")
    yield page
    page.close()
    assert errors == []
    assert [url for url in requests if not url.startswith((address, "data:", "blob:"))] == []


def analyse(page, text):
    page.fill("#text", text)
    page.click("#analyze")


def test_by_keyboard_alone(page):
    for _ in range(5):
        page.keyboard.press("Tab")
    page.keyboard.type("beruang blorp")
    page.keyboard.press("Control+Enter")
    expect(page.locator(".nu-status")).to_have_text(["root", "not found"])
    expect(page.get_by_role("rowheader", name="uang", exact=True)).to_be_hidden()
    for _ in range(10):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("rowheader", name="uang", exact=True)).to_be_visible()
    expect(page.locator("[open] .nu-path").nth(1)).to_have_text("Path: start → prefix → root → end")


def test_two_modes_word_by_word(page):
    page.select_option("#second", "nazief_adriani")
    analyse(page, "mencintai berilmu")
    expect(page.locator(".differs .nu-lemma")).to_have_text(["ilmu", "beril"])
    above, below = (card.bounding_box() for card in page.locator(".differs .nu-word").all())
    assert (above["x"], above["width"]) == (below["x"], below["width"])
    expect(page.locator("#level")).to_be_disabled()
    page.locator("summary").first.click()
    expect(page.locator("[open] .nu-path").last).to_have_text("Path: Q6 → Q8 → Q0")
    left, right = (card.bounding_box() for card in page.locator("[open]").all())
    assert left["y"] == right["y"]


def test_morphemes_have_their_own_colours(page):
    analyse(page, "ditangisi")
    parts = page.locator("summary .nu-morphemes span")
    expect(parts).to_have_text(["di-", "tangis", "-i"])
    assert len(set(parts.evaluate_all("all => all.map(e => getComputedStyle(e).color)"))) == 3


@pytest.mark.parametrize("language", ["auto", *profiles()])
def test_each_example_in_indonesian_on_a_phone(page, language):
    page.set_viewport_size({"width": 320, "height": 640})
    page.get_by_role("button", name="Indonesia").click()
    page.select_option("#language", language)
    page.get_by_role("button", name="Coba contoh").click()
    page.locator("summary", has_text="turunan").first.click()
    expect(page.locator(".nu-is-unknown")).to_have_count(0)
    expect(page.locator("[open] thead")).to_contain_text("Kata dasar")
    expect(page.get_by_role("note")).to_be_visible(visible=language != "id")
    assert page.evaluate("document.documentElement.scrollWidth") == 320


def test_a_phone_shows_several_words_to_a_line(page):
    page.set_viewport_size({"width": 375, "height": 640})
    analyse(page, "Pemerintah kota memperbaiki jalan yang rusak. " * 10)
    expect(page.locator(".nu-word")).to_have_count(60)
    assert page.locator("#results").bounding_box()["height"] < 800


@pytest.mark.parametrize("has_clipboard", [True, False])
def test_the_text_at_a_level_can_be_copied(page, has_clipboard):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    if not has_clipboard:
        page.evaluate("navigator.clipboard.writeText = undefined")
    page.select_option("#level", label="standard spelling")
    analyse(page, f"udh dipake\n\nbwt nyapu {has_clipboard:d}")
    page.get_by_role("button", name="Copy").click()
    expect(page.locator("#copy")).to_have_text("Copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied == f"sudah dipakai\n\nbuat menyapu {has_clipboard:d}"
    first, _, third, _ = (card.bounding_box() for card in page.locator(".nu-word").all())
    assert third["x"] == first["x"]
    assert third["y"] > first["y"]


def test_the_chart_and_a_family(page):
    analyse(page, "pelajar yang belajar menulis")
    expect(page.locator("#summary")).to_be_visible()
    expect(page.locator("#chart")).to_be_hidden()
    analyse(page, "pelajar " * 4 + "belajar ditulis menulis")
    expect(page.locator("#chart tr")).to_have_text(["pelajar4", "menulis2"])
    long, short = (bar.bounding_box()["width"] for bar in page.locator(".bar").all())
    assert long == pytest.approx(2 * short, abs=1)
    page.locator("#results summary").last.click()
    expect(page.locator(".family")).to_contain_text("Derived words: menulis, penulis")


def test_words_of_another_language_suggest_mixed_text(page):
    analyse(page, "Kamarnya sudah dibersihkan.\nAku ora sida tuku, regane larang tenan.")
    expect(page.locator("#suggestion")).to_contain_text("seem to be Javanese")
    expect(page.locator(".nu-is-unknown")).to_have_count(0)
    page.get_by_role("button", name="Read as mixed text").click()
    expect(page.locator("#lemmatized")).to_have_value(re.compile("rega larang"))
    expect(page.locator("#mixed")).to_have_value("jv")
    expect(page.locator("#suggestion")).to_be_hidden()


#: The options that are wider than their menu has room for beside its arrow.
CLIPPED = """menus => menus.flatMap(menu => {
    const pen = document.createElement("canvas").getContext("2d");
    pen.font = getComputedStyle(menu).font;
    return [...menu.options].map(o => o.text).filter(t => pen.measureText(t).width > menu.clientWidth - 28);
})"""


@pytest.mark.parametrize("width", [390, 800, 1200])
def test_the_controls_neither_move_nor_clip_when_a_language_changes(page, width):
    page.set_viewport_size({"width": width, "height": 800})
    controls, places = page.locator("#parts button, #text-form :is(select, button)"), []
    for labels in ("English", "Indonesia"):
        page.get_by_role("button", name=labels).click()
        for language in ("id", "auto", "ban"):
            page.select_option("#language", language)
            places.append([control.bounding_box() for control in controls.all()])
            assert page.locator("#text-form select").evaluate_all(CLIPPED) == []
    assert places == [places[0]] * 6


def test_text_stays_text(page):
    text = "<img src=x onerror=alert(1)> </details> https://a.id/&lt;b&gt;"
    analyse(page, text)
    shown = page.locator(".nu-text, .nu-other")
    expect(shown.last).to_be_visible()
    assert "".join(shown.all_text_contents()).replace(" ", "") == text.replace(" ", "")
    expect(page.locator("#results img")).to_have_count(0)


@pytest.mark.parametrize(("words", "message"), [(0, "paste some text"), (30_000, "100,000 bytes")])
def test_errors_are_shown_and_the_text_is_kept(page, words, message):
    analyse(page, "kata " * words)
    expect(page.get_by_role("alert")).to_contain_text(message)
    assert page.input_value("#text") == "kata " * words


def test_a_long_text_has_its_chart_first_and_its_words_in_pages(page):
    analyse(page, "Pemerintah kota memperbaiki jalan yang rusak.\n" * 100 + "selesai")
    expect(page.locator("#page option")).to_have_count(8)
    assert page.locator("#chart").bounding_box()["y"] < page.locator("#words").bounding_box()["y"]
    assert page.evaluate("document.documentElement.scrollHeight") < 3000
    page.select_option("#page", label="7 of 8")
    page.click("#next")
    expect(page.locator(".nu-text")).to_have_text(["selesai"])
    expect(page.locator("#next")).to_be_disabled()


def drop(page, name, content):
    files = page.evaluate_handle(
        "([name, content]) => { const d = new DataTransfer(); d.items.add(new File([content], name)); return d; }",
        [name, content],
    )
    page.dispatch_event("h1", "drop", {"dataTransfer": files})


@pytest.mark.parametrize(("width", "kind"), [(1200, "xlsx"), (360, "csv")])
def test_ten_thousand_rows_from_the_drop_to_the_download(page, width, kind):
    page.set_viewport_size({"width": width, "height": 700})
    rows = "Ongkirnya mahal dan gak enak,<b>negatif\nPelayanannya ramah bgt,positif\n" * 5000
    drop(page, "ulasan.csv", f"isi,sentimen\n{rows}")
    expect(page.locator("#file-about")).to_contain_text("10,000")
    for menu, guess in ("#column", "isi"), ("#by", "sentimen"), ("#file-language", "id"):
        expect(page.locator(menu)).to_have_value(guess)
    page.click("#lists summary")
    page.set_input_files(
        "#slang", {"name": "alay.csv", "mimeType": "text/csv", "buffer": b"ongkir,pembayaran"}
    )
    expect(page.locator("#preview td").nth(4)).to_have_text("bayar mahal tidak_enak")
    page.select_option("#format", kind)
    page.click("#run")
    expect(page.locator("#progress-text")).to_contain_text("of 10,000")
    expect(page.locator("#drawing img")).to_be_visible()
    expect(page.locator("#commands")).to_have_value(
        re.compile(
            r"lemmatize ulasan.csv .*--slang alay.csv.*\n\n.* count .*--level word .*--by sentimen"
        )
    )
    assert page.evaluate("document.documentElement.scrollWidth") == width
    with page.expect_download() as started:
        page.click("#table")
    assert started.value.suggested_filename == f"ulasan-lemma.{kind}"
    with started.value.path().open("rb") as file:
        if kind == "csv":
            table = [line.split(",") for line in file.read().decode().splitlines()]
        else:
            table = list(openpyxl.load_workbook(file).active.values)
    assert (len(table), len(table[0]), table[-1][-1]) == (10_001, 6, "layan ramah banget")
    page.uncheck("#clean")
    expect(page.locator("#outcome")).to_be_hidden()


def test_checking_words_and_teaching_them(page):
    drop(page, "a.csv", "text\nmakanannya zwuxq sekali\n")
    page.select_option("#format", "csv")
    page.click("#run")
    expect(page.locator("#drawing img")).to_be_visible()
    with page.expect_download(timeout=60_000) as started:
        page.click("#review")
    assert started.value.suggested_filename == "a-review.csv"
    table = started.value.path().read_bytes().rstrip()
    assert table.splitlines()[1].startswith(b"zwuxq,1,zwuxq,")
    page.click("#lists summary")
    file = {"name": "a-review.csv", "mimeType": "text/csv"}
    page.set_input_files("#learn", file | {"buffer": table + b"enak"})
    expect(page.locator("#preview td").last).to_contain_text("makan enak")
    page.get_by_role("button", name="Indonesia").click()
    page.set_input_files("#learn", file | {"buffer": table + b"?"})
    expect(page.locator("#preview-error")).to_contain_text("baris 2: '?' bukan lemma dari 'zwuxq'")


def test_a_column_that_cannot_be_guessed_is_asked_for(page):
    drop(
        page,
        "a.csv",
        "pagi,sore\nmakan nasi goreng,minum teh manis\nbeli baju baru,menjual sepatu lama\n",
    )
    expect(page.locator("#preview-error")).to_contain_text("Which column")
    expect(page.locator("#run")).to_be_disabled()
    page.select_option("#column", label="sore")
    expect(page.locator("#preview td").last).to_have_text("jual sepatu lama")


def test_changing_the_guesses_and_the_chart(page, tmp_path):
    book = openpyxl.Workbook()
    for title, text in (
        ("Mei", "kamarnya sudah dibersihkan"),
        ("Juni", "aku ora sida tuku klambine"),
    ):
        sheet = book.create_sheet(title)
        for row in ("text", "label"), (text, "a"), (f"{text} gratis", "b"):
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    page.get_by_role("button", name="A file").click()
    page.set_input_files("#file", tmp_path / "a.xlsx")
    page.select_option("#sheet", "Juni")
    expect(page.locator("#file-language")).to_have_value("jv")
    page.select_option("#file-mixed", "id")
    page.uncheck("#remove-stop-words")
    expect(page.locator("#preview th")).to_have_text(["Your text", "Result"])
    page.click("#run")
    expect(page.locator("#commands")).to_have_value(re.compile("--distinctive"))
    page.uncheck("#distinctive")
    page.select_option("#chart-level", "root")
    expect(page.locator("#commands")).to_have_value(re.compile("--level root.* --by label --top"))
    shown = page.get_attribute("#drawing img", "src")
    assert shown == page.get_attribute("#picture", "href")
    assert page.locator("#drawing img").evaluate("i => i.decode().then(() => i.naturalWidth)") > 0
    for button, start in ("#picture", b"\x89PNG"), ("#counts", b"PK"):
        with page.expect_download(timeout=60_000) as started:
            page.click(button)
        assert started.value.path().read_bytes().startswith(start)
    commands = page.input_value("#commands")
    assert commands.count("--sheet Juni --column text --language jv,id") == 3
    page.uncheck("#has-header")
    expect(page.locator("#file-about")).to_contain_text("Rows: 3")


def test_the_indonesian_page_gives_each_warning_once_and_in_indonesian(page):
    page.get_by_role("button", name="Indonesia").click()
    drop(page, "a.csv", "text,label\n" + "enak sekali,a\n👍,A\nbasi\n=mahal,b\n" * 1000)
    page.click("#lists summary")
    page.fill("#add-stop-words", "tidak")
    page.keyboard.press("Enter")
    expect(page.locator("#preview-notes")).to_contain_text("Kata ingkar")
    page.select_option("#format", "csv")
    page.click("#run")
    expect(page.locator("#commands")).to_have_value(re.compile("--captions id"))
    expect(page.locator("ul.note li:visible")).to_have_text(
        [
            re.compile(r"^Kata ingkar .* memuat tidak"),
            re.compile(r"^a.csv: sel terlalu sedikit pada 1.000 baris \(pertama: baris 4\). Sisa"),
            re.compile(r"^a.csv: tidak ada kata yang tersisa pada 1\.000 baris .* membaca sel"),
            re.compile(r"^1\.000 sel diberi tanda petik"),
            re.compile(r"^Label yang hanya .* 'a' dan 'A'"),
        ]
    )
    page.get_by_role("button", name="English").click()
    expect(page.locator("#commands")).to_have_value(re.compile("--captions en"))
    expect(page.locator("#notes")).to_contain_text("too few cells in 1,000 rows")


def test_a_long_run_can_be_stopped(page):
    drop(page, "a.csv", "text\n" + "makanannya enak sekali\n" * 300_000)
    page.click("#run", timeout=60_000)
    expect(page.locator("#progress-text")).to_have_text(re.compile(r"row [1-9][\d,]*$"))
    page.click("#stop")
    expect(page.locator("#run-error")).to_contain_text("Stopped")
    expect(page.locator("#table")).to_be_hidden()


def test_a_file_that_the_page_cannot_take(page, tmp_path):
    drop(page, "skripsi.pdf", "%PDF")
    expect(page.locator("#file-error")).to_contain_text("Save it as CSV or Excel")
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(50_000_001)
    page.set_input_files("#file", file.name)
    expect(page.locator("#file-error")).to_contain_text(
        "large.csv is too large: the page takes 50 MB"
    )


@pytest.mark.parametrize("header", ["Host", "Origin"])
def test_the_server_on_loopback_refuses_strangers(address, header):
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    connection.request("POST", "/page/file/survey", headers={header: "example.org"})
    assert connection.getresponse().status == 403
    connection.close()


def test_a_port_in_use(cli, address):
    cli("serve", "--port", address.strip("/").rpartition(":")[2]).fails_with("another --port")
