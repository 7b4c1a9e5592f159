// The card that shows a word's hyphenation, its analyses and their forms.

/** @import { Analysis, Word } from "./api.js" */
import { call, cancel } from "./api.js";
import { byId, element, langOf } from "./dom.js";
import { locale, messages } from "./locale.js";
import { showTable } from "./paradigm.js";

const card = byId("details", HTMLElement);

export function clearDetails() {
  cancel("paradigm");
  card.replaceChildren();
}

/** @param {Word} word */
export function showDetails(word) {
  clearDetails();
  if (word.hyphenation.length > 0) {
    const pieces = word.hyphenation.flatMap(({ text, break: rank }) =>
      rank ? [text, element("span", {}, rank === "joint" ? "=" : "·")] : [text],
    );
    addPart(messages.hyphenation, element("p", { id: "hyphenation", lang: langOf(word.language) }, ...pieces));
  }
  if (word.analyses.length > 0) {
    addAnalyses(word);
  }
}

/**
 * @param {string} heading
 * @param {HTMLElement} content
 */
function addPart(heading, content) {
  card.append(element("h3", {}, heading), content);
}

/**
 * Adds the analyses, as buttons that choose whose paradigm follows them.
 * @param {Word} word
 */
function addAnalyses(word) {
  const paradigm = element("div", { id: "paradigm" });
  const buttons = word.analyses.map((analysis) => {
    const morphs = analysis.morphs.map(({ text, kind }) => element("span", { className: kind }, text));
    const button = element(
      "button",
      { title: analysis.reading },
      element("span", { className: "morphs", lang: langOf(word.language) }, ...morphs),
      analysis.gloss ? element("small", {}, analysis.gloss) : element("code", {}, analysis.reading),
    );
    button.onclick = () => {
      buttons.forEach((b) => b.setAttribute("aria-pressed", String(b === button)));
      loadParadigm(paradigm, word, analysis);
    };
    return button;
  });
  addPart(messages.analyses, element("ul", { id: "analyses" }, ...buttons.map((b) => element("li", {}, b))));
  addPart(messages.paradigm, paradigm);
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
    { lemma: analysis.paradigm, language: word.language, locale },
    ({ tables }) => {
      const legend = element("p", { className: "hint" }, tables.length > 0 ? messages.legend : messages.none);
      place.replaceChildren(...tables.flatMap((table) => showTable(table, word)), legend);
    },
    (message) => place.replaceChildren(element("p", { className: "error" }, message)),
  );
}
