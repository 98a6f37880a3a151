// Shows the session's drawing. Each state and arrow keeps its element, so that focus survives a redraw.

import { html, svg } from "./dom.js";
import { samples } from "./geometry.js";
import { keyOf, sameEnds, stateOf } from "./model.js";
import { showLabels } from "./notation.js";
import { Scene } from "./scene.js";
import { arrowLine, band, handleShape, labelShape, stateShape, text } from "./shapes.js";
import { Viewport } from "./viewport.js";

/** @import { Ends, Item, Model, State } from "./model.js" */
/** @import { Session } from "./session.js" */

const SCROLL_BAR = 30;

export class Canvas {
  #states = svg("g");
  #arrows = svg("g");
  #extras = svg("g", { "aria-hidden": "true" });
  #preview = svg("g", { class: "preview", "aria-hidden": "true" });
  #invitation = html("p", { class: "invitation" });
  /** @type {Map<string, { item: Item, element: SVGGElement }>} */
  #shown = new Map();
  /** @type {{ model: Model, scene: Scene } | null} */
  #routed = null;
  /** @type {Item | null} */
  #hovered = null;
  #session;

  surface = svg(
    "svg",
    {
      class: "automaton",
      role: "application",
      "aria-label": "Drawing. Press N for a new state, and Tab to reach states and arrows.",
      tabindex: 0,
      fill: "currentColor",
      "stroke-width": 1.4,
      "font-size": 17,
      "text-anchor": "middle",
    },
    this.#states,
    this.#arrows,
    this.#extras,
    this.#preview,
  );
  element = html("div", { class: "canvas" }, this.surface, this.#invitation);
  viewport = new Viewport(this.surface);

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    session.addEventListener("change", () => this.render());
    session.addEventListener("arrange", () => this.fit());
    // A scroll bar that comes or goes must not make the drawing jump under the pointer.
    let fittedWidth = 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (Math.abs(contentRect.width - fittedWidth) < SCROLL_BAR) return this.viewport.zoom(1);
      fittedWidth = contentRect.width;
      this.fit();
    }).observe(this.element);
  }

  fit() {
    this.viewport.fit(this.#scene(this.#session.model).taken);
  }

  /** @param {EventTarget | null} target @returns {Item | null} */
  itemAt(target) {
    return (
      [...this.#shown.values()].find(({ element }) => target instanceof Node && element.contains(target))?.item ?? null
    );
  }

  /** Focuses the selection, or the drawing itself, and brings a selected state into view. */
  focus() {
    const state = stateOf(this.#session.model, this.#session.selection);
    if (state && !this.viewport.shows(state)) this.fit();
    (this.#shown.get(keyOf(this.#session.selection))?.element ?? this.surface).focus({ preventScroll: true });
  }

  /** How an arrow is bent, whether by hand or not. @param {Ends} ends */
  bendOf(ends) {
    return this.#scene(this.#session.model).arrows.find(({ arrow }) => sameEnds(arrow, ends))?.bend ?? 0;
  }

  /** The states that show a knob for drawing an arrow. */
  handles(model = this.#session.model) {
    const states = new Set([stateOf(model, this.#hovered), stateOf(model, this.#session.selection)]);
    return [...states].flatMap((state) => (state ? [{ name: state.name, ...this.#scene(model).handleOf(state) }] : []));
  }

  /** @param {Item | null} item */
  hover(item) {
    if (keyOf(item) === keyOf(this.#hovered)) return;
    this.#hovered = item;
    this.#renderExtras(this.#session.model);
  }

  /** Shows what letting go would do. @param {SVGElement[]} shapes */
  preview(...shapes) {
    this.#preview.replaceChildren(...shapes);
  }

  /** @param {Model} model differs from the session's during a drag */
  render(model = this.#session.model) {
    const { editable, checking, report, obstacles, marks } = this.#session;
    const blamed = marks.flatMap((mark) => mark.states ?? []);
    const stale = new Set(this.#shown.keys());
    for (const state of model.states) {
      const clashes = obstacles.some((obstacle) => obstacle.state === state.name);
      this.#show({ state: state.name }, describe(state), clashes, stale).replaceChildren(...stateShape(state));
      this.#shown.get(keyOf({ state: state.name }))?.element.classList.toggle("faulty", blamed.includes(state.name));
    }
    for (const { arrow, curve, label } of this.#scene(model).arrows) {
      const clashing = obstacles
        .filter((obstacle) => obstacle.arrows.some((ends) => sameEnds(ends, arrow)))
        .map(({ letter }) => letter);
      const description = `Arrow from ${arrow.from} to ${arrow.to} on ${showLabels(arrow.labels) || "no letter"}`;
      this.#show({ from: arrow.from, to: arrow.to }, description, clashing.length > 0, stale).replaceChildren(
        band(samples(curve)),
        ...arrowLine(curve),
        labelShape(label, arrow.labels, clashing),
      );
    }
    stale.forEach((key) => this.#drop(key));
    this.#renderExtras(model);
    this.element.classList.toggle("locked", !editable && !checking);
    this.#invitation.classList.toggle("aside", model.states.length > 0);
    this.#invitation.textContent = editable
      ? nextStep(model)
      : report && !checking
        ? "Too large to draw. Edit it as text."
        : "";
  }

  /** @param {Model} model */
  #scene(model) {
    if (this.#routed?.model !== model) this.#routed = { model, scene: new Scene(model) };
    return this.#routed.scene;
  }

  /** @param {Model} model */
  #renderExtras(model) {
    const stubs = this.#scene(model).stubs.map((stub) =>
      svg("g", { class: "stub" }, ...arrowLine(stub.curve), text(stub.label, stub.weight)),
    );
    this.#extras.replaceChildren(...stubs, ...(this.#session.editable ? this.handles(model).map(handleShape) : []));
  }

  /** @param {Item} item @param {string} description @param {boolean} clashes @param {Set<string>} stale */
  #show(item, description, clashes, stale) {
    const key = keyOf(item);
    const element = this.#shown.get(key)?.element ?? this.#create(item);
    stale.delete(key);
    element.setAttribute("aria-label", clashes ? `${description}, in a clash` : description);
    element.classList.toggle("clash", clashes);
    element.classList.toggle(
      "selected",
      key === keyOf(this.#session.selection) || ("state" in item && this.#session.group.has(item.state)),
    );
    return element;
  }

  /** @param {Item} item */
  #create(item) {
    const element = svg("g", { class: "state" in item ? "state" : "arrow", role: "button", tabindex: 0 });
    Object.assign(element.dataset, item);
    ("state" in item ? this.#states : this.#arrows).append(element);
    this.#shown.set(keyOf(item), { item, element });
    return element;
  }

  /** @param {string} key */
  #drop(key) {
    const element = this.#shown.get(key)?.element;
    if (element === document.activeElement) this.surface.focus({ preventScroll: true });
    element?.remove();
    this.#shown.delete(key);
  }
}

/** @param {State} state */
function describe(state) {
  /** @param {string} role @param {string | null} weight */
  const as = (role, weight) => (weight === null ? "" : `, ${role}${weight && ` with weight ${weight}`}`);
  return `State ${state.name}${as("initial", state.initial)}${as("final", state.accepting)}`;
}

/** Leads a newcomer as far as the first arrow. @param {Model} model */
function nextStep({ states, arrows }) {
  if (states.length === 0) return "Click or tap anywhere to add a state";
  if (arrows.length > 0) return "";
  return states.length === 1 ? "Click again for another state" : "Drag one state onto another for an arrow";
}
