// Working through the whole file: progress, then the downloads, the chart and the commands.

import { $, barRows, copy, make, number, say, server, showToCopy } from "./common.js";
import { Runner } from "./tasks.js";

// Labels come in alphabetical order, and "negative" should not be the green one.
const COLOURS = ["#b4621b", "#4763b8", "#2f8578", "#9a4a8f", "#6b7a1f", "#5b6873"];
const runner = new Runner();
/** The answer to each task that has finished with the present options. */
let answers = {};
let error = "";

export const hasTable = () => Boolean(answers.table);

export function showNotes(list, notes) {
  list.replaceChildren(...[...new Set(notes)].map((note) => make("li", "", note)));
  list.hidden = !notes.length;
}

export function forget(...tasks) {
  runner.stop();
  for (const task of tasks) {
    if (answers[task]) URL.revokeObjectURL(answers[task].address);
    delete answers[task];
  }
  error = "";
  $("running").hidden = true;
  show();
}

/** Runs a task, and says whether it finished. `rows` is how many the file has, if that is known. */
export async function run(task, form, rows) {
  forget(task);
  $("outcome").hidden = $("running").hidden = false;
  showProgress(task, { rows: 0, share: null }, rows);
  const answer = await runner.run(task, form, (progress) => showProgress(task, progress, rows));
  if (!answer) return false;
  $("running").hidden = true;
  error = answer.error ?? "";
  if (!error) answers[task] = { ...answer, form, address: URL.createObjectURL(answer.file) };
  show();
  return !error;
}

function showProgress(task, { rows, share }, total) {
  if (total) share = rows / total;
  if (share === null) $("progress").removeAttribute("value");
  else $("progress").value = share;
  const doing = say(`doing ${task}`);
  $("progress-text").textContent = total
    ? say("at row of", doing, number(rows), number(total))
    : say("at row", doing, number(rows));
}

export function download(task) {
  const link = make("a", "");
  offer(link, answers[task]);
  link.click();
}

function offer(link, answer) {
  link.hidden = !answer;
  if (answer) Object.assign(link, { href: answer.address, download: answer.file.name });
}

function showChart({ result: panels, form }) {
  $("charts-title").textContent = say(form.has("distinctive") ? "marking" : "commonest");
  $("picture").hidden = !server.drawsPictures || !panels.length;
  const tables = panels.map(({ label, bars }, i) => {
    const title = form.get("by") ? [make("caption", "", label || say("empty label"))] : [];
    const table = make("table", "bars", ...title, ...barRows(bars));
    table.style.setProperty("--bar", COLOURS[i % COLOURS.length]);
    return table;
  });
  $("panels").replaceChildren(...(tables.length ? tables : [say("no terms")]));
}

export function show() {
  const finished = Object.values(answers);
  $("outcome").hidden = !finished.length && !error && $("running").hidden;
  $("run-error").textContent = error;
  offer($("table"), answers.table);
  offer($("counts"), answers.counts);
  $("distinctive").parentElement.hidden = !answers.table || !$("by").value;
  $("charts").hidden = !answers.counts;
  if (answers.counts) showChart(answers.counts);
  showNotes($("notes"), finished.flatMap(({ warnings }) => warnings));
  $("about-commands").textContent = say("about commands", server.version);
  $("repeat").hidden = !finished.length;
  showToCopy($("commands"), $("copy-commands"), finished.map(({ command }) => command).join("\n\n"));
}

$("copy-commands").onclick = () => copy($("commands"), $("copy-commands"));
$("stop").onclick = () => {
  forget();
  error = say("stopped");
  show();
};
