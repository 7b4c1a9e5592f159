// The calls of the server, and the types of their answers.

/**
 * @typedef {{tag: string, name: string}} Language
 * @typedef {{text: string, language: string, syntax: string, sentences: boolean}} Source
 * @typedef {"unknown" | "nonstandard" | "rare" | "forbidden" | "spacing" | "comma" | "confusion" | "capital" | "repeat"} Kind
 * @typedef {{word: string, start: number, end: number, kind: Kind}} Finding
 * @typedef {{languages: string[], findings: Finding[], total: number, notices: string[]}} Check
 * @typedef {{reading: string, morphs: {text: string, kind: string}[], paradigm: string}} Analysis
 * @typedef {{text: string, usage: "common" | "rare" | "nonstandard"}} Form
 * @typedef {{title: string, columns: string[], rows: {label: string, cells: Form[][]}[]}} Table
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
 * @property {[Source & {offset: number}, {word: Word | null}]} word
 * @property {[{lemma: string, language: string}, {tables: Table[]}]} paradigm
 */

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
 * @param {(message: string) => void} onError
 */
export async function call(name, request, onAnswer, onError) {
  cancel(name);
  const controller = new AbortController();
  pending.set(name, controller);
  const { signal } = controller;
  const post = request && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) };
  const answer = await fetch(`api/v1/${name}`, { ...post, signal })
    .then((response) => response.json())
    .catch(() => ({ error: 'the server does not answer; is "veatu serve" still running?' }));
  if (signal.aborted) {
    return;
  }
  if (answer.error) {
    onError(answer.error[0].toUpperCase() + answer.error.slice(1));
  } else {
    onAnswer(answer);
  }
}
