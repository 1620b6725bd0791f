// Working through the whole file: progress, then the downloads, the chart and the commands.

import { $, copy, make, number, say, server, showToCopy, translated } from "./common.js";
import { Runner } from "./tasks.js";

const runner = new Runner();
/** The answer to each task that has finished with the present options. */
let answers = {};
let error = "";

export const hasTable = () => Boolean(answers.table);

/** Two tasks may give one warning with different numbers. The first stands for both. */
export function showNotes(list, notes) {
  const kinds = notes.map((note) => note.replace(/\d[\d,]*( cells?)?/g, ""));
  const distinct = notes.filter((_, i) => kinds.indexOf(kinds[i]) === i);
  list.replaceChildren(...distinct.map((note) => make("li", "", translated(note))));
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
  $("running").hidden = false;
  show();
  showProgress(task, { rows: 0, share: null }, rows);
  const answer = await runner.run(task, form, (progress) => showProgress(task, progress, rows));
  if (!answer) return false;
  $("running").hidden = true;
  error = answer.error ?? "";
  if (!error) answers[task] = { ...answer, address: URL.createObjectURL(answer.file) };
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

/** The chart on the screen is the very file that is downloaded. */
function showChart(answer) {
  $("drawing").hidden = !answer;
  if (!answer || $("drawing").firstChild?.src === answer.address) return;
  const image = Object.assign(new Image(), { src: answer.address, alt: say("about picture") });
  // The picture has 200 dots to the inch. On a phone it scrolls, before its words get too small.
  image.onload = () => {
    image.style.maxWidth = `${image.naturalWidth * 0.5}px`;
    image.style.minWidth = `${image.naturalWidth * 0.36}px`;
  };
  $("drawing").replaceChildren(image);
}

export function show() {
  const finished = Object.values(answers);
  $("outcome").hidden = !finished.length && !error && $("running").hidden;
  $("run-error").textContent = translated(error);
  offer($("table"), answers.table);
  offer($("picture"), answers.picture);
  $("chart-options").hidden = $("charts").hidden = $("checking").hidden = !answers.table;
  $("distinctive").parentElement.hidden = !$("by").value;
  $("no-pictures").hidden = server.drawsPictures;
  $("counts").disabled = $("review").disabled = !$("running").hidden;
  showChart(answers.picture);
  // The whole file's warnings include those of its first rows.
  $("preview-notes").classList.toggle("repeated", hasTable());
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
