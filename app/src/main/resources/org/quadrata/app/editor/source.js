// The text being edited, and the faults marked in it.
import { button, byId, make } from "./dom.js";
import { gabcMode } from "./gabc-mode.js";

/** @typedef {{line: number, column: number}} Place both counted from 1 */

ace.config.set("basePath", "/ace");
const editor = ace.edit("source", { wrap: true, showPrintMargin: false, useWorker: false, behavioursEnabled: false });
editor.renderer.setScrollMargin(12, 12, 0, 0);
// Tab moves on, as everywhere else on a page: chant has no use for indentation.
editor.commands.removeCommand("indent");
editor.commands.removeCommand("outdent");
editor.container.querySelector("textarea")?.setAttribute("aria-label", "Source of the score");

const gabc = gabcMode();
const problems = byId("problems", HTMLElement);
/** @type {number[]} */
let markers = [];
let language = "";

export const text = () => editor.getValue();

/**
 * Starts another document, with no history to undo into.
 * @param {string} content
 */
export function replace(content) {
  editor.session.setValue(content);
}

/** @param {"gabc" | "xml" | "markdown"} next */
export function highlightAs(next) {
  if (next !== language) editor.session.setMode(next === "gabc" ? gabc : `ace/mode/${next}`);
  language = next;
}

/** @param {() => void} listener */
export function onChange(listener) {
  editor.on("change", listener);
}

/** @param {() => void} listener */
export function onCursor(listener) {
  editor.selection.on("changeCursor", listener);
}

/** @returns {Place} */
export function cursor() {
  const { row, column } = editor.getCursorPosition();
  return { line: row + 1, column: column + 1 };
}

/** @param {Place} place */
export function goTo({ line, column }) {
  editor.gotoLine(Math.max(line, 1), Math.max(column - 1, 0), false);
  editor.focus();
}

/**
 * Types at the cursor. Notes get their parentheses unless the cursor is already inside a pair.
 * @param {string} snippet
 * @param {boolean} isNotes
 */
export function insert(snippet, isNotes) {
  const before = text().slice(0, editor.session.doc.positionToIndex(editor.getCursorPosition()));
  const inside = before.lastIndexOf("(") > before.lastIndexOf(")");
  editor.insert(isNotes && !inside ? `(${snippet})` : snippet);
  editor.focus();
}

/**
 * Lists the faults, and marks those of this file on their lines.
 * @param {import("./server.js").Diagnostic[]} diagnostics
 * @param {string} file
 */
export function mark(diagnostics, file) {
  const here = diagnostics.filter((each) => each.line > 0 && each.file === file);
  editor.session.setAnnotations(
    here.map((each) => ({ row: each.line - 1, column: 0, type: each.severity, text: `${each.message}\n${each.hint}` })),
  );
  markers.forEach((marker) => editor.session.removeMarker(marker));
  markers = here
    .filter((each) => each.severity === "error")
    .map((each) => editor.session.addMarker(new ace.Range(each.line - 1, 0, each.line - 1, Infinity), "fault", "fullLine"));
  problems.replaceChildren(
    ...diagnostics.map((each) => {
      const elsewhere = each.file && each.file !== file ? `${each.file}: ` : "";
      const where = each.line > 0 ? `${elsewhere}line ${each.line}: ` : elsewhere;
      const row = button(() => here.includes(each) && goTo(each), where + each.message, make("small", each.hint));
      row.className = each.severity;
      return make("li", row);
    }),
  );
  editor.resize();
}

new ResizeObserver(() => editor.resize()).observe(byId("source", HTMLElement));
