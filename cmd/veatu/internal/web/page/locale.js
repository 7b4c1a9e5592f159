// The language of the interface.

/** @import { Language } from "./api.js" */
import { langOf } from "./dom.js";
import en from "./messages/en.js";
import et from "./messages/et.js";
import lv from "./messages/lv.js";

export const locales = new Map(Object.entries({ et, lv, en }));

/** The tag of the interface, and its words. Both change with setLocale. */
export let locale = "en";
export let messages = en;

/**
 * Puts the fixed parts of the page into the first of some languages that it has.
 * @param {readonly string[]} wanted tags such as et-EE
 */
export function setLocale(wanted) {
  locale = wanted.map((tag) => tag.replace(/-.*/, "")).find((tag) => locales.has(tag)) ?? "en";
  messages = locales.get(locale) ?? en;
  document.documentElement.lang = locale;
  const labels = new Map(Object.entries(messages.labels));
  for (const node of document.querySelectorAll("[data-text]")) {
    node.textContent = labels.get(node.getAttribute("data-text") ?? "") ?? "";
  }
  for (const node of document.querySelectorAll("[data-label]")) {
    node.ariaLabel = labels.get(node.getAttribute("data-label") ?? "") ?? "";
  }
}

/**
 * Returns the name of a language: the browser's if it has one, else the pack's.
 * @param {Language} language
 */
export function nameOf({ tag, name }) {
  try {
    return capitalise(new Intl.DisplayNames(locale, { type: "language", fallback: "none" }).of(langOf(tag)) ?? name);
  } catch {
    return name; // a pack's tag need not be well formed
  }
}

/** @param {string} text */
export function capitalise(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
