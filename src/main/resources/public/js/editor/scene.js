// Routes arrows and places labels by the rules of drawing.Geometry, but here, so that they can follow a dragged state.

import {
  angle,
  arc,
  around,
  beside,
  crossings,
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
/** @import { Arrow, Model, Point, State } from "./model.js" */
/** @typedef {{ curve: Curve, label: Box }} Route */
/** @typedef {{ arrow: Arrow, options: number[], bend: number, curve: Curve, points: Point[] }} Arc */

const BENDS = [0, 18, -18, 30, -30, 42, -42, 55, -55, 70, -70, 90, -90];
const FLATTEST = 2;
const OPPOSITE_BENDS = [18, 12, 8, 4, FLATTEST, 30, 42, 55, 70];
/** Opposite arrows that are longer than this bend less. */
const LONG = 190;
/** With more arrows, avoiding crossings would make dragging slow. */
const MAX_ARROWS_UNCROSSED = 80;
const LABEL_MARGIN = 5;
const OTHER_SIDES = Array.from({ length: 24 }, (_, i) => 15 * i - 165).filter((side) => side % 45 !== 0);
const LOOP_SIDES = [-90, 90, 0, 180, -45, 45, -135, 135, ...OTHER_SIDES];
const ENTRY_SIDES = [180, -90, 90, -135, 135, 0, -45, 45, ...OTHER_SIDES];
const EXIT_SIDES = [0, 90, -90, 45, -45, 135, -135, 180];
const HANDLE_SIDES = [0, 45, -45, 90, -90, 135, -135];
const LABEL_PLACES = [0.5, 0.36, 0.64, 0.24, 0.76, 0.14, 0.86];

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
    const usual = this.#bendAll(model, false);
    // Two arrows that leave at a narrow angle may both have to flatten, which neither gains by doing alone.
    const { arcs } = cheapest(usual.crossed ? [usual, this.#bendAll(model, true)] : [usual], ({ crossed }) => crossed);
    arcs.forEach(({ curve }) => this.#take(curve));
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

  /** @param {Model} model @param {boolean} startFlat */
  #bendAll(model, startFlat) {
    const arcs = model.arrows
      .filter(({ from, to }) => from !== to)
      .map((arrow) => this.#arcOf(arrow, model, startFlat));
    for (let pass = 0; pass < 2; pass++) arcs.forEach((each) => this.#improve(each, arcs));
    const counted = arcs.length > MAX_ARROWS_UNCROSSED ? [] : arcs;
    const counts = counted.flatMap((one, i) => counted.slice(0, i).map((other) => crossings(one.points, other.points)));
    return { arcs, crossed: counts.reduce((sum, count) => sum + count, 0) };
  }

  /** @param {Arrow} arrow @param {Model} model @param {boolean} startFlat @returns {Arc} */
  #arcOf(arrow, model, startFlat) {
    const [from, to] = [this.#disc(arrow.from), this.#disc(arrow.to)];
    const hasOpposite = model.arrows.some((other) => other.from === arrow.to && other.to === arrow.from);
    const usual = hasOpposite ? OPPOSITE_BENDS.slice(distance(from, to) > LONG ? 1 : 0) : BENDS;
    const options = arrow.bend === undefined ? usual : [arrow.bend];
    const bend = arrow.bend ?? (startFlat ? Math.min(FLATTEST, options[0]) : options[0]);
    const curve = arc(from, to, bend);
    return { arrow, options, bend, curve, points: samples(curve) };
  }

  /** Bends an arrow as little as will clear the states and cross the fewest arrows. @param {Arc} bent @param {Arc[]} arcs */
  #improve(bent, arcs) {
    const [from, to] = [this.#disc(bent.arrow.from), this.#disc(bent.arrow.to)];
    const discs = [...this.#discs.values()].filter((disc) => disc !== from && disc !== to);
    const others = arcs.length > MAX_ARROWS_UNCROSSED ? [] : arcs.filter((other) => other !== bent);
    let least = Infinity;
    for (const bend of bent.options) {
      let cost = Math.abs(bend - bent.options[0]) / 30;
      if (cost >= least) continue;
      const curve = arc(from, to, bend);
      const points = samples(curve);
      for (const disc of discs) {
        const gap = points.reduce((nearest, point) => Math.min(nearest, distance(point, disc)), Infinity) - disc.radius;
        cost += 0.3 * Math.max(0, 16 - gap) + 4 * Math.max(0, 6 - gap);
      }
      for (const other of others) cost += cost < least ? 4 * crossings(points, other.points) : 0;
      if (cost < least) Object.assign(bent, { bend, curve, points });
      least = Math.min(least, cost);
    }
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
    const own = samples(curve).map((point) => around(point, 1));
    /** A label that is near another arrow could be taken for that one's. @param {Box} box */
    const confusion = (box) => {
      const wider = { ...box, halfWidth: box.halfWidth + LABEL_MARGIN, halfHeight: box.halfHeight + LABEL_MARGIN };
      return this.#crowding(box) + this.#crowding(wider) - own.filter((point) => overlap(wider, point)).length;
    };
    const label = cheapest(places, (place) => confusion(place.box) + place.penalty).box;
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
