// The card that says what is wrong with a word and what to do about it. On a narrow
// screen, where the panel is out of sight, it can stand beside the word.

/** @import { Finding, Word } from "./api.js" */
import { byId, element, langOf } from "./dom.js";
import { area, boxOf } from "./editor.js";
import { offerForms } from "./inflection.js";
import { locale, messages } from "./locale.js";
import { isIgnored, setAdded, toggleIgnored } from "./own.js";

const card = byId("advice", HTMLElement);

/** Pixels between the word and the card. */
const gap = 6;

/** Where the word starts that the card stands beside, if it does. */
let anchor = /** @type {number | undefined} */ (undefined);

/**
 * Returns a reason in the language of the interface, or else in all that it has.
 * @param {Record<string, string>} reason by language
 */
export function reasonsIn(reason) {
  const all = Object.entries(reason);
  const readable = all.filter(([tag]) => tag === locale);
  return (readable.length > 0 ? readable : all).map(([tag, text]) => element("span", { className: "reason", lang: langOf(tag) }, text));
}

export function showHint() {
  card.replaceChildren(element("p", { className: "hint" }, messages.hint));
  standBack();
}

/**
 * @param {Word} word
 * @param {boolean} inflects whether its language has forms to add
 * @param {(suggestion: string) => void} choose
 */
export function showAdvice(word, inflects, choose) {
  const { text, start, end, verdict } = word;
  const lang = langOf(word.language);
  const reasons = reasonsIn(word.messages ?? {});
  card.replaceChildren(
    element("h2", { id: "word", lang }, text),
    element("p", { id: "verdict", className: verdict }, messages.verdicts[verdict], ...reasons),
  );
  if (word.suggestions.length > 0) {
    const items = word.suggestions.map((s) => element("li", {}, element("button", { lang, onclick: () => choose(s) }, s)));
    card.append(element("ul", { id: "suggestions", className: "chips", ariaLabel: messages.suggestions }, ...items));
  }
  if (verdict !== "common" && verdict !== "accepted") {
    const finding = { word: text, start, end, kind: verdict, messages: word.messages };
    card.append(
      element("div", { id: "actions", className: "chips" }, ...actionsFor(finding, inflects ? word.language : "")),
      element("button", { id: "close", ariaLabel: messages.close, onclick: leave }, "×"),
    );
  }
  standBack();
}

/**
 * @param {Finding} finding
 * @param {string} language in which its forms can be added, if any
 */
function actionsFor(finding, language) {
  /**
   * @param {string} id
   * @param {string} label
   * @param {() => void} act
   */
  const button = (id, label, act) => {
    const onclick = () => {
      leave();
      act();
    };
    return element("button", { id, onclick }, label);
  };
  const buttons = [button("ignore", isIgnored(finding) ? messages.unignore : messages.ignore, () => toggleIgnored(finding))];
  if (finding.kind === "unknown" || finding.kind === "nonstandard") {
    buttons.push(button("add", messages.add, () => setAdded(finding.word, true)));
  }
  if (finding.kind === "unknown" && language) {
    buttons.push(button("add-forms", messages.addForms, () => offerForms(finding.word, language)));
  }
  return buttons;
}

/** Moves the focus to the best suggestion, or else to the card. */
export function focusAdvice() {
  (card.querySelector("button") ?? card).focus();
}

/** Returns to the text. */
export function leave() {
  standBack();
  area.focus({ preventScroll: true });
}

/** @param {Word} word */
export function standBeside(word) {
  anchor = word.start;
  place();
  if (getComputedStyle(card).position === "absolute") {
    card.scrollIntoView({ block: "nearest" }); // it may fit on neither side
  }
}

export function standBack() {
  anchor = undefined;
  place();
}

/** Puts the card under its word, or over it if an on-screen keyboard leaves room only there. */
export function place() {
  const box = anchor === undefined ? undefined : boxOf(anchor);
  card.classList.toggle("beside", box !== undefined);
  if (!box) {
    return;
  }
  const top = visualViewport?.offsetTop ?? 0;
  const bottom = top + (visualViewport?.height ?? innerHeight);
  const [under, over] = [box.bottom + gap, box.top - gap - card.offsetHeight];
  const goesOver = under + card.offsetHeight > bottom && over >= top;
  card.style.setProperty("--top", `${scrollY + (goesOver ? over : under)}px`);
}

byId("editor", HTMLElement).addEventListener("scroll", place);
visualViewport?.addEventListener("resize", place);
addEventListener("click", ({ target }) => {
  if (target instanceof Element && !target.closest("#advice, #text, #findings")) {
    standBack();
  }
});
