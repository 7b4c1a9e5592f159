// Sets out the forms of a lemma.

/** @import { Form, Row, Table, Word } from "./api.js" */
import { element, langOf } from "./dom.js";

/**
 * Returns a table for each run of rows that are alike. A verb may have hundreds
 * of rows, so a group is folded unless it has the word.
 * @param {Table} table
 * @param {Word} word whose forms are highlighted
 */
export function showTable({ title, columns, rows }, word) {
  /** @type {Row[][]} */
  const runs = [];
  /** @param {Row} row which has columns, or else stands under the empty heading */
  const kindOf = (row) => [row.group, Boolean(row.cells[columns.indexOf("")]?.length)].join();
  for (const row of rows) {
    const above = runs.at(-1)?.[0];
    if (!above || kindOf(above) !== kindOf(row)) {
      runs.push([]);
    }
    runs.at(-1)?.push(row);
  }
  const parts = runs.map((run) => {
    const group = run[0]?.group;
    const table = tableOf(columns, run, word);
    table.ariaLabel = group ?? title;
    const open = table.querySelector(".current") !== null;
    return group ? element("details", { open }, element("summary", {}, group), table) : table;
  });
  return [element("h4", {}, title), ...parts];
}

/**
 * Leaves out the columns that are empty in these rows.
 * @param {string[]} columns
 * @param {Row[]} rows
 * @param {Word} word
 */
function tableOf(columns, rows, word) {
  /** @type {(item: unknown, column: number) => boolean} */
  const used = (_, column) => rows.some((row) => row.cells[column]?.length);
  /** @param {Form[]} forms */
  const cell = (forms) => element("td", { lang: langOf(word.language) }, ...forms.flatMap((f) => [", ", formOf(f, word)]).slice(1));
  const lines = rows.map((r) => element("tr", {}, element("th", { scope: "row" }, r.label), ...r.cells.filter(used).map(cell)));
  const table = element("table", {}, element("tbody", {}, ...lines));
  const headings = columns.filter(used);
  if (headings.some(Boolean)) {
    table.createTHead().append(element("tr", {}, element("td", {}), ...headings.map((h) => element("th", { scope: "col" }, h))));
  }
  return table;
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
