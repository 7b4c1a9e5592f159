// The words that the writer has added or ignored, and the undoing of that.

/** @import { Finding } from "./api.js" */
/** @import { Ignored } from "./store.js" */
import { byId, element } from "./dom.js";
import { area } from "./editor.js";
import { messages } from "./locale.js";
import { keep, kept } from "./store.js";

const section = byId("own", HTMLDetailsElement);
const added = byId("added", HTMLElement);
const ignored = byId("ignored", HTMLElement);
const download = byId("download", HTMLAnchorElement);
const note = byId("note", HTMLElement);

/** Has a "change" event whenever the writer changes either list. */
export const own = new EventTarget();

/** How many characters on each side of a mistake are searched for its neighbours. */
const reach = 60;

/**
 * A word is ignored throughout the text. A mistake in a sentence is ignored only
 * between the same neighbours, since the same word may be wrong elsewhere.
 * @param {Finding} finding
 * @returns {Ignored}
 */
function ignoredAs({ kind, word, start, end, messages: reasons }) {
  if (!reasons) {
    return { kind, word, context: word };
  }
  const before = area.value.slice(Math.max(start - reach, 0), start).match(/\S* *$/)?.[0];
  const after = area.value.slice(end, end + reach).match(/^\S* *\S*/)?.[0];
  return { kind, word, context: `${before}${word}${after}`.trim() };
}

/**
 * @param {Ignored} a
 * @param {Ignored} b
 */
function same(a, b) {
  return a.kind === b.kind && a.word === b.word && a.context === b.context;
}

/** @param {Finding} finding */
export function isIgnored(finding) {
  const item = ignoredAs(finding);
  return kept.ignored.some((other) => same(item, other));
}

/**
 * Makes a change, says so, and offers to undo it.
 * @param {(on: boolean) => void} set
 * @param {boolean} on
 * @param {string} message
 */
function change(set, on, message) {
  const undo = () => {
    set(!on);
    dismissNote();
    area.focus({ preventScroll: true });
    own.dispatchEvent(new Event("change"));
  };
  set(on);
  note.replaceChildren(element("span", {}, message), element("button", { onclick: undo }, messages.undo));
  own.dispatchEvent(new Event("change"));
}

export function dismissNote() {
  note.replaceChildren();
}

/**
 * @param {string} entry a line of a word list
 * @param {boolean} on
 */
export function setAdded(entry, on) {
  /** @param {boolean} present */
  const set = (present) => keep("words", kept.words.filter((other) => other !== entry).concat(present ? [entry] : []));
  change(set, on, (on ? messages.wasAdded : messages.wasRemoved)(partsOf(entry).word));
}

/**
 * @param {Ignored} item
 * @param {boolean} on
 */
function setIgnored(item, on) {
  /** @param {boolean} present */
  const set = (present) => keep("ignored", kept.ignored.filter((other) => !same(item, other)).concat(present ? [item] : []));
  change(set, on, (on ? messages.wasIgnored : messages.wasRemoved)(item.context));
}

/** @param {Finding} finding */
export function toggleIgnored(finding) {
  setIgnored(ignoredAs(finding), !isIgnored(finding));
}

/** @param {string} entry such as "Docker like et:redel+N" */
function partsOf(entry) {
  const [word = "", , model = ""] = entry.split(" ");
  return { word, model: model.replace(/^.*:|\+.*/g, "") };
}

/**
 * @param {string} word
 * @param {string} remark
 * @param {() => void} remove
 */
function chip(word, remark, remove) {
  const onclick = () => {
    remove();
    note.querySelector("button")?.focus({ preventScroll: true }); // this one is gone
  };
  const button = element("button", { onclick, ariaLabel: messages.remove(word) }, word, element("small", {}, remark));
  return element("li", {}, button);
}

/** Lists both kinds of word, each as a button that removes it. */
export function showOwn() {
  const words = kept.words.map((entry) => {
    const { word, model } = partsOf(entry);
    return chip(word, model && messages.like(model), () => setAdded(entry, false));
  });
  const items = kept.ignored.map((item) => chip(item.context, "", () => setIgnored(item, false)));
  added.hidden = words.length === 0;
  added.querySelector("ul")?.replaceChildren(...words);
  ignored.hidden = items.length === 0;
  ignored.querySelector("ul")?.replaceChildren(...items);
  section.hidden = added.hidden && ignored.hidden;
  download.href = `data:text/plain;charset=utf-8,${encodeURIComponent(kept.words.join("\n") + "\n")}`;
}
