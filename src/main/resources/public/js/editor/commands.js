// What can be done to a drawing, whether by pointer, key or button.

import { MAX_BEND } from "./geometry.js";
import { addState, arrowOf, connect, freePlace, remove, shift, stateOf } from "./model.js";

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

  /** A state that is put down by a click is not selected, so that the next click can put down another. @param {Point} [point] */
  addState(point) {
    this.#session.edit((model) => {
      const state = addState(model, point ?? freePlace(model));
      return point ? null : state;
    });
    this.#canvas.focus();
  }

  deselect() {
    this.#session.source = null;
    this.#session.picking = false;
    this.#session.pick([]);
    this.#canvas.focus();
  }

  /** Puts a state into the group, or takes it out. @param {string | null} name */
  togglePicked(name = this.#selectedName()) {
    if (name === null) return;
    const group = new Set(this.#session.group);
    if (!group.delete(name)) group.add(name);
    this.#session.pick(group, this.#session.selection);
  }

  /** Steps through the states, round and round. @param {number} step */
  cycle(step) {
    const names = this.#session.model.states.map(({ name }) => name);
    const next = names.at((names.indexOf(this.#selectedName() ?? "") + step) % names.length);
    this.#session.select(next === undefined ? null : { state: next });
    this.#canvas.focus();
  }

  /** @param {number | undefined} bend undefined leaves it to the editor again */
  bend(bend) {
    this.#session.move((model) => void Object.assign(arrowOf(model, this.#session.selection) ?? {}, { bend }), "bend");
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

  /** Moves the selected states, or bends the selected arrow, or else moves the view. @param {number} x @param {number} y */
  nudge(x, y) {
    const arrow = arrowOf(this.#session.model, this.#session.selection);
    if (arrow) {
      const bend = this.#canvas.bendOf(arrow) + (x - y);
      return this.bend(arrow.from === arrow.to ? bend % 360 : Math.max(-MAX_BEND, Math.min(MAX_BEND, bend)));
    }
    const names = this.#session.chosenStates;
    if (names.length === 0) return this.#canvas.viewport.pan({ x: 4 * x, y: 4 * y }, { x: 0, y: 0 });
    this.#session.move((model) => shift(model, names, x, y), "nudge");
    this.#canvas.focus();
  }

  remove() {
    const { selection, chosenStates } = this.#session;
    const items = selection && "from" in selection ? [selection] : chosenStates.map((state) => ({ state }));
    if (items.length > 0) this.#session.edit((model) => items.forEach((item) => remove(model, item)));
    this.#canvas.focus();
  }

  #selectedName() {
    return stateOf(this.#session.model, this.#session.selection)?.name ?? null;
  }
}
