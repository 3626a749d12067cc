// The open document: its name, its version on disk, and the draft that outlives a reload.
import { button, byId, make } from "./dom.js";
import { call } from "./server.js";
import * as source from "./source.js";

/**
 * @typedef {object} Opened
 * @property {string} name
 * @property {string} version of the file on disk, or empty for a file that is not there yet
 * @property {string} text as it was opened or last saved
 */

const nameField = byId("name", HTMLInputElement);
const state = byId("state", HTMLElement);
const chooser = byId("chooser", HTMLDialogElement);
/** @type {Opened} */
let opened = { name: "", version: "", text: "" };
let draftKey = "";
let onOpen = () => {};

export const name = () => nameField.value.trim() || "untitled.gabc";
const isChanged = () => source.text() !== opened.text;

/**
 * @param {string} message
 * @param {boolean} [alarm]
 */
export function tell(message, alarm = false) {
  state.textContent = message;
  state.classList.toggle("alarm", alarm);
}

/**
 * Wraps an action so that its failure is told to the user.
 * @template {unknown[]} A
 * @param {(...given: A) => Promise<unknown>} action
 * @returns {(...given: A) => void}
 */
export function attempt(action) {
  return (...given) => void action(...given).catch((error) => tell(error.message, true));
}

/** Stores the text in the browser: for this tab, and for the next one once this is closed. */
export function keepDraft() {
  const changed = isChanged();
  document.title = `${changed ? "• " : ""}${name()} – Quadrata`;
  tell(changed ? "Not saved" : "");
  try {
    const draft = JSON.stringify({ opened, name: nameField.value, text: source.text() });
    sessionStorage.setItem(draftKey, draft);
    if (changed || JSON.parse(localStorage.getItem(draftKey) ?? "{}").name === nameField.value) {
      localStorage.setItem(draftKey, draft);
    }
    window.onbeforeunload = null;
  } catch {
    window.onbeforeunload = (event) => isChanged() && event.preventDefault();
    tell("Not saved, and too long for the browser to keep", changed);
  }
}

/** @param {Opened} file */
function show(file) {
  nameField.value = file.name;
  source.replace(file.text);
  opened = { ...file, text: source.text() };
  keepDraft();
  onOpen();
}

/** @param {Opened} file */
function open(file) {
  if (isChanged() && !confirm(`Discard the unsaved changes to ${name()}?`)) return;
  chooser.close();
  show(file);
}

/**
 * @param {string} file
 * @returns {Promise<Opened>}
 */
const stored = async (file) => (await call("GET", "/editor/file", { name: file })).json();

/** @returns {Promise<Opened>} */
const sample = async () => ({ name: "untitled.gabc", version: "", text: await (await call("GET", "/sample.gabc")).text() });

/**
 * The text of a file from outside the folder, whatever its encoding.
 * @param {File} file
 * @returns {Promise<string>}
 */
export const decode = async (file) => (await call("POST", "/editor/decode", { name: file.name }, file)).text();

/** @param {File} file */
export async function openDropped(file) {
  open({ name: file.name, version: "", text: await decode(file) });
}

export async function choose() {
  /** @type {{folder: string, files: string[]}} */
  const { folder, files } = await (await call("GET", "/editor/files")).json();
  byId("folder", HTMLElement).textContent = folder;
  byId("files", HTMLElement).replaceChildren(
    ...files.map((file) => make("li", button(attempt(async () => open(await stored(file))), file))),
  );
  if (!chooser.open) chooser.showModal();
}

export async function save() {
  const file = { name: name(), version: name() === opened.name ? opened.version : "", text: source.text() };
  const answer = await call("PUT", "/editor/file", { name: file.name, version: file.version }, file.text);
  opened = { ...file, version: (await answer.json()).version };
  keepDraft();
  if (!isChanged()) tell("Saved");
}

/**
 * Shows the draft of this folder, or else the sample.
 * @param {() => void} listener called whenever another document is shown
 */
export async function start(listener) {
  onOpen = listener;
  draftKey = `quadrata:${(await (await call("GET", "/editor/files")).json()).folder}`;
  const draft = JSON.parse(sessionStorage.getItem(draftKey) ?? localStorage.getItem(draftKey) ?? "null");
  if (!draft) {
    show(await sample());
  } else if (draft.text === draft.opened.text && draft.opened.version) {
    show(await stored(draft.opened.name).catch(() => ({ ...draft.opened, version: "" })));
  } else {
    opened = draft.opened;
    nameField.value = draft.name;
    source.replace(draft.text);
    keepDraft();
    onOpen();
  }
  source.onChange(keepDraft);
  nameField.addEventListener("change", keepDraft);
  byId("sample", HTMLElement).addEventListener("click", attempt(async () => open(await sample())));
}
