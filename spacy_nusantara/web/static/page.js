// The page's frame: the interface's language, its two parts, and dropping a file anywhere.

import { $, labels, translate } from "./common.js";
import * as file from "./file.js";
import * as text from "./text.js";

function press(group, value) {
  for (const button of $(group).children) button.ariaPressed = button.value === value;
}

function showLabels(language) {
  translate(language);
  press("labels", language);
  text.refresh();
  file.refresh();
  file.redraw(); // Its captions are in the page's language.
}

function showPart(part) {
  press("parts", part);
  for (const main of document.querySelectorAll("main")) main.hidden = main.id !== part;
}

const holdsFiles = (event) => event.dataTransfer.types.includes("Files");

for (const button of $("labels").children) button.onclick = () => showLabels(button.value);
for (const button of $("parts").children) button.onclick = () => showPart(button.value);
document.ondragover = (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  showPart("file-part");
  $("drop").classList.add("over");
};
document.ondragleave = () => $("drop").classList.remove("over");
document.ondrop = (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  showPart("file-part");
  $("drop").classList.remove("over");
  file.drop(event.dataTransfer.files, event.target);
};
showLabels(labels);
