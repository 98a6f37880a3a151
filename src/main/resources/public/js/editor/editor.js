// Puts a drawing over a text box, and keeps the two in step. The form still submits the text box and nothing else.

import { Canvas } from "./canvas.js";
import { Commands } from "./commands.js";
import { contextOf, onContextChange } from "./context.js";
import { button, html } from "./dom.js";
import { loadDraft, saveDraft } from "./draft.js";
import { acceptFiles } from "./files.js";
import { createFindings } from "./findings.js";
import { Inspector } from "./inspector.js";
import { listenToKeys } from "./keyboard.js";
import { Player } from "./player.js";
import { Pointer } from "./pointer.js";
import { Session } from "./session.js";
import { createToolbar } from "./toolbar.js";

const HELP = [
  ["Add a state", "Click an empty place", "N"],
  ["Draw an arrow", "Drag a state onto another, or drag its knob", "A, Tab to the target, Enter"],
  ["Draw a loop", "Drag the knob onto its own state", "L"],
  ["Initial, final", "Tick the box; a double click makes final", "I, F"],
  ["Name, letters, weights", "Select, then use the fields", "Enter; Esc to return"],
  ["Move, delete", "Drag; the Delete button", "Arrow keys; Delete"],
  ["Pan, zoom", "Drag the paper; pinch, or Ctrl and the wheel", "Esc, then arrow keys; +, −, 0"],
  ["Undo, redo", "The buttons", "Ctrl+Z, Ctrl+Y"],
];

/** @param {HTMLTextAreaElement} box */
export function createEditor(box) {
  const context = () => contextOf(box);
  const session = new Session(box.value, context, box.dataset.clashes !== "false");
  const canvas = new Canvas(session);
  /** @type {Commands} */
  const commands = new Commands(session, canvas, () => inspector.focus());
  const inspector = new Inspector(session, commands, () => canvas.focus());
  const findings = createFindings(session);
  const player = new Player(canvas.surface, () => ({ text: session.text, ...context() }));
  const editor = html(
    "div",
    { class: "editor", role: "group", "aria-label": "Drawing editor" },
    html("div", { class: "board" }, createToolbar(session, canvas, commands), canvas.element, inspector.element),
    findings.summary,
    player.element,
    html("div", { class: "more" }, findings.table, help()),
  );
  (box.closest("label") ?? box.labels[0] ?? box).before(editor);
  new Pointer(session, canvas, commands).listen();
  listenToKeys(session, canvas, commands, editor);
  acceptFiles(session, editor, true);
  acceptFiles(session, box, false);

  let shown = box.value;
  box.addEventListener("input", () => box.value === session.text || session.type(box.value));
  onContextChange(box, () => session.type(box.value));
  session.addEventListener("change", () => {
    if (box.value !== session.text) {
      box.value = session.text;
      // Whatever follows the form as it is typed in, such as a preview, then follows the drawing too.
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    if (shown !== session.text) player.clear();
    shown = session.text;
    player.allowBackwards(Boolean(session.report?.model) && session.report?.obstacles.length === 0);
    player.paint();
    editor.setAttribute("aria-busy", String(session.checking));
  });
  keepDraft(session, box, editor);
  session.select(null);
  return { hasAutomaton: () => session.text.trim() !== "", play: (/** @type {string} */ word) => player.play(word) };
}

/**
 * A draft comes back by itself unless the page brings other work, such as a reopened attempt. Then it is offered.
 * @param {Session} session @param {HTMLTextAreaElement} box @param {HTMLElement} editor
 */
function keepDraft(session, box, editor) {
  const key = box.dataset.draftKey;
  const served = box.defaultValue;
  const draft = loadDraft(key);
  const notice = html("p", { class: "notice", hidden: "" });
  editor.prepend(notice);
  if (draft && draft.text.trim() !== "" && draft.text.trim() !== box.value.trim()) {
    const restore = () => {
      notice.hidden = true;
      session.type(draft.text, "");
    };
    notice.append("This browser has a different draft of yours. ", button("Restore the draft", restore));
    notice.hidden = false;
    if (box.value === served && (served.trim() === "" || served === draft.served)) restore();
  }
  // A draft that has been handed in must not come back over an attempt that is reopened later.
  if (draft?.text.trim() === served.trim()) saveDraft(key, { text: served, served });
  let saved = session.text;
  session.addEventListener("change", () => {
    if (saved === session.text) return;
    saved = session.text;
    if (!saveDraft(key, { text: saved, served })) {
      notice.replaceChildren("This browser cannot keep a draft, so submit before you leave the page.");
      notice.hidden = false;
    }
  });
}

function help() {
  const heading = html(
    "tr",
    {},
    ...["To", "Mouse or touch", "Keyboard"].map((title) => html("th", { scope: "col" }, title)),
  );
  const rows = HELP.map(([task, ...ways]) =>
    html("tr", {}, html("th", { scope: "row" }, task), ...ways.map((way) => html("td", {}, way))),
  );
  return html(
    "details",
    {},
    html("summary", {}, "Gestures and keys"),
    html("table", { class: "help" }, html("thead", {}, heading), html("tbody", {}, ...rows)),
  );
}
