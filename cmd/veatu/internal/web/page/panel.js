// The panel that tells about one word.

/** @import { Analysis, Form, Table, Word } from "./api.js" */
import { call, cancel } from "./api.js";
import { byId, element, langOf } from "./dom.js";

const panel = byId("panel", HTMLElement);

/** @type {Record<Word["verdict"], string>} */
export const verdicts = {
  common: "Correct",
  accepted: "Accepted by a word list or a setting",
  rare: "Correct, but a parallel form is commoner",
  nonstandard: "In use, but not standard",
  forbidden: "Forbidden by a word list",
  unknown: "Unknown word",
  spacing: "Wrongly split or joined",
  comma: "A comma is missing or out of place",
  confusion: "A similar word fits better",
  capital: "A capital is missing or out of place",
  repeat: "Written twice",
};

/** Empties the panel, but for advice. */
export function showHint() {
  cancel("paradigm");
  const hint = "Click a word to see its suggestions, hyphenation, analyses and paradigm. Ctrl+Enter brings the focus here.";
  panel.replaceChildren(element("p", { className: "hint" }, hint));
}

/**
 * @param {Word} word
 * @param {(suggestion: string) => void} choose
 */
export function showWord(word, choose) {
  cancel("paradigm");
  const lang = langOf(word.language);
  panel.replaceChildren(
    element("h2", { lang }, word.text),
    element("p", { id: "verdict", className: word.verdict }, verdicts[word.verdict]),
    ...Object.entries(word.messages ?? {}).map(([tag, message]) => element("p", { className: "hint", lang: langOf(tag) }, message)),
  );
  panel.scrollTop = 0;
  if (word.suggestions.length > 0) {
    const items = word.suggestions.map((s) => element("li", {}, element("button", { onclick: () => choose(s) }, s)));
    addPart("Suggestions", element("ul", { id: "suggestions", className: "chips", lang }, ...items));
  }
  if (word.hyphenation.length > 0) {
    const pieces = word.hyphenation.flatMap(({ text, break: rank }) =>
      rank ? [text, element("span", { title: rank }, rank === "joint" ? "=" : "·")] : [text],
    );
    addPart("Hyphenation", element("p", { id: "hyphenation", lang }, ...pieces));
  }
  if (word.analyses.length > 0) {
    addAnalyses(word);
  }
}

/** Moves the focus to the best suggestion, or else to the panel. */
export function focusPanel() {
  (panel.querySelector("button") ?? panel).focus();
}

/**
 * @param {string} heading
 * @param {HTMLElement} content
 */
function addPart(heading, content) {
  panel.append(element("h3", {}, heading), content);
}

/**
 * Adds the analyses, as buttons that choose whose paradigm follows them.
 * @param {Word} word
 */
function addAnalyses(word) {
  const paradigm = element("div", { id: "paradigm" });
  const buttons = word.analyses.map((analysis) => {
    const morphs = analysis.morphs.map(({ text, kind }) => element("span", { className: kind, title: kind }, text));
    const button = element(
      "button",
      {},
      element("span", { className: "morphs", lang: langOf(word.language) }, ...morphs),
      element("code", {}, analysis.reading),
    );
    button.onclick = () => {
      buttons.forEach((b) => b.setAttribute("aria-pressed", String(b === button)));
      loadParadigm(paradigm, word, analysis);
    };
    return button;
  });
  addPart("Analyses", element("ul", { id: "analyses" }, ...buttons.map((b) => element("li", {}, b))));
  addPart("Paradigm", paradigm);
  buttons[0]?.click();
}

/**
 * @param {HTMLElement} place
 * @param {Word} word
 * @param {Analysis} analysis
 */
function loadParadigm(place, word, analysis) {
  call(
    "paradigm",
    { lemma: analysis.paradigm, language: word.language },
    ({ tables }) => {
      const legend = tables.length > 0 ? "Rare forms stand in (parentheses), nonstandard ones after an *asterisk." : "None.";
      place.replaceChildren(...tables.map((t) => tableOf(t, word)), element("p", { className: "hint" }, legend));
    },
    (message) => place.replaceChildren(element("p", { className: "error" }, message)),
  );
}

/**
 * @param {Table} table
 * @param {Word} word whose forms are highlighted
 */
function tableOf({ title, columns, rows }, word) {
  /** @param {Form[]} forms */
  const cell = (forms) => element("td", { lang: langOf(word.language) }, ...forms.flatMap((f) => [", ", formOf(f, word)]).slice(1));
  const headings = columns.map((c) => element("th", { scope: "col" }, c));
  const lines = rows.map((r) => element("tr", {}, element("th", { scope: "row" }, r.label), ...r.cells.map(cell)));
  return element(
    "table",
    {},
    element("caption", {}, title),
    element("thead", {}, element("tr", {}, element("td", {}), ...headings)),
    element("tbody", {}, ...lines),
  );
}

/**
 * @param {Form} form
 * @param {Word} word
 */
function formOf({ text, usage }, word) {
  const marked = { common: text, rare: `(${text})`, nonstandard: `*${text}` }[usage];
  const node = element("span", { className: usage }, marked);
  node.classList.toggle("current", text.toLowerCase() === word.text.toLowerCase());
  return node;
}
