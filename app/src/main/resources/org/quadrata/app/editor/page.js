// The engraved side: a score, a synopsis or a book, and the notes that are lit.
import { byId } from "./dom.js";
import { retouch } from "./retouch.js";

/** @typedef {import("./source.js").Place & {id: string}} NotePlace */

/** Goes before every id of the score, so that none can be taken for a part of this page. */
export const ID_PREFIX = "score-";
/** How far from a note a click or a finger may land, in pixels. */
const REACH = 14;

const page = byId("page", HTMLElement);
const book = byId("book", HTMLIFrameElement);
/** @type {NotePlace[]} */
let places = [];

/**
 * @param {string} svg
 * @param {NotePlace[]} notes where each note stands in the source
 */
export function showScore(svg, notes) {
  retouch(page, svg);
  places = notes;
  show(page);
}

/** @param {Blob} pdf */
export function showBook(pdf) {
  URL.revokeObjectURL(book.src);
  book.src = URL.createObjectURL(pdf);
  places = [];
  show(book);
}

/** Keeps the last good picture, and shows that it is behind the text. */
export function markStale() {
  page.classList.add("stale");
}

export function clear() {
  page.replaceChildren();
  places = [];
  show(page);
}

/** @param {HTMLElement} shown */
function show(shown) {
  page.hidden = shown !== page;
  book.hidden = shown !== book;
  page.classList.remove("stale");
}

/**
 * @param {"current" | "sounding"} how
 * @param {string[]} ids
 */
export function light(how, ids) {
  const wanted = ids.map((id) => document.getElementById(ID_PREFIX + id));
  for (const note of page.querySelectorAll(`.${how}`)) {
    if (!wanted.some((each) => each === note)) note.classList.remove(how);
  }
  for (const note of wanted) {
    if (note && !note.classList.contains(how)) {
      note.classList.add(how);
      note.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }
}

/**
 * Lights the last note that starts at or before a place, or failing that the first on its line.
 * @param {import("./source.js").Place} place
 */
export function lightNoteAt({ line, column }) {
  const before = places.filter((note) => note.line < line || (note.line === line && note.column <= column)).pop();
  const note = before?.line === line ? before : (places.find((each) => each.line === line) ?? before);
  light("current", note ? [note.id] : []);
}

/** @param {(place: NotePlace) => void} listener */
export function onNoteClick(listener) {
  page.addEventListener("click", ({ clientX: x, clientY: y }) => {
    let nearest;
    let least = REACH;
    for (const place of places) {
      const box = document.getElementById(ID_PREFIX + place.id)?.getBoundingClientRect();
      if (!box) continue;
      const distance = Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));
      if (distance < least) [nearest, least] = [place, distance];
    }
    if (nearest) listener(nearest);
  });
}
