// Pasted text: its result, its chart, and a card for each word.

import {
  $, LanguageMenus, copy, fill, fillLevels, labels, languageName, make, number, say, sayOr, showToCopy,
} from "./common.js";

const EXAMPLES = {
  auto: "Kamarnya blm dibersihkan, padahal udh kubayar.\nAku ora sida tuku, regane larang tenan.\nAbdi mah resep pisan kana tuangeunana.",
  id: "Pemerintah Bekasi memperbaiki sekolah, dan anak-anak belajar dari pengajar berilmu.\n\nKelasnya udh dipake bwt pelajaran.",
  ban: "I Bapa majalan ka peken, lantas ngadep sampine.",
  abl: "Sanak-sanak ino lagei ngedengei cerito.",
  ljp: "Sanak-sanak sina lagi ngedengi cerita.",
  jv: "Ibu nukokake klambi kanggo bocah-bocahe.",
  mad: "Reng-oreng maca buku e romana.",
  min: "Anak-anak sadang mambaco buku nan dibalikan amaknyo di pasa.",
  bjn: "Kakanakan rahat mambaca buku nang ditukarakan umanya di pasar.",
  ms: "Murid-murid membaca buku yang dipinjamnya.",
  su: "Barudak keur maraca buku nu dipikaresep ku indungna.",
};

const CARDS_ON_A_PAGE = 100;

const languageMenus = new LanguageMenus($("language"), $("mixed"));
let latest = 0;
/** The cards and line breaks of each page, and the page that is shown. */
let pages = [], page = 0;

const modeName = (mode) => sayOr(`mode ${mode}`, mode);
const chosenModes = () => [$("mode").value, $("second").value].filter(Boolean);

function showForm() {
  languageMenus.show();
  const modes = languageMenus.modes.map((mode) => [mode, modeName(mode)]);
  fill($("mode"), modes);
  fill($("second"), [["", say("none")], ...modes]);
  fillLevels($("level"));
  $("level").disabled = chosenModes().some((mode) => mode !== "ranked");
  if ($("level").disabled) $("level").value = "root";
  $("roots-only").hidden = !$("level").disabled;
  $("unchecked").hidden = languageMenus.value === "id";
  $("example").disabled = !($("language").value in EXAMPLES);
}

async function ask(route, mode) {
  const [text, language, level] = [$("text"), languageMenus, $("level")].map(({ value }) => value);
  const body = JSON.stringify({ text, language, mode, level, labels });
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(route, { method: "POST", headers, body }).catch(() => {
    throw new Error(say("offline"));
  });
  if (response.status === 413) throw new Error(say("too long"));
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

async function showFamily(card, language, root) {
  const response = await fetch(`page/family?${new URLSearchParams({ language, root })}`);
  const family = await response.json();
  // A small lexicon knows few derived words, so there the rules speak instead.
  const kind = family.known.length ? "known" : "possible";
  if (!family[kind].length) return;
  card.append(make("p", "family", make("b", "", `${say(`family ${kind}`)}: `), family[kind].join(", ")));
}

/** An answer's HTML, and the element of each of its tokens. */
function cardsOf(answer) {
  const holder = document.createElement("div");
  // The server has escaped the user's text.
  holder.innerHTML = answer.html;
  const list = holder.firstChild;
  const cards = [...list.children].filter((child) => child.tagName !== "HR");
  cards.forEach((card, i) => {
    const { status, candidates, language } = answer.tokens[i];
    if (status === "name" || status === "unknown" || language === "en") return;
    // The analysis stands without its family, should the server be gone by now.
    const opened = () => showFamily(card, language || answer.language, candidates[0].root).catch(() => {});
    card.addEventListener("toggle", opened, { once: true });
  });
  return { list, cards };
}

/** Sets each word's second card under its first, and counts the words on which they differ. */
function pairUp(sides, answers) {
  let differences = 0;
  sides[0].cards.forEach((first, i) => {
    const cards = [first, sides[1].cards[i]];
    const [one, other] = answers.map((answer) => answer.tokens[i].lemma.toLowerCase());
    if (one === other && cards.every((card) => card.tagName !== "DETAILS")) return;
    const pair = make("div", one === other ? "pair" : "pair differs");
    differences += one !== other;
    first.replaceWith(pair);
    pair.append(...cards);
    cards.forEach((card, side) => {
      card.querySelector("summary")?.append(make("span", "method", modeName(answers[side].mode)));
      card.addEventListener("toggle", () => {
        cards[1 - side].open = card.open;
        pair.classList.toggle("open", card.open);
      });
    });
  });
  return differences;
}

function inPages(list) {
  const found = [[]];
  let cards = 0;
  for (const element of list.children) {
    if (element.tagName !== "HR" && ++cards > found.length * CARDS_ON_A_PAGE) found.push([]);
    found.at(-1).push(element);
  }
  return found;
}

function showPage(wanted) {
  page = wanted;
  $("results").firstChild.replaceChildren(...pages[page]);
  $("pager").hidden = pages.length < 2;
  fill($("page"), pages.map((_, i) => [String(i), say("page of", i + 1, pages.length)]), String(page));
  $("previous").disabled = page === 0;
  $("next").disabled = page === pages.length - 1;
}

function turnTo(wanted) {
  showPage(wanted);
  $("words").scrollIntoView();
}

/** A few terms that each occur once say nothing, so the server gives only repeated ones. */
function showChart(bars) {
  $("chart").hidden = bars.length < 2;
  const rows = bars.map(([term, count]) => {
    const bar = make("span", "bar");
    bar.style.width = `${(78 * count) / bars[0][1]}%`;
    return make("tr", "", make("th", "", term), make("td", "", bar, number(count)));
  });
  $("chart").querySelector("table").replaceChildren(...rows);
}

/** Offers to read the text as mixed, if it has words of a language that was not chosen. */
function suggestMixed({ language, tokens }) {
  const chosen = language.split(",");
  // Indonesian is read in every regional text, and English in none.
  const left = tokens.filter((token) => token.status === "unknown").map((token) => token.language);
  const others = [...new Set(left)].filter((code) => !["", "en", "id", ...chosen].includes(code));
  $("suggestion").hidden = language === "auto" || !others.length;
  $("suggested").textContent = say("seems mixed", others.map(languageName).join(", "));
  $("read-mixed").onclick = () => {
    languageMenus.show(chosen.length + others.length > 2 ? "auto" : `${language},${others[0]}`);
    refresh();
  };
}

function show(answers, bars, error = "") {
  $("error").textContent = error;
  $("answer").hidden = !answers.length;
  if (!answers.length) return;

  const [{ tokens, lemmatized }] = answers;
  const sides = answers.map(cardsOf);
  const summary = [`${say("words")}: ${number(tokens.filter((token) => token.status !== "nonword").length)}.`];
  if (answers.length > 1) {
    summary.push(`${say("differ")}: ${pairUp(sides, answers)}.`);
    summary.push(say("order", ...answers.map(({ mode }) => modeName(mode))));
  }
  $("summary").textContent = [...summary, say("hint")].join(" ");
  pages = inPages(sides[0].list);
  $("results").replaceChildren(sides[0].list.cloneNode());
  showPage(0);
  if (tokens.length === 1) sides[0].cards[0].open = true;

  suggestMixed(answers[0]);
  showChart(bars);
  // A long text is read for its result and its chart, and a short one for its words.
  $("answer").classList.toggle("long", pages.length > 1);
  $("words")[pages.length > 1 ? "before" : "after"]($("chart"));
  showToCopy($("lemmatized"), $("copy"), lemmatized);
}

async function analyze() {
  const turn = ++latest;
  $("analyze").textContent = say("working");
  try {
    if (!$("text").value.trim()) throw new Error(say("empty"));
    const analyses = chosenModes().map((mode) => ask("api/analyze", mode));
    const [bars, ...answers] = await Promise.all([ask("page/chart", $("mode").value), ...analyses]);
    if (turn === latest) show(answers, bars);
  } catch (error) {
    if (turn === latest) show([], [], error.message);
  }
  if (turn === latest) $("analyze").textContent = say("analyze");
}

export function refresh() {
  showForm();
  if (latest) analyze();
}

for (const select of $("text-form").querySelectorAll("select")) select.onchange = refresh;
$("copy").onclick = () => copy($("lemmatized"), $("copy"));
$("previous").onclick = () => turnTo(page - 1);
$("next").onclick = () => turnTo(page + 1);
$("page").onchange = () => turnTo(Number($("page").value));
$("example").onclick = () => {
  $("text").value = EXAMPLES[$("language").value];
  analyze();
};
$("text").onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) analyze();
};
$("text-form").onsubmit = (event) => {
  event.preventDefault();
  analyze();
};
