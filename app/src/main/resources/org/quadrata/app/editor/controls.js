// The controls over the page, as options for the engraver.
import { byId } from "./dom.js";

/** The engraver's own sizes, which the size control scales together. */
const STAFF_SPACE_MM = 2.87;
const LYRIC_PT = 12;

const width = byId("width", HTMLInputElement);
const size = byId("size", HTMLInputElement);
const transpose = byId("transpose", HTMLSelectElement);
const modern = byId("modern", HTMLInputElement);

/** @returns {import("./server.js").Parameters} */
export function options() {
  const scale = size.valueAsNumber / 100;
  return {
    width: `${width.value}mm`,
    "staff-space": `${(STAFF_SPACE_MM * scale).toFixed(3)}mm`,
    "lyric-size": `${(LYRIC_PT * scale).toFixed(2)}pt`,
    notation: modern.checked ? "modern" : "square",
    transpose: transpose.value,
  };
}

function showValues() {
  byId("width-value", HTMLOutputElement).value = `${width.value} mm`;
  byId("size-value", HTMLOutputElement).value = `${size.value}%`;
}

/** @param {() => void} listener */
export function onChange(listener) {
  byId("controls", HTMLFormElement).addEventListener("input", listener);
}

/**
 * A book sets its own style, and is not played.
 * @param {boolean} enabled
 */
export function enable(enabled) {
  byId("controls", HTMLFormElement).hidden = !enabled;
}

showValues();
onChange(showValues);
