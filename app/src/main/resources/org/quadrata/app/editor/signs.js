// The reference of signs. Its pictures come from the engraver, so they cannot drift from it.
import { button, byId, make } from "./dom.js";
import { call } from "./server.js";
import { insert } from "./source.js";

const NOTES = {
  punctum: "g", virga: "hv", pes: "fh", clivis: "hf", torculus: "ghg", porrectus: "ifh", climacus: "ivHG",
  quilisma: "f!gwh", oriscus: "go", strophae: "hsss", liquescent: "hf~", "initio debilis": "-fg", mora: "g.",
  episema: "h_", ictus: "g'", flat: "ixi", natural: "iyi", "neumatic cut": "fg/hg", "quarter bar": ",",
  "half bar": ";", "full bar": ":", "double bar": "::", "C clef": "c3", "F clef": "f3",
};
const TEXTS = { versicle: "<sp>V/</sp>", response: "<sp>R/</sp>", flex: "+", italic: "<i>ij.</i>", rubric: "<c>Ps.</c>" };
const PICTURE = { to: "svg", from: "gabc", width: "12mm", initial: "none", "justify-last-line": "false" };

/**
 * @param {string} name
 * @param {string} snippet
 * @param {boolean} isNotes
 */
function sign(name, snippet, isNotes) {
  const picture = make("img");
  picture.alt = "";
  call("POST", "/api/render", PICTURE, isNotes ? `(${snippet})` : `${snippet}()`)
    .then((response) => response.blob())
    .then((svg) => (picture.src = URL.createObjectURL(svg)), () => picture.remove());
  return button(() => insert(snippet, isNotes), picture, make("span", name), make("code", snippet));
}

/** Fills the reference when it is first opened. */
export function offerSigns() {
  const fill = () =>
    byId("signs", HTMLElement).replaceChildren(
      ...Object.entries(NOTES).map(([name, snippet]) => sign(name, snippet, true)),
      ...Object.entries(TEXTS).map(([name, snippet]) => sign(name, snippet, false)),
    );
  byId("reference", HTMLElement).addEventListener("toggle", fill, { once: true });
}
