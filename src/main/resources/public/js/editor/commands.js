// What can be done to a drawing, whether by pointer, key or button.

import { addState, connect, freePlace, remove, stateOf } from "./model.js";

/** @import { Canvas } from "./canvas.js" */
/** @import { Point } from "./model.js" */
/** @import { Session } from "./session.js" */

export class Commands {
  #session;
  #canvas;

  /** @param {Session} session @param {Canvas} canvas @param {() => void} inspect moves the focus to the selection's fields */
  constructor(session, canvas, inspect) {
    this.#session = session;
    this.#canvas = canvas;
    this.inspect = inspect;
  }

  /** @param {Point} [point] */
  addState(point) {
    this.#session.edit((model) => addState(model, point ?? freePlace(model)));
    this.#canvas.focus();
  }

  /**
   * @param {string} from
   * @param {string | Point} to a state, or the place for a new one
   * @param {boolean} typeNext false on a touch screen, where a keyboard would cover the drawing
   */
  connect(from, to, typeNext = true) {
    this.#session.edit((model) =>
      connect(model, { from, to: typeof to === "string" ? to : addState(model, to).state }),
    );
    if (typeNext) this.inspect();
  }

  loop() {
    const name = this.#selectedName();
    if (name !== null) this.connect(name, name);
  }

  startArrow() {
    this.#session.startArrow(this.#selectedName());
    this.#canvas.focus();
  }

  /** @param {"initial" | "accepting"} role */
  toggle(role) {
    if (this.#selectedName() === null) return;
    this.#session.edit((model) => {
      const state = stateOf(model, this.#session.selection);
      if (state) state[role] = state[role] === null ? "" : null;
    });
  }

  /** Moves the selected state, or else the view. @param {number} x @param {number} y */
  nudge(x, y) {
    if (this.#selectedName() === null) return this.#canvas.viewport.pan({ x: 4 * x, y: 4 * y }, { x: 0, y: 0 });
    this.#session.move((model) => {
      const state = stateOf(model, this.#session.selection);
      if (state) Object.assign(state, { x: state.x + x, y: state.y + y });
    }, "nudge");
    this.#canvas.focus();
  }

  remove() {
    const item = this.#session.selection;
    if (item) this.#session.edit((model) => remove(model, item));
    this.#canvas.focus();
  }

  #selectedName() {
    return stateOf(this.#session.model, this.#session.selection)?.name ?? null;
  }
}
