// A file: the guesses about it, the options, and the preview. Each field has its flag's name.

import {
  $, LanguageMenus, fill, fillLevels, labels, languageName, make, number, say, server, translated,
} from "./common.js";
import * as outcome from "./outcome.js";
import { Runner } from "./tasks.js";

const STEPS = ["cleaned", "standard", "without_stop_words", "lemma"];
const BARS = 15;
const MEGABYTES = server.bytes / 1e6;
const languageMenus = new LanguageMenus($("file-language"), $("file-mixed"));
const surveyor = new Runner(), previewer = new Runner();
/** The table under "file", and each list under its flag's name. */
const files = new Map();
/** What the server found in the table, and its answer for the first rows. */
let survey, preview;
/** What the user has set by hand for this table, which a new guess must not undo. */
let chosen = {};
let isLooking = false;

function withFiles(form, names = files.keys()) {
  for (const name of names) form.set(name, files.get(name));
  // A column's name settles that there is a header; its number leaves that open.
  const hasHeader = chosen.header ?? (/^\d+$/.test(form.get("column")) ? survey.hasHeader : undefined);
  if (hasHeader !== undefined) form.set(hasHeader ? "header" : "no-header", "on");
  return form;
}

function options() {
  const form = new FormData($("file-form"));
  const kept = [...$("keep").querySelectorAll(":checked:enabled")].map(({ value }) => value);
  form.set("language", languageMenus.value);
  form.set("keep", kept.join(","));
  form.set("new-column", survey.newColumn);
  return withFiles(form);
}

function chartOptions() {
  const form = options();
  form.set("level", $("chart-level").value);
  form.set("top", BARS);
  form.set("captions", labels);
  if (form.get("by") && $("distinctive").checked) form.set("distinctive", "on");
  return form;
}

/** A copy in memory, so that every step reads the same bytes even if the file is saved again. */
async function keep(name, file) {
  const others = [...files].filter(([other]) => other !== name);
  if (others.reduce((sum, [, { size }]) => sum + size, file.size) > server.bytes) {
    throw new Error(say("too large", file.name, MEGABYTES));
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(say("unreadable", file.name));
  });
  files.set(name, new File([bytes], file.name));
}

async function takeTable(file) {
  try {
    if (!server.endings.some((ending) => file.name.toLowerCase().endsWith(ending))) {
      throw new Error(say("wrong kind", file.name));
    }
    await keep("file", file);
  } catch (error) {
    $("file-error").textContent = error.message;
    return;
  }
  [survey, chosen] = [undefined, {}];
  await look();
}

async function takeList(name, file) {
  try {
    await keep(name, file);
    await update();
  } catch (error) {
    $("preview-error").textContent = error.message;
  }
}

/** A file that is dropped on a list's place is that list; anywhere else it is the table. */
export function drop(dropped, target) {
  const list = target.closest?.(".list")?.querySelector("input");
  if (dropped.length !== 1) $("file-error").textContent = say("one file");
  else if (list) takeList(list.id, dropped[0]);
  else takeTable(dropped[0]);
}

/** Has the server read the table as chosen so far, and guess the rest. */
async function look() {
  outcome.forget("table", "counts", "picture", "review");
  previewer.stop();
  [preview, isLooking] = [undefined, true];
  $("file-error").textContent = "";
  refresh();
  const form = new FormData();
  for (const name of ["sheet", "column"]) form.set(name, chosen[name] ?? "");
  const answer = await surveyor.run("survey", withFiles(form, ["file"]));
  if (!answer) return;
  isLooking = false;
  const problem = answer.error ?? answer.result.problem;
  if (problem) {
    $("file-error").textContent = translated(problem);
    // Another sheet or another reading of the first row may still do.
    if (survey) survey.column = null;
    return refresh();
  }
  survey = answer.result;
  chosen.sheet = survey.sheet;
  if (!chosen.language) languageMenus.show(survey.language);
  await update();
}

async function update() {
  outcome.forget("table", "counts", "picture", "review");
  refresh();
  if (isLooking || survey.column === null) return;
  $("preview").ariaBusy = true;
  const answer = await previewer.run("preview", options());
  if (!answer) return;
  preview = answer;
  showPreview();
}

function columnName(value) {
  const place = survey.columns.findIndex((column) => column.value === value);
  return survey.columns[place].name || say("column number", place + 1);
}

function showGuesses() {
  const named = (values) => values.map((value) => [value, columnName(value)]);
  const columns = survey.columns.map(({ value }) => value);
  const isTable = survey.format !== "text";
  const sheets = survey.sheets.length > 1 ? survey.sheets.map((sheet) => [sheet, sheet]) : [];
  fill($("sheet"), survey.sheet ? sheets : [["", say("any sheet")], ...sheets], chosen.sheet ?? "");
  const ask = survey.column === null ? [["", say("choose")]] : [];
  fill($("column"), isTable ? [...ask, ...named(columns)] : [], (isLooking && chosen.column) || (survey.column ?? ""));
  fill($("by"), [["", say("no label")], ...named(survey.labels)], chosen.by ?? survey.labels[0]);
  $("sheet").parentElement.hidden = !sheets.length;
  $("column").parentElement.hidden = !isTable;
  $("by").parentElement.hidden = !survey.labels.length;
  $("has-header").parentElement.hidden = !["csv", "tsv", "xlsx"].includes(survey.format);
  $("has-header").checked = chosen.header ?? survey.hasHeader;

  const percent = new Intl.NumberFormat(labels, { style: "percent" });
  const shares = survey.shares.map(([code, share]) => `${code ? languageName(code) : say("other languages")} ${percent.format(share)}`);
  $("shares").textContent = shares.length ? say("shares", shares.join(", ")) : "";

  const row = (tag, cells) =>
    make("tr", "", ...cells.map((cell, i) => make(tag, columns[i] === survey.column ? "chosen" : "", cell)));
  const head = row("th", columns.slice(0, survey.first[0].length).map(columnName));
  $("first-rows").replaceChildren(head, ...survey.first.slice(0, 3).map((cells) => row("td", cells)));
  const [holder, text] = [$("first-rows").parentElement, $("first-rows").querySelector(".chosen")];
  if (text) holder.scrollLeft = text.offsetLeft + text.offsetWidth - holder.clientWidth;
}

function showOptions() {
  languageMenus.show();
  fillLevels($("file-level"));
  fillLevels($("chart-level"), $("chart-level").value || "word");
  fill($("format"), [...(server.writesExcel ? [["xlsx", "Excel (.xlsx)"]] : []), ["csv", "CSV"]]);
  $("about-level").textContent = say(`about level ${$("file-level").value}`);
  $("file-unchecked").hidden = languageMenus.value === "id";
  $("steps").disabled = !($("clean").checked && $("remove-stop-words").checked);
  $("keep").disabled = !$("clean").checked;
  for (const list of document.querySelectorAll(".list")) {
    const file = files.get(list.querySelector("input").id);
    const button = list.querySelector("button");
    button.hidden = !file;
    if (!file) continue;
    button.textContent = `${file.name} ×`;
    button.title = button.ariaLabel = say("remove list", file.name);
  }
}

function showPreview() {
  const error = survey.column === null ? say("choose column") : (preview?.error ?? "");
  $("preview-error").textContent = translated(error);
  $("run").disabled = Boolean(error) || !preview;
  $("preview").ariaBusy = false;
  outcome.showNotes($("preview-notes"), error ? [] : (preview?.warnings ?? []));
  const rows = error ? [] : (preview?.result ?? []);
  const titles = ["text", ...STEPS.slice(1 - rows[0]?.length)].map((step) => say(`step ${step}`));
  const body = rows.map((cells) =>
    make("tr", "", ...cells.map((text, place) => {
      const cell = make("td", "", make("div", "", text));
      cell.dataset.title = titles[place];
      return cell;
    })),
  );
  const head = make("tr", "", ...titles.map((title) => make("th", "", title)));
  $("preview").replaceChildren(...(rows.length ? [make("thead", "", head), ...body] : []));
}

export function refresh() {
  $("file-name").textContent = files.get("file")?.name ?? say("drop");
  $("file-about").textContent = survey
    ? say(survey.hasMore ? "more rows" : "rows", number(survey.rows))
    : say("about drop", MEGABYTES);
  if (isLooking) $("file-about").textContent = say("reading");
  $("drop").classList.toggle("filled", Boolean(survey));
  $("file-form").hidden = !survey;
  if (!survey) return;
  showGuesses();
  showOptions();
  showPreview();
  outcome.show();
}

const run = (task, form) => outcome.run(task, form, survey.hasMore ? 0 : survey.rows);

export async function redraw() {
  if (!outcome.hasTable()) return false;
  outcome.forget("counts", "picture");
  return server.drawsPictures && run("picture", chartOptions());
}

$("file").accept = server.endings.join(",");
for (const input of $("file-part").querySelectorAll("[type=file]")) {
  input.onchange = async (event) => {
    event.stopPropagation();
    const [file] = input.files;
    input.value = ""; // So that the same file can be chosen again, once it is mended.
    if (file) await (input.id === "file" ? takeTable(file) : takeList(input.id, file));
  };
}
for (const list of document.querySelectorAll(".list")) {
  list.querySelector("button").onclick = () => {
    files.delete(list.querySelector("input").id);
    update();
  };
}
$("file-form").onchange = ({ target: { id, value, checked } }) => {
  if (id === "by") {
    chosen.by = value;
    return redraw();
  }
  if (id === "sheet") chosen = { sheet: value, language: chosen.language };
  else if (id === "has-header") chosen = { sheet: chosen.sheet, language: chosen.language, header: checked };
  else if (id === "column") chosen.column = value;
  else {
    chosen.language ||= id === "file-language" || id === "file-mixed";
    return update();
  }
  return look();
};
$("file-form").onkeydown = (event) => {
  // Enter ends a typed list, and should not also start the whole file.
  if (event.key === "Enter" && event.target.type === "text") {
    event.preventDefault();
    event.target.blur();
  }
};
$("file-form").onsubmit = async (event) => {
  event.preventDefault();
  outcome.forget("counts", "picture");
  const table = run("table", options());
  $("outcome").scrollIntoView();
  if ((await table) && (await redraw())) $("outcome").scrollIntoView();
};
$("preview").onclick = () => $("preview").classList.toggle("whole");
$("chart-options").onchange = redraw;
$("counts").onclick = async () => (await run("counts", chartOptions())) && outcome.download("counts");
$("review").onclick = async () => (await run("review", options())) && outcome.download("review");
