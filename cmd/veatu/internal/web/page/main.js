// Keeps the underlines, the list of findings and the panel in step with the text.

/** @import { Check, Finding, Language, Source, Word } from "./api.js" */
import { focusAdvice, leave, place, reasonsIn, showAdvice, showHint, standBack, standBeside } from "./advice.js";
import { call, cancel, pause } from "./api.js";
import { clearDetails, showDetails } from "./details.js";
import { byId, element, langOf } from "./dom.js";
import { area, followEdit, replace, reveal, underline } from "./editor.js";
import { locale, locales, messages, nameOf, setLocale } from "./locale.js";
import { dismissNote, isIgnored, own, showOwn } from "./own.js";
import { keep, kept, restore, unsaved } from "./store.js";

/** The list is a way through the text by keyboard, and refills as words are mended. */
const maxListed = 40;

const editor = byId("editor", HTMLElement);
const language = byId("language", HTMLSelectElement);
const syntax = byId("syntax", HTMLSelectElement);
const localeMenu = byId("locale", HTMLSelectElement);
const status = byId("status", HTMLElement);
const list = byId("findings", HTMLElement);
const panel = byId("panel", HTMLElement);

/** @type {Map<string, Language>} Those of the server, by tag. */
const languages = new Map();
/** The timer of the next check, or 0 if the text has not changed since the last. */
let timer = 0;
/** The offset that the panel tells about. */
let inspected = 0;

/** @returns {Source} */
function source() {
  return { text: area.value, language: language.value, syntax: syntax.value, sentences: true, words: kept.words };
}

/**
 * @param {string[]} parts
 * @param {boolean} failed
 */
function say(parts, failed) {
  const message = [...parts, unsaved.size > 0 && messages.errors.storage].filter(Boolean).join(" · ");
  status.classList.toggle("error", failed || unsaved.size > 0);
  if (status.textContent !== message) {
    status.textContent = message; // a screen reader speaks each change
  }
}

/** @param {string} message */
function fail(message) {
  underline([]);
  list.replaceChildren();
  say([message], true);
}

/** @param {string} tag */
function languageName(tag) {
  return nameOf(languages.get(tag) ?? { tag, name: tag, morphology: false });
}

/** @param {Check} check */
function showCheck(check) {
  const shown = check.findings.filter((finding) => !isIgnored(finding));
  const beyond = check.total - check.findings.length;
  const summary = [
    check.skipped ? messages.skipped : messages.count(shown.length + beyond),
    beyond > 0 ? messages.cut(shown.length) : "",
    check.languages.map(languageName).join(", "),
    ...check.notices,
  ];
  say(area.value.trim() === "" ? [] : summary, false);
  editor.lang = langOf(check.languages[0] ?? "");
  underline(shown);
  place();
  list.replaceChildren(...shown.slice(0, maxListed).map(listItem));
  list.inert = false;
}

/**
 * @param {Finding} finding
 * @param {number} index among those that are underlined
 */
function listItem({ word, kind, messages: reason }, index) {
  const onclick = () => {
    reveal(index);
    inspect(enterAdvice);
  };
  const marked = element("span", { className: `word ${kind}`, lang: editor.lang }, word);
  const reasons = reasonsIn(reason ?? { [locale]: messages.verdicts[kind] });
  return element("li", {}, element("button", { onclick }, marked, element("small", {}, ...reasons)));
}

/** @param {Word} word */
function enterAdvice(word) {
  standBeside(word);
  focusAdvice();
}

function showNoWord() {
  showHint();
  clearDetails();
}

/**
 * Shows the word at the cursor.
 * @param {(word: Word) => void} [then] runs once it is shown
 */
function inspect(then) {
  const asked = source();
  inspected = area.selectionStart;
  call(
    "word",
    { ...asked, offset: inspected, locale },
    ({ word }) => {
      if (!word) {
        showNoWord();
        return;
      }
      showAdvice(word, languages.get(word.language)?.morphology ?? false, (suggestion) => {
        if (area.value === asked.text) {
          replace(word, suggestion);
          refresh();
        }
      });
      showDetails(word);
      panel.scrollTop = 0;
      then?.(word);
    },
    showNoWord, // the check fails too, and says why
  );
}

/** @param {(word: Word) => void} [then] runs once the word at the cursor is shown */
function refresh(then) {
  clearTimeout(timer);
  timer = 0;
  call("check", source(), showCheck, fail);
  inspect(then);
}

/**
 * Shows the word at the cursor without waiting for the writer to rest.
 * @param {(word: Word) => void} then
 */
function inspectNow(then) {
  (timer === 0 ? inspect : refresh)(then);
}

function ownWordsChanged() {
  showOwn();
  refresh();
}

function translate() {
  setLocale([kept.locale, ...navigator.languages]);
  localeMenu.value = locale;
  area.placeholder = messages.placeholder;
  for (const option of [...language.options].slice(1)) {
    option.text = languageName(option.value);
  }
  dismissNote();
  showOwn();
}

area.addEventListener("input", () => {
  cancel("check");
  cancel("word");
  followEdit();
  standBack();
  dismissNote();
  keep("text", area.value);
  if (area.value === "") {
    keep("ignored", []);
    showOwn();
  }
  list.inert = true; // its places are stale
  clearTimeout(timer);
  timer = setTimeout(refresh, pause);
});
area.addEventListener("click", () => {
  dismissNote();
  inspectNow(standBeside);
});
area.addEventListener("keyup", () => {
  if (timer === 0 && area.selectionStart !== inspected) {
    inspect();
  }
});
area.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    inspectNow(enterAdvice);
  }
});
byId("main", HTMLElement).addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    leave();
  }
});
language.addEventListener("change", () => {
  keep("language", language.value);
  refresh();
});
syntax.addEventListener("change", () => {
  keep("syntax", syntax.value);
  refresh();
});
localeMenu.addEventListener("change", () => {
  keep("locale", localeMenu.value);
  translate();
  refresh();
});
own.addEventListener("change", ownWordsChanged);

restore(ownWordsChanged);
localeMenu.append(...[...locales].map(([tag, { name }]) => element("option", { value: tag, lang: tag }, name)));
translate();
area.value = kept.text;
syntax.value = kept.syntax;
followEdit();
showNoWord();
call(
  "languages",
  undefined,
  (answer) => {
    for (const offered of answer.languages) {
      languages.set(offered.tag, offered);
      language.append(new Option(nameOf(offered), offered.tag));
    }
    language.value = languages.has(kept.language) ? kept.language : "";
    refresh();
  },
  fail,
);
