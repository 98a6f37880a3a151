// The keyboard alone can do all that the pointer can. Tab goes through the states and then the arrows.

/** @import { Canvas } from "./canvas.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Session } from "./session.js" */

const STEP = 10;

/** @param {Session} session @param {Canvas} canvas @param {Commands} commands @param {HTMLElement} editor */
export function listenToKeys(session, canvas, commands, editor) {
  const activate = () => {
    const { source, selection } = session;
    if (source !== null && selection && "state" in selection) commands.connect(source, selection.state);
    else commands.inspect();
  };
  /** @type {Record<string, () => void>} */
  const keys = {
    n: () => commands.addState(),
    a: () => commands.startArrow(),
    l: () => commands.loop(),
    i: () => commands.toggle("initial"),
    f: () => commands.toggle("accepting"),
    enter: activate,
    " ": activate,
    delete: () => commands.remove(),
    backspace: () => commands.remove(),
    arrowleft: () => commands.nudge(-STEP, 0),
    arrowright: () => commands.nudge(STEP, 0),
    arrowup: () => commands.nudge(0, -STEP),
    arrowdown: () => commands.nudge(0, STEP),
    "+": () => canvas.viewport.zoom(1.25),
    "-": () => canvas.viewport.zoom(0.8),
    0: () => canvas.fit(),
    s: () => commands.togglePicked(),
    escape: () => commands.deselect(),
  };

  canvas.element.addEventListener("focusin", (event) => {
    const item = canvas.itemAt(event.target);
    if (item) session.select(item);
  });

  canvas.element.addEventListener("keydown", (event) => {
    if (event.key === "Tab" && session.source !== null) {
      event.preventDefault();
      return commands.cycle(event.shiftKey ? -1 : 1);
    }
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "a") {
      event.preventDefault();
      session.pick(session.model.states.map(({ name }) => name));
      return canvas.focus();
    }
    const action = keys[event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });

  editor.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (event.target instanceof HTMLTextAreaElement) return;
    if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
      event.preventDefault();
      session.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    }
  });
}
