// Joins the parts of the editor: what is typed is drawn, played, saved and downloaded.
import * as controls from "./controls.js";
import { byId, offer } from "./dom.js";
import * as files from "./files.js";
import * as page from "./page.js";
import * as player from "./player.js";
import { call, Refusal, warningsOf } from "./server.js";
import { offerSigns } from "./signs.js";
import * as source from "./source.js";

/** A book takes seconds to compose, so it waits for a pause in the typing. */
const BOOK_PAUSE_MILLISECONDS = 700;

const downloads = byId("downloads", HTMLDetailsElement);
const playButton = byId("play", HTMLButtonElement);
const upload = byId("upload", HTMLInputElement);

/** @type {{name: string, text: string}[]} the sources of the synopsis on show, if there is one */
let compared = [];
let drawing = false;
let wanted = false;
let pause = 0;

const isBook = () => /\.(md|markdown)$/i.test(files.name());
const parameters = () => ({ name: files.name(), ...controls.options() });

/** Draws the newest text. Keystrokes that come while it is being drawn are drawn together next. */
async function redraw() {
  wanted = true;
  if (drawing) return;
  drawing = true;
  while (wanted) {
    wanted = false;
    try {
      source.mark(await draw(), files.name());
    } catch (error) {
      if (error instanceof Refusal) source.mark(error.diagnostics, files.name());
      else files.tell(String(error), true);
      page.markStale();
    }
  }
  drawing = false;
}

/** @returns {Promise<import("./server.js").Diagnostic[]>} the warnings */
async function draw() {
  if (compared.length > 0) {
    const response = await synopsis("svg");
    page.showScore(await response.text(), []);
    return warningsOf(response);
  }
  if (isBook()) {
    const response = await book();
    page.showBook(await response.blob());
    return warningsOf(response);
  }
  const response = await call("POST", "/editor/preview", { ...parameters(), "id-prefix": page.ID_PREFIX }, source.text());
  const { svg, notes, diagnostics } = await response.json();
  page.showScore(svg, notes);
  page.lightNoteAt(source.cursor());
  return diagnostics;
}

/** @param {string} to */
const synopsis = (to) =>
  call("POST", "/editor/synopsis", { ...controls.options(), to, "id-prefix": page.ID_PREFIX }, JSON.stringify(compared));

const book = () => call("POST", "/editor/book", { name: files.name() }, source.text());

/** Shows the document, as opposed to a synopsis. */
function showDocument() {
  compared = [];
  source.highlightAs(isBook() ? "markdown" : /^\s*<(\?xml|!|score|\w*:?mei)/.test(source.text()) ? "xml" : "gabc");
  offerFormats(isBook() ? ["pdf"] : undefined);
  controls.enable(!isBook());
  clearTimeout(pause);
  if (isBook()) pause = setTimeout(redraw, BOOK_PAUSE_MILLISECONDS);
  else queueMicrotask(redraw);
}

/** @param {string[]} [only] */
function offerFormats(only) {
  for (const choice of downloads.querySelectorAll("button")) choice.disabled = !!only && !only.includes(choice.dataset.to ?? "");
  playButton.disabled = !!only;
}

/** @param {File[]} dropped */
async function take(dropped) {
  if (dropped.length === 1) return files.openDropped(dropped[0]);
  if (dropped.length === 0) return;
  compared = await Promise.all(dropped.map(async (file) => ({ name: file.name, text: await files.decode(file) })));
  byId("chooser", HTMLDialogElement).close();
  offerFormats(["pdf", "svg", "mei"]);
  controls.enable(true);
  files.tell(`Synopsis of ${compared.length} sources; type to return to ${files.name()}`);
  await redraw();
}

/** @param {DOMStringMap} format */
async function download({ to = "", extension }) {
  downloads.open = false;
  const route = ["pdf", "svg", "png"].includes(to) ? "/api/render" : "/api/convert";
  const response = await (compared.length > 0 ? synopsis(to) : isBook() ? book() : call("POST", route, { ...parameters(), to }, source.text()));
  const stem = compared.length > 0 ? "synopsis" : files.name().replace(/^.*\/|\.[^./]*$/g, "");
  offer(await response.blob(), `${stem}.${extension}`);
  source.mark(warningsOf(response), files.name());
}

async function togglePlay() {
  if (player.isPlaying()) return player.stop();
  const tones = await (await call("POST", "/editor/tones", parameters(), source.text())).json();
  const playing = player.play(tones, (ids) => page.light("sounding", ids));
  playButton.textContent = "Stop";
  await playing;
  playButton.textContent = player.isPlaying() ? "Stop" : "Play";
}

function acceptDrops() {
  /** @param {DragEvent} event */
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files") ?? false;
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    window.addEventListener(type, (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") files.attempt(take)([...(event.dataTransfer?.files ?? [])]);
    }, true);
  }
  byId("elsewhere", HTMLElement).addEventListener("click", () => upload.click());
  upload.addEventListener("change", () => {
    files.attempt(take)([...(upload.files ?? [])]);
    upload.value = "";
  });
}

function acceptKeys() {
  /** @type {Record<string, string>} */
  const buttons = { s: "save", o: "open", Enter: "play" };
  window.addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && !event.altKey && event.key in buttons) {
      event.preventDefault();
      event.stopPropagation();
      byId(buttons[event.key], HTMLElement).click();
    } else if (event.key === "Escape") {
      downloads.open = false;
    }
  }, true);
}

await files.start(() => {
  player.stop();
  page.clear();
  showDocument();
});
source.onChange(showDocument);
source.onCursor(() => page.lightNoteAt(source.cursor()));
page.onNoteClick(source.goTo);
controls.onChange(redraw);
byId("name", HTMLElement).addEventListener("change", showDocument);
byId("open", HTMLElement).addEventListener("click", files.attempt(files.choose));
byId("save", HTMLElement).addEventListener("click", files.attempt(files.save));
playButton.addEventListener("click", files.attempt(togglePlay));
for (const choice of downloads.querySelectorAll("button")) {
  choice.addEventListener("click", files.attempt(() => download(choice.dataset)));
}
window.addEventListener("click", ({ target }) => {
  if (target instanceof Node && !downloads.contains(target)) downloads.open = false;
});
offerSigns();
acceptDrops();
acceptKeys();
