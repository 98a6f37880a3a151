// Mouse, pen and touch. What a gesture does depends on where it starts and where it ends.

import { angle, arc, bendThrough, distance, loop } from "./geometry.js";
import { svg } from "./dom.js";
import { aligned, arrowOf, keyOf, shift, stateOf } from "./model.js";
import { discOf } from "./scene.js";
import { arrowLine, circle } from "./shapes.js";

/** @import { Canvas } from "./canvas.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Ends, Item, Model, Point, State } from "./model.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{ tap: () => void, drag: (to: Point) => void, drop: (at: Point) => void, scrolls?: boolean }} Gesture */

const SLIP_PIXELS = 6;
const HANDLE_RADIUS = 16;
/** How far from every state a new one has to be. */
const ELBOW_ROOM = 32;
const DOUBLE_TAP_MS = 400;

export class Pointer {
  /** @type {Map<number, Point>} where each finger is on the screen */
  #fingers = new Map();
  /** @type {{ gesture: Gesture, start: Point, dragging: boolean } | null} */
  #active = null;
  #lastTap = { key: "", time: 0 };
  #touch = false;
  #session;
  #canvas;
  #commands;

  /** @param {Session} session @param {Canvas} canvas @param {Commands} commands */
  constructor(session, canvas, commands) {
    this.#session = session;
    this.#canvas = canvas;
    this.#commands = commands;
  }

  listen() {
    const { surface, viewport } = this.#canvas;
    surface.addEventListener("pointerdown", (event) => this.#down(event));
    surface.addEventListener("pointermove", (event) => this.#move(event));
    surface.addEventListener("pointerup", (event) => this.#end(event, true));
    surface.addEventListener("pointercancel", (event) => this.#end(event, false));
    surface.addEventListener("pointerleave", () => {
      this.#canvas.hover(null);
      this.#canvas.preview();
    });
    // One finger on blank paper scrolls the page. A finger that holds something, or a second finger, must not.
    surface.addEventListener("touchstart", (event) => this.#active?.gesture.scrolls || event.preventDefault(), {
      passive: false,
    });
    // The gesture decides what gets the focus, and the mouse events that follow a tap would take it away again.
    surface.addEventListener("mousedown", (event) => event.preventDefault());
    surface.addEventListener(
      "wheel",
      (event) => {
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        viewport.zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 200), viewport.pointOf(event));
      },
      { passive: false },
    );
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (event.button !== 0) return;
    this.#canvas.surface.setPointerCapture(event.pointerId);
    this.#touch = event.pointerType === "touch";
    const start = { x: event.clientX, y: event.clientY };
    this.#fingers.set(event.pointerId, start);
    this.#active = this.#fingers.size > 1 ? null : { gesture: this.#gestureAt(event), start, dragging: false };
    if (!this.#active) this.#settle();
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const onScreen = { x: event.clientX, y: event.clientY };
    const point = this.#canvas.viewport.pointOf(event);
    if (!this.#fingers.has(event.pointerId)) return this.#hover(point, event.target);
    if (this.#fingers.size === 2) this.#pinch(event.pointerId, onScreen);
    this.#fingers.set(event.pointerId, onScreen);
    if (!this.#active) return;
    this.#active.dragging ||= distance(this.#active.start, onScreen) > SLIP_PIXELS;
    if (this.#active.dragging) this.#active.gesture.drag(point);
  }

  /** @param {PointerEvent} event @param {boolean} completed */
  #end(event, completed) {
    const active = this.#active;
    this.#fingers.delete(event.pointerId);
    this.#active = null;
    this.#settle();
    if (completed && active?.dragging) active.gesture.drop(this.#canvas.viewport.pointOf(event));
    else if (completed) active?.gesture.tap();
  }

  #settle() {
    this.#canvas.preview();
    this.#canvas.render();
  }

  /** Zooms about the finger that stays. @param {number} id @param {Point} to */
  #pinch(id, to) {
    const from = /** @type {Point} */ (this.#fingers.get(id));
    const [, still] = [...this.#fingers].filter(([other]) => other !== id)[0];
    const { viewport } = this.#canvas;
    viewport.zoom(
      distance(to, still) / Math.max(1, distance(from, still)),
      viewport.pointOf({ clientX: still.x, clientY: still.y }),
    );
  }

  /** @param {Point} point @param {EventTarget | null} target */
  #hover(point, target) {
    const near = this.#stateAt(point, ELBOW_ROOM);
    const source = stateOf(this.#session.model, this.#session.source === null ? null : { state: this.#session.source });
    this.#canvas.hover(near ? { state: near.name } : null);
    if (source) this.#previewArrow(source, point);
    else if (near || this.#canvas.itemAt(target) || !this.#clickAdds()) this.#canvas.preview();
    else this.#canvas.preview(this.#ghost(point));
  }

  /** While anything is selected, a click on blank paper only lets go of it. */
  #clickAdds() {
    const { editable, selection, group, picking } = this.#session;
    return editable && !selection && group.size === 0 && !picking;
  }

  /** @param {PointerEvent} event @returns {Gesture} */
  #gestureAt(event) {
    const point = this.#canvas.viewport.pointOf(event);
    if (!this.#session.editable) return this.#panning(point, () => {});
    const { source, model } = this.#session;
    if (source !== null) return this.#panning(point, () => this.#finishArrow(source, point));
    const handle = this.#canvas.handles().find((candidate) => distance(candidate, point) < HANDLE_RADIUS);
    const pulled = handle && stateOf(model, { state: handle.name });
    const state = this.#stateAt(point, 3);
    if (event.shiftKey || this.#session.picking) return this.#picking(point, state);
    if (state) return this.#moving(state, point, event.timeStamp);
    if (pulled) return this.#pulling(pulled);
    const near = this.#stateAt(point, ELBOW_ROOM);
    const item = this.#canvas.itemAt(event.target) ?? (near && { state: near.name });
    if (item && "from" in item) return this.#bending(item);
    if (item) return this.#panning(point, () => this.#choose(item));
    return this.#panning(point, () => (this.#clickAdds() ? this.#commands.addState(point) : this.#commands.deselect()));
  }

  /** A tap adds a state to the group or takes it out, and a drag over paper adds all in a box. @param {Point} corner @param {State | undefined} state @returns {Gesture} */
  #picking(corner, state) {
    const session = this.#session;
    const tap = () => {
      if (!state) return this.#commands.deselect();
      session.pick(session.chosenStates);
      this.#commands.togglePicked(state.name);
      this.#canvas.focus();
    };
    if (state) return { ...this.#moving(state, corner, 0), tap };
    /** @param {Point} to */
    const box = (to) => ({
      x: Math.min(corner.x, to.x),
      y: Math.min(corner.y, to.y),
      width: Math.abs(to.x - corner.x),
      height: Math.abs(to.y - corner.y),
    });
    return {
      tap,
      drag: (to) => this.#canvas.preview(svg("rect", box(to))),
      drop: (at) => {
        const { x, y, width, height } = box(at);
        const inside = session.model.states.filter(
          (each) => each.x >= x && each.x <= x + width && each.y >= y && each.y <= y + height,
        );
        session.pick([...session.chosenStates, ...inside.map(({ name }) => name)]);
        this.#canvas.focus();
      },
    };
  }

  /** An arrow follows the pointer, and a loop goes round its state. @param {Ends} ends @returns {Gesture} */
  #bending(ends) {
    const [from, to] = [ends.from, ends.to].map((state) =>
      discOf(/** @type {State} */ (stateOf(this.#session.model, { state }))),
    );
    /** @param {Point} point */
    const bendAt = (point) =>
      ends.from === ends.to ? 15 * Math.round(angle(from, point) / 15) : bendThrough(from, to, point);
    return {
      tap: () => this.#choose(ends),
      drag: (point) => {
        const model = structuredClone(this.#session.model);
        Object.assign(arrowOf(model, ends) ?? {}, { bend: bendAt(point) });
        this.#canvas.render(model);
      },
      drop: (point) => {
        this.#session.pick([], ends);
        this.#session.history.seal();
        this.#commands.bend(bendAt(point));
      },
    };
  }

  /** @param {Point} grabbed @param {() => void} tap @returns {Gesture} */
  #panning(grabbed, tap) {
    return { tap, drag: (to) => this.#canvas.viewport.pan(grabbed, to), drop: () => {}, scrolls: true };
  }

  /** @param {State} source @returns {Gesture} */
  #pulling(source) {
    return {
      tap: () => {
        this.#choose({ state: source.name });
        this.#commands.startArrow();
      },
      drag: (to) => this.#previewArrow(source, to),
      drop: (at) => this.#finishArrow(source.name, at),
    };
  }

  /**
   * A state follows the pointer. Dropped on another, it goes back and leaves an arrow, as a newcomer expects.
   * @param {State} state @param {Point} grabbed @param {number} time @returns {Gesture}
   */
  #moving(state, grabbed, time) {
    const names = this.#session.group.has(state.name) ? [...this.#session.group] : [state.name];
    const others = this.#session.model.states.filter((other) => !names.includes(other.name));
    const targets = names.length > 1 ? [] : others;
    /** @param {Model} model @param {Point} to */
    const place = (model, to) => {
      const centre = aligned(others, { x: state.x + to.x - grabbed.x, y: state.y + to.y - grabbed.y });
      shift(model, names, centre.x - state.x, centre.y - state.y);
    };
    return {
      tap: () => this.#tapState(state, time),
      drag: (to) => {
        const target = this.#stateAt(to, 12, targets);
        const model = structuredClone(this.#session.model);
        if (!target) place(model, to);
        this.#canvas.render(model);
        this.#canvas.preview(...(target ? arrowLine(arc(discOf(state), discOf(target), 0)) : []));
      },
      drop: (at) => {
        const target = this.#stateAt(at, 12, targets);
        if (target) return this.#commands.connect(state.name, target.name, !this.#touch);
        this.#session.move((model) => place(model, at));
        if (names.length === 1) this.#choose({ state: state.name });
      },
    };
  }

  /** @param {State} state @param {number} time */
  #tapState(state, time) {
    const key = keyOf({ state: state.name });
    const isSecond = key === this.#lastTap.key && time - this.#lastTap.time < DOUBLE_TAP_MS;
    this.#lastTap = { key: isSecond ? "" : key, time };
    this.#choose({ state: state.name });
    if (isSecond) this.#commands.toggle("accepting");
  }

  /** @param {Item} item */
  #choose(item) {
    this.#session.pick([], item);
    if ("from" in item && !this.#touch) this.#commands.inspect();
    else this.#canvas.focus();
  }

  /** @param {string} source @param {Point} at */
  #finishArrow(source, at) {
    this.#commands.connect(source, this.#stateAt(at, ELBOW_ROOM)?.name ?? at, !this.#touch);
  }

  /** @param {State} source @param {Point} to */
  #previewArrow(source, to) {
    const target = this.#stateAt(to, ELBOW_ROOM);
    const end = target ? discOf(target) : { ...aligned(this.#session.model.states, to), radius: 22 };
    const curve = target?.name === source.name ? loop(end, -90) : arc(discOf(source), end, 0);
    this.#canvas.preview(...arrowLine(curve), ...(target ? [] : [this.#ghost(to)]));
  }

  /** @param {Point} point */
  #ghost(point) {
    return circle({ ...aligned(this.#session.model.states, point), radius: 22 });
  }

  /** The nearest state whose rim is within reach. @param {Point} point @param {number} reach */
  #stateAt(point, reach, states = this.#session.model.states) {
    return states
      .filter((state) => distance(state, point) <= discOf(state).radius + reach)
      .sort((one, other) => distance(one, point) - distance(other, point))
      .at(0);
  }
}
