// Keeps the underlines, the list of findings and the panel in step with the text.

/** @import { Check, Source } from "./api.js" */
import { call, cancel } from "./api.js";
import { byId, element, langOf } from "./dom.js";
import { area, followEdit, replace, reveal, underline } from "./editor.js";
import { focusPanel, showHint, showWord, verdicts } from "./panel.js";

/** Milliseconds of rest before the server is asked: longer than between keystrokes. */
const pause = 250;
/** The list is a way through the text by keyboard, and refills as words are mended. */
const maxListed = 40;

const editor = byId("editor", HTMLElement);
const language = byId("language", HTMLSelectElement);
const syntax = byId("syntax", HTMLSelectElement);
const status = byId("status", HTMLElement);
const list = byId("findings", HTMLElement);

/** The timer of the next check, or 0 if the text has not changed since the last. */
let timer = 0;
/** The offset that the panel tells about. */
let inspected = 0;

/** @returns {Source} */
function source() {
  return { text: area.value, language: language.value, syntax: syntax.value, sentences: true };
}

/**
 * @param {string} message
 * @param {string} [className]
 */
function say(message, className = "") {
  status.className = className;
  if (status.textContent !== message) {
    status.textContent = message; // a screen reader speaks each change
  }
}

/** @param {string} message */
function fail(message) {
  underline([]);
  list.replaceChildren();
  say(message, "error");
}

/** @param {Check} check */
function summary({ languages, findings, total, notices }) {
  const names = languages.map((tag) => [...language.options].find((o) => o.value === tag)?.text ?? tag);
  const count = total === 1 ? "1 finding" : `${total || "No"} findings`;
  const cut = total > findings.length ? `, of which the first ${findings.length} are underlined` : "";
  return [count + cut, names.join(", "), ...notices].filter(Boolean).join(" · ");
}

/** @param {Check} check */
function showCheck(check) {
  editor.lang = list.lang = langOf(check.languages[0] ?? "");
  underline(check.findings);
  say(area.value.trim() === "" ? "" : summary(check));
  const items = check.findings.slice(0, maxListed).map(({ word, kind }, index) => {
    const onclick = () => {
      reveal(index);
      inspect(focusPanel);
    };
    return element("li", {}, element("button", { className: kind, title: verdicts[kind], onclick }, word));
  });
  list.replaceChildren(...items);
  list.inert = false;
}

/**
 * Shows the word at the cursor.
 * @param {() => void} [then] runs once it is shown
 */
function inspect(then) {
  const asked = source();
  inspected = area.selectionStart;
  call(
    "word",
    { ...asked, offset: inspected },
    ({ word }) => {
      if (!word) {
        showHint();
        return;
      }
      showWord(word, (suggestion) => {
        if (area.value === asked.text) {
          replace(word, suggestion);
          refresh();
        }
      });
      then?.();
    },
    showHint, // the check fails too, and says why
  );
}

function refresh() {
  clearTimeout(timer);
  timer = 0;
  call("check", source(), showCheck, fail);
  inspect();
}

area.addEventListener("input", () => {
  cancel("check");
  cancel("word");
  followEdit();
  list.inert = true; // its places are stale
  clearTimeout(timer);
  timer = setTimeout(refresh, pause);
});
for (const event of ["click", "keyup"]) {
  area.addEventListener(event, () => {
    if (timer === 0 && area.selectionStart !== inspected) {
      inspect();
    }
  });
}
area.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    inspect(focusPanel);
  }
});
language.addEventListener("change", refresh);
syntax.addEventListener("change", refresh);

showHint();
followEdit(); // the browser may have restored a text
call(
  "languages",
  undefined,
  ({ languages }) => {
    language.append(...languages.map(({ tag, name }) => new Option(name, tag)));
    refresh();
  },
  fail,
);
