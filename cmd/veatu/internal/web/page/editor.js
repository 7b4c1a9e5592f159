// The text area and the underlines behind it.

/** @import { Finding } from "./api.js" */
import { byId, element } from "./dom.js";

export const area = byId("text", HTMLTextAreaElement);
const editor = byId("editor", HTMLElement);
const underlines = byId("underlines", HTMLElement);

/** What the underlines were last drawn for. */
let drawn = { text: "", findings: /** @type {Finding[]} */ ([]) };

/**
 * Underlines findings, which are in order, in the present text.
 * @param {Finding[]} findings
 */
export function underline(findings) {
  const text = area.value;
  const nodes = [];
  let done = 0;
  for (const { start, end, kind } of findings) {
    nodes.push(text.slice(done, start), element("mark", { className: kind }, text.slice(start, end)));
    done = end;
  }
  // A last line that is empty has height only if something ends it.
  underlines.replaceChildren(...nodes, text.slice(done) + "\n");
  drawn = { text, findings };
}

/** Moves the underlines along with an edit, and drops those that it touches. */
export function followEdit() {
  const [before, after] = [drawn.text, area.value];
  const growth = after.length - before.length;
  let [from, to] = [0, before.length];
  while (from < to && before[from] === after[from]) {
    from++;
  }
  while (to > from && to + growth > from && before[to - 1] === after[to + growth - 1]) {
    to--;
  }
  underline([
    ...drawn.findings.filter((f) => f.end < from),
    ...drawn.findings.filter((f) => f.start > to).map((f) => ({ ...f, start: f.start + growth, end: f.end + growth })),
  ]);
}

/**
 * Selects a finding, and scrolls to it.
 * @param {number} index among those that are underlined
 */
export function reveal(index) {
  const finding = drawn.findings[index];
  if (finding) {
    area.setSelectionRange(finding.start, finding.end);
    underlines.children[index]?.scrollIntoView({ block: "nearest" });
  }
}

/**
 * Returns the place on the screen of the finding that starts at an offset, if it
 * is underlined and within the editor's window.
 * @param {number} start
 */
export function boxOf(start) {
  const box = underlines.children[drawn.findings.findIndex((f) => f.start === start)]?.getBoundingClientRect();
  const frame = editor.getBoundingClientRect();
  return box && box.bottom > frame.top && box.top < frame.bottom ? box : undefined;
}

/**
 * Replaces a stretch of the text as if by typing, so that it can be undone.
 * @param {{start: number, end: number}} stretch
 * @param {string} replacement
 */
export function replace({ start, end }, replacement) {
  area.focus({ preventScroll: true });
  area.setSelectionRange(start, end);
  if (!document.execCommand("insertText", false, replacement)) {
    area.setRangeText(replacement, start, end, "end");
    area.dispatchEvent(new Event("input"));
  }
}
