// What both halves of the page need: its words, elements and the language menus.

export const $ = (id) => document.getElementById(id);
const get = async (address) => (await fetch(address)).json();
const [allLabels, messages, languages, server] = await Promise.all(
  ["static/labels.json", "static/messages.json", "api/languages", "page/server"].map(get),
);
languages.sort((a, b) => (b.code === "id") - (a.code === "id"));
export { server };

/** The interface's language. */
export let labels = navigator.language.startsWith("id") ? "id" : "en";

export const number = (value) => value.toLocaleString(labels);

/** A label, with {0}, {1}… filled in. */
export function say(key, ...values) {
  const text = allLabels[labels][key] ?? key;
  return values.length ? text.replace(/\{(\d)\}/g, (_, place) => values[place]) : text;
}

export const sayOr = (key, otherwise) => allLabels[labels][key] ?? otherwise;

const PHRASES = Object.entries(messages).map(([english, indonesian]) => [
  new RegExp(english.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(/\{\d\}/g, "(.*?)"), "g"),
  indonesian.replace(/\{(\d)\}/g, (_, place) => `$${Number(place) + 1}`),
]);

const NOUNS = { row: "baris", cell: "sel", column: "kolom", word: "kata" };

/** The command line speaks English. messages.json gives its warnings in Indonesian, by phrase. */
export function translated(message) {
  if (labels !== "id") return message;
  const text = PHRASES.reduce((text, phrase) => text.replace(...phrase), message);
  if (text === message) return message;
  // What is left is a noun beside its number, and the comma in 1,000.
  return text
    .replace(/(?<=\d )(row|cell|word)s?\b|\b(row|column)(?= \d)/g, (_, counted, numbered) => NOUNS[counted ?? numbered])
    .replace(/(?<=\d),(?=\d{3}\b)/g, ".");
}

export function translate(language) {
  labels = document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-label]")) {
    element.textContent = say(element.dataset.label);
  }
}

export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function fill(select, choices, chosen = select.value) {
  select.replaceChildren(...choices.map(([value, text]) => new Option(text, value)));
  if (choices.some(([value]) => value === chosen)) select.value = chosen;
}

export function fillLevels(select, chosen) {
  fill(select, ["root", "word", "form"].map((level) => [level, say(`level ${level}`)]), chosen);
}

export function languageName(code) {
  return sayOr(`language ${code}`, languages.find((language) => language.code === code)?.name ?? code);
}

/** Two menus that together give "auto", a language's code, or two codes such as "id,jv". */
export class LanguageMenus {
  constructor(main, mixedWith) {
    Object.assign(this, { main, mixedWith });
  }

  show(value = this.value || "id") {
    const [chosen, other = ""] = value.split(",");
    const choices = languages.map(({ code }) => [code, languageName(code)]);
    fill(this.main, [["auto", say("auto")], ...choices], chosen);
    this.mixedWith.disabled = chosen === "auto";
    const others = choices.filter(([code]) => code !== chosen && chosen !== "auto");
    fill(this.mixedWith, [["", say("none")], ...others], other);
  }

  get value() {
    return [this.main.value, this.mixedWith.value].filter(Boolean).join(",");
  }

  /** The published methods each know one language. */
  get modes() {
    return languages.find(({ code }) => code === this.value)?.modes ?? ["ranked"];
  }
}

export async function copy(field, button) {
  try {
    await navigator.clipboard.writeText(field.value);
    button.textContent = say("copied");
  } catch {
    // A page from another computer, over plain HTTP, is given no clipboard.
    field.select();
    button.textContent = say(document.execCommand("copy") ? "copied" : "copy by hand");
  }
}

/** Puts text in a visible box, and makes the box as tall as the text. */
export function showToCopy(field, button, text) {
  button.textContent = say("copy");
  field.value = text;
  field.style.height = "0";
  field.style.height = `${field.scrollHeight + 2}px`;
}
