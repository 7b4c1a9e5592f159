// What the browser keeps between visits. Nothing of it is stored on the server.
//
// A draft belongs to its tab, so that two tabs never replace each other's text. A
// new tab starts from the draft that was changed last. All tabs share the rest.

/** @typedef {{kind: string, word: string, context: string}} Ignored */

/**
 * @typedef {object} Kept
 * @property {string} text
 * @property {string} language
 * @property {string} syntax
 * @property {Ignored[]} ignored
 * @property {string[]} words lines of a word list
 * @property {string} locale
 */

/** @type {Kept} */
export const kept = { text: "", language: "", syntax: "text", ignored: [], words: [], locale: "" };

/** @type {(keyof Kept)[]} */
const draft = ["text", "language", "syntax", "ignored"];
/** @type {(keyof Kept)[]} */
const shared = ["words", "locale"];

/** The names whose last change the browser refused, as when it is full. */
export const unsaved = new Set();

/** @param {keyof Kept} name */
function keyOf(name) {
  return `veatu.${name}`;
}

/**
 * Storage may be forbidden, and then even naming it throws.
 * @param {"localStorage" | "sessionStorage"} place
 * @param {keyof Kept} name
 */
function read(place, name) {
  try {
    const value = JSON.parse(window[place].getItem(keyOf(name)) ?? "null");
    if (value?.constructor === kept[name].constructor) {
      kept[name] = value;
    }
  } catch {
    // What cannot be read stays as it was.
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} place
 * @param {keyof Kept} name
 */
function write(place, name) {
  try {
    window[place].setItem(keyOf(name), JSON.stringify(kept[name]));
  } catch {
    unsaved.add(name);
  }
}

/**
 * @template {keyof Kept} Name
 * @param {Name} name
 * @param {Kept[Name]} value
 */
export function keep(name, value) {
  kept[name] = value;
  unsaved.delete(name);
  write("localStorage", name);
  if (draft.includes(name)) {
    write("sessionStorage", name);
  }
}

/**
 * Reads what was kept, and follows the words that other tabs add.
 * @param {() => void} onWords
 */
export function restore(onWords) {
  for (const name of shared) {
    read("localStorage", name);
  }
  for (const name of draft) {
    read("localStorage", name);
    read("sessionStorage", name);
    write("sessionStorage", name);
  }
  addEventListener("storage", ({ key }) => {
    if (key === keyOf("words")) {
      read("localStorage", "words");
      onWords();
    }
  });
}
