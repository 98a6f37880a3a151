// The buttons above the drawing.

import { button, field, html } from "./dom.js";

/** @import { Canvas } from "./canvas.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Session } from "./session.js" */

/** @param {Session} session @param {Canvas} canvas @param {Commands} commands */
export function createToolbar(session, canvas, commands) {
  const add = button("Add state", () => commands.addState());
  const pick = button("Select", () => {
    session.picking = !session.picking;
    session.pick(session.group);
  });
  pick.title = "Select several states";
  const tidy = button("Tidy", () => session.tidy());
  const undo = button("Undo", () => session.travel("undo"));
  const redo = button("Redo", () => session.travel("redo"));
  const zoom = html(
    "span",
    { class: "zoom" },
    button("−", () => canvas.viewport.zoom(0.8), "Zoom out"),
    button("+", () => canvas.viewport.zoom(1.25), "Zoom in"),
    button("Fit", () => canvas.fit()),
  );
  session.addEventListener("change", () => {
    add.disabled = !session.editable;
    pick.setAttribute("aria-pressed", String(session.picking));
    tidy.disabled = !session.editable || session.model.states.length === 0;
    // A disabled button would drop the focus just as it is being pressed.
    undo.setAttribute("aria-disabled", String(!session.history.canUndo));
    redo.setAttribute("aria-disabled", String(!session.history.canRedo));
  });
  const weights = session.context().weights === undefined ? [weightsField(session)] : [];
  return html("div", { class: "toolbar" }, add, pick, tidy, undo, redo, ...weights, zoom);
}

/** For pages that do not fix the weights. @param {Session} session */
function weightsField(session) {
  const input = field({ title: "B, F2, Z/3, GF(4), N, Z, Q, M2(F2), min-plus, …" }, () => apply());
  const apply = () => {
    const weights = input.value.trim() || "B";
    if (weights !== session.model.weights) session.edit((model) => void (model.weights = weights));
  };
  input.addEventListener("change", apply);
  session.addEventListener("change", () => {
    if (document.activeElement !== input) input.value = session.model.weights;
  });
  return html("label", {}, "Weights ", input);
}
