// Routes arrows and places labels by the rules of drawing.Scene, but here, so that they can follow a dragged state.

import {
  angle,
  arc,
  around,
  beside,
  distance,
  line,
  loop,
  moved,
  overlap,
  pointAt,
  samples,
  widthOf,
} from "./geometry.js";
import { showLabels } from "./notation.js";

/** @import { Box, Curve, Disc } from "./geometry.js" */
/** @import { Arrow, Model, State } from "./model.js" */
/** @typedef {{ curve: Curve, label: Box }} Route */

const BENDS = [0, 18, -18, 30, -30, 42, -42, 55, -55, 70, -70];
const LOOP_SIDES = [-90, 90, 0, 180, -45, 45, -135, 135];
const ENTRY_SIDES = [180, -90, 90, -135, 135, 0, -45, 45];
const EXIT_SIDES = [0, 90, -90, 45, -45, 135, -135, 180];
const HANDLE_SIDES = [0, 45, -45, 90, -90, 135, -135];
const LABEL_PLACES = [0.5, 0.36, 0.64, 0.24, 0.76];

/** @param {string} name */
export function shortened(name) {
  return [...name].length > 12 ? `${[...name].slice(0, 11).join("")}…` : name;
}

/** @param {State} state @returns {Disc} */
export function discOf(state) {
  return { x: state.x, y: state.y, radius: Math.max(22, widthOf(shortened(state.name)) / 2 + 8) };
}

/**
 * The first of the cheapest.
 * @template T
 * @param {T[]} options
 * @param {(option: T) => number} cost
 */
function cheapest(options, cost) {
  const costs = options.map(cost);
  return options[costs.indexOf(Math.min(...costs))];
}

export class Scene {
  /** @type {(Route & { arrow: Arrow, bend: number })[]} */
  arrows = [];
  /** The arrows into initial states, and out of final states with a weight. @type {(Route & { weight: string })[]} */
  stubs = [];
  /** @type {Box[]} */
  taken;
  #discs;

  /** @param {Model} model */
  constructor(model) {
    this.#discs = new Map(model.states.map((state) => [state.name, discOf(state)]));
    this.taken = [...this.#discs.values()].map((disc) => around(disc, 0.85 * disc.radius));
    const arcs = model.arrows.filter((arrow) => arrow.from !== arrow.to).map((arrow) => this.#bend(arrow, model));
    model.states.filter((state) => state.initial !== null).forEach((state) => this.#addStub(state, true));
    model.arrows.filter((arrow) => arrow.from === arrow.to).forEach((arrow) => this.#addLoop(arrow));
    model.states.filter((state) => state.accepting).forEach((state) => this.#addStub(state, false));
    arcs.forEach(({ arrow, bend, curve }) => this.#addArc(arrow, bend, curve));
  }

  /** Where the knob for drawing an arrow from this state goes. @param {State} state */
  handleOf(state) {
    const disc = discOf(state);
    const side = this.#freestSide(disc, HANDLE_SIDES, [14]);
    return { ...moved(disc, side, disc.radius + 15), side };
  }

  /** @param {string} name */
  #disc(name) {
    return /** @type {Disc} */ (this.#discs.get(name));
  }

  /** @param {Arrow} arrow @param {Model} model */
  #bend(arrow, model) {
    const [from, to] = [this.#disc(arrow.from), this.#disc(arrow.to)];
    if (arrow.bend !== undefined) return { arrow, bend: arrow.bend, curve: this.#take(arc(from, to, arrow.bend)) };
    const others = [...this.#discs.values()].filter((disc) => disc !== from && disc !== to);
    const hasOpposite = model.arrows.some((other) => other.from === arrow.to && other.to === arrow.from);
    /** @param {number} bend */
    const intrusion = (bend) => {
      const points = samples(arc(from, to, bend));
      return others.reduce(
        (sum, disc) => sum + Math.max(0, ...points.map((point) => disc.radius + 16 - distance(point, disc))),
        0,
      );
    };
    const bends = BENDS.filter((bend) => bend > 0 || !hasOpposite);
    const bend =
      intrusion(bends[0]) === 0 ? bends[0] : cheapest(bends, (option) => Math.abs(option) / 30 + intrusion(option));
    return { arrow, bend, curve: this.#take(arc(from, to, bend)) };
  }

  /** @param {Arrow} arrow @param {number} bend @param {Curve} curve */
  #addArc(arrow, bend, curve) {
    const outside = (bend === 0 ? curve[3].x >= curve[0].x - 1 : bend > 0) ? -90 : 90;
    const places = [outside, -outside].flatMap((turn) =>
      LABEL_PLACES.map((t) => ({
        box: beside(
          pointAt(curve, t),
          angle(pointAt(curve, t - 0.02), pointAt(curve, t + 0.02)) + turn,
          showLabels(arrow.labels),
        ),
        penalty: 3 * Math.abs(t - 0.5) + (turn === outside ? 0 : bend === 0 ? 0.2 : 1.5),
      })),
    );
    const label = cheapest(places, (place) => this.#crowding(place.box) + place.penalty).box;
    this.taken.push(label);
    this.arrows.push({ arrow, curve, label, bend });
  }

  /** @param {Arrow} arrow */
  #addLoop(arrow) {
    const side = arrow.bend ?? this.#freestSide(this.#disc(arrow.from), LOOP_SIDES, [12, 28, 44]);
    const curve = this.#take(loop(this.#disc(arrow.from), side));
    const label = beside(pointAt(curve, 0.5), side, showLabels(arrow.labels));
    this.taken.push(label);
    this.arrows.push({ arrow, curve, label, bend: side });
  }

  /** @param {State} state @param {boolean} entering */
  #addStub(state, entering) {
    const disc = this.#disc(state.name);
    const side = this.#freestSide(disc, entering ? ENTRY_SIDES : EXIT_SIDES, [14, 26]);
    const [rim, tip] = [moved(disc, side, disc.radius), moved(disc, side, disc.radius + 26)];
    const weight = (entering ? state.initial : state.accepting) ?? "";
    const label = beside(tip, side, weight);
    if (weight) this.taken.push(label);
    this.stubs.push({ curve: this.#take(entering ? line(tip, rim) : line(rim, tip)), label, weight });
  }

  /** @param {Disc} disc @param {number[]} sides @param {number[]} reaches */
  #freestSide(disc, sides, reaches) {
    return cheapest(sides, (side) =>
      reaches.reduce(
        (sum, reach) => sum + this.#crowding(around(moved(disc, side, disc.radius + reach + 4), Math.min(reach, 15))),
        0,
      ),
    );
  }

  /** @param {Curve} curve */
  #take(curve) {
    this.taken.push(...samples(curve).map((point) => around(point, 1)));
    return curve;
  }

  /** @param {Box} box */
  #crowding(box) {
    return this.taken.reduce((sum, other) => sum + (!overlap(box, other) ? 0 : other.halfHeight > 1 ? 5 : 1), 0);
  }
}
