// The automaton being drawn, and the changes that can be made to it. A weight is kept as typed; the semiring's 1 is the empty string.

/** @typedef {{ x: number, y: number }} Point */
/** @typedef {Point & { name: string, initial: string | null, accepting: string | null }} State */
/** @typedef {{ from: string, to: string }} Ends */
/** @typedef {{ letter: string, weight: string }} Label */
/** @typedef {Ends & { labels: Label[], bend?: number, refused?: Refused }} Arrow a bend is in degrees to the left, or for a loop its side */
/** @typedef {{ typed: string, reason: string }} Refused what was typed for an arrow's labels, and is not in them */
/** @typedef {{ alphabet: string[], weights: string, states: State[], arrows: Arrow[] }} Model */
/** @typedef {{ state: string } | Ends} Item a state or an arrow, by name */

export const EPSILON = "ε";
const SPACING = 120;
const SNAP = 12;

/** @param {Model} model @param {Item | null} item */
export function stateOf(model, item) {
  return item && "state" in item ? model.states.find((state) => state.name === item.state) : undefined;
}

/** @param {Model} model @param {Item | null} item */
export function arrowOf(model, item) {
  return item && "from" in item ? model.arrows.find((arrow) => sameEnds(arrow, item)) : undefined;
}

/** @param {Ends} one @param {Ends} other */
export function sameEnds(one, other) {
  return one.from === other.from && one.to === other.to;
}

/** @param {Item | null} item */
export function keyOf(item) {
  return JSON.stringify(item && ("state" in item ? [item.state] : [item.from, item.to]));
}

/** Over B and F2 the only weight besides 0 is 1. @param {Model} model */
export const hasWeights = (model) => !["B", "F2", "Z/2", "GF(2)"].includes(model.weights);

/** @param {Model} model */
export const hasMatrices = (model) => /^M(at)?_?\d/i.test(model.weights);

/** A label that shows how these weights are written. @param {Model} model */
export function exampleLabel(model) {
  const { weights } = model;
  if (hasMatrices(model)) return "a:[1,0;0,1]";
  if (/min|max/i.test(weights)) return "a:2, and a alone weighs 0";
  return weights === "Q" ? "a:-2/3" : "a:2";
}

/** The weight that is not written. Over min-plus and max-plus, weights add up, so it is 0. @param {Model} model */
export const unitWeight = (model) => (/min|max|tropical|arctic/i.test(model.weights) ? "0" : "1");

/** Names an arrow that is not in the text as it was drawn or typed. Empty if there is none. @param {Model} model */
export function unfinishedArrow(model) {
  const arrow = model.arrows.find(({ refused, labels }) => refused || labels.length === 0);
  if (!arrow) return "";
  const name = `The arrow from ${arrow.from} to ${arrow.to}`;
  return arrow.refused
    ? `${name} does not have “${arrow.refused.typed}”. ${arrow.refused.reason}`
    : `${name} has no letter.`;
}

/** The alphabet, and any further letters that are on arrows. @param {Model} model */
export function lettersOf(model) {
  const used = model.arrows.flatMap((arrow) => arrow.labels.map((label) => label.letter));
  return [...new Set([...model.alphabet, ...used])].filter((letter) => letter !== EPSILON);
}

/** The point, lined up with a state that is nearly level with it or nearly above it. @param {State[]} others @param {Point} point */
export function aligned(others, point) {
  /** @param {"x" | "y"} axis */
  const along = (axis) =>
    others.find((state) => Math.abs(state[axis] - point[axis]) < SNAP)?.[axis] ?? Math.round(point[axis]);
  return { x: along("x"), y: along("y") };
}

/** The first free place on a grid that starts at the first state. @param {Model} model */
export function freePlace(model) {
  const origin = model.states[0] ?? { x: -SPACING, y: 0 };
  for (let i = 0; ; i++) {
    const place = { x: origin.x + (i % 3) * SPACING, y: origin.y + Math.floor(i / 3) * SPACING };
    if (model.states.every((state) => Math.hypot(state.x - place.x, state.y - place.y) > 0.7 * SPACING)) return place;
  }
}

/** The first state is made initial. @param {Model} model @param {Point} point */
export function addState(model, point) {
  let number = 0;
  while (stateOf(model, { state: `q${number}` })) number++;
  const initial = model.states.length === 0 ? "" : null;
  model.states.push({ name: `q${number}`, ...aligned(model.states, point), initial, accepting: null });
  return { state: `q${number}` };
}

/** A new arrow starts with the first letter that does not leave its state yet. @param {Model} model @param {Ends} ends */
export function connect(model, ends) {
  if (!arrowOf(model, ends)) {
    const taken = model.arrows.filter((arrow) => arrow.from === ends.from).flatMap((arrow) => arrow.labels);
    const letters = model.alphabet.length > 0 ? model.alphabet : [...lettersOf(model), "a", "b"];
    const letter = letters.find((candidate) => taken.every((label) => label.letter !== candidate)) ?? letters[0];
    model.arrows.push({ ...ends, labels: [{ letter, weight: "" }] });
  }
  return ends;
}

/** @param {Model} model @param {string[]} names @param {number} x @param {number} y */
export function shift(model, names, x, y) {
  for (const state of model.states)
    if (names.includes(state.name)) Object.assign(state, { x: state.x + x, y: state.y + y });
}

/** @param {Model} model @param {string} name @param {string} newName */
export function rename(model, name, newName) {
  model.states.filter((state) => state.name === name).forEach((state) => (state.name = newName));
  for (const arrow of model.arrows) {
    if (arrow.from === name) arrow.from = newName;
    if (arrow.to === name) arrow.to = newName;
  }
  return { state: newName };
}

/** @param {Model} model @param {Item} item */
export function remove(model, item) {
  if ("state" in item) {
    model.states = model.states.filter((state) => state.name !== item.state);
    model.arrows = model.arrows.filter((arrow) => arrow.from !== item.state && arrow.to !== item.state);
  } else {
    model.arrows = model.arrows.filter((arrow) => !sameEnds(arrow, item));
  }
  return null;
}
