// The calls of the server, and the types of their answers.

import { capitalise, messages } from "./locale.js";

/**
 * @typedef {{tag: string, name: string, morphology: boolean}} Language
 * @typedef {{text: string, language: string, syntax: string, sentences: boolean, words: string[]}} Source
 * @typedef {"unknown" | "nonstandard" | "rare" | "forbidden" | "spacing" | "comma" | "confusion" | "capital" | "repeat"} Kind
 * @typedef {{word: string, start: number, end: number, kind: Kind, messages?: Record<string, string>}} Finding
 * @typedef {{languages: string[], findings: Finding[], total: number, notices: string[], skipped?: boolean}} Check
 * @typedef {{reading: string, gloss?: string, morphs: {text: string, kind: string}[], paradigm: string}} Analysis
 * @typedef {{text: string, usage: "common" | "rare" | "nonstandard"}} Form
 * @typedef {{label: string, group?: string, cells: Form[][]}} Row
 * @typedef {{title: string, columns: string[], rows: Row[]}} Table
 */

/**
 * @typedef {object} Word
 * @property {string} text
 * @property {number} start
 * @property {number} end
 * @property {string} language
 * @property {Kind | "common" | "accepted"} verdict
 * @property {Record<string, string>} [messages] about a mistake in a sentence, by language
 * @property {string[]} suggestions
 * @property {Analysis[]} analyses
 * @property {{text: string, break?: string}[]} hyphenation
 */

/**
 * @typedef {object} Calls The request and the answer of each call.
 * @property {[undefined, {languages: Language[]}]} languages
 * @property {[Source, Check]} check
 * @property {[Source & {offset: number, locale: string}, {word: Word | null}]} word
 * @property {[{lemma: string, language: string, locale: string}, {tables: Table[]}]} paradigm
 * @property {[{word: string, language: string, model: string}, {entry: string, model: string, forms: string[]}]} inflect
 */

/** Milliseconds of rest before the server is asked: longer than between keystrokes. */
export const pause = 250;

/** @type {Map<keyof Calls, AbortController>} */
const pending = new Map();

/**
 * Drops the answer to a call that is under way.
 * @param {keyof Calls} name
 */
export function cancel(name) {
  pending.get(name)?.abort();
}

/**
 * Makes a call, and cancels the last of its name so that no stale answer is
 * shown. Unless it is cancelled in turn, exactly one of the callbacks runs.
 * @template {keyof Calls} Name
 * @param {Name} name
 * @param {Calls[Name][0]} request
 * @param {(answer: Calls[Name][1]) => void} onAnswer
 * @param {(message: string, status: number) => void} onError
 */
export async function call(name, request, onAnswer, onError) {
  cancel(name);
  const controller = new AbortController();
  pending.set(name, controller);
  const { signal } = controller;
  const post = request && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) };
  const { status, answer } = await fetch(`api/v1/${name}`, { ...post, signal })
    .then(async (response) => ({ status: response.status, answer: await response.json() }))
    .catch(() => ({ status: 0, answer: { error: messages.errors.unreachable } }));
  if (signal.aborted) {
    return;
  }
  if (answer.error) {
    const { large, language, busy } = messages.errors;
    onError({ 413: large, 422: language, 503: busy }[status] ?? capitalise(answer.error), status);
  } else {
    onAnswer(answer);
  }
}
