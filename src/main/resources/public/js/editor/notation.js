// Writes a drawing in the text form, and converts between an arrow's labels and what is typed for them.

import { EPSILON, lettersOf } from "./model.js";

/** @import { Ends, Label, Model, State } from "./model.js" */

const LAYOUT = /^\s*#\s*layout:/;
const BENDS = /^\s*#\s*bends:/;
const EMPTY_WORD = /^(ε|ϵ|λ|eps|epsilon|lambda)$/i;

/** Quotes whatever is not plainly a name. @param {string} name */
function quoted(name) {
  const plain = /^[\p{L}\p{N}_][\p{L}\p{N}_']*$/u.test(name) && !/^(none|and|ø)$/i.test(name);
  return plain && !EMPTY_WORD.test(name)
    ? name
    : `"${name.replace(/["\\]/g, "\\$&").replace(/[^ -~\p{L}]/gu, escaped)}"`;
}

/** Dashes, curly quotes and the like would otherwise be read as their plain cousins. @param {string} character */
function escaped(character) {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** @param {string} text @param {string | null} weight */
function weighted(text, weight) {
  return weight ? `${text}:${weight}` : text;
}

/** @param {Label[]} labels @param {(letter: string) => string} [spell] */
export function showLabels(labels, spell = (letter) => letter) {
  return labels
    .map((label) => weighted(label.letter === EPSILON ? EPSILON : spell(label.letter), label.weight))
    .join(", ");
}

/** The text for a drawing. Comments are carried over from the text that it replaces. @param {Model} model @param {string} previous */
export function write(model, previous) {
  const comments = previous.split("\n").filter((line) => /^\s*#/.test(line) && !LAYOUT.test(line));
  const arrows = model.arrows.filter((arrow) => arrow.labels.length > 0);
  /** @param {State} state */
  const mentioned = (state) =>
    state.initial !== null ||
    state.accepting !== null ||
    arrows.some((arrow) => [arrow.from, arrow.to].includes(state.name));
  /** @param {"initial" | "accepting"} role */
  const having = (role) =>
    model.states.filter((state) => state[role] !== null).map((state) => weighted(quoted(state.name), state[role]));
  const lines = [
    ...comments,
    lettersOf(model).length > 0 && `alphabet: ${lettersOf(model).map(quoted).join(", ")}`,
    model.weights !== "B" && `weights: ${model.weights}`,
    !model.states.every(mentioned) && `states: ${model.states.map((state) => quoted(state.name)).join(", ")}`,
    `initial: ${having("initial").join(", ")}`.trimEnd(),
    `final: ${having("accepting").join(", ")}`.trimEnd(),
    ...arrows.map((arrow) => `${quoted(arrow.from)} -${showLabels(arrow.labels, quoted)}-> ${quoted(arrow.to)}`),
  ];
  return withLayout(lines.filter(Boolean).join("\n"), model);
}

/** The same text with the drawing's positions. @param {string} text @param {Model} model */
export function withLayout(text, model) {
  const rest = text
    .split("\n")
    .filter((line) => !LAYOUT.test(line) && !BENDS.test(line))
    .join("\n")
    .trimEnd();
  const places = model.states.map((state) => `${quoted(state.name)} ${state.x} ${state.y}`);
  const bends = model.arrows.filter(({ bend }) => bend !== undefined).map((arrow) => `${endsOf(arrow)} ${arrow.bend}`);
  const comments = Object.entries({ layout: places, bends }).filter(([, items]) => items.length > 0);
  return `${rest}\n${comments.map(([name, items]) => `# ${name}: ${items.join(", ")}\n`).join("")}`;
}

/** @param {Ends} ends */
function endsOf({ from, to }) {
  return `${quoted(from)} ${quoted(to)}`;
}

/** Gives the arrows the bends that {@link withLayout} wrote. To the server they are only a comment. @param {string} text @param {Model} model */
export function applyBends(text, model) {
  const line = text.split("\n").find((each) => BENDS.test(each)) ?? "";
  const items = line.replace(BENDS, "").match(/(?:"(?:\\.|[^"\\])*"|[^,"])+/g) ?? [];
  const bends = new Map(
    items.map((item) => item.trim().match(/^(.*) (-?\d{1,3})$/)).map((found) => [found?.[1], found?.[2]]),
  );
  for (const arrow of model.arrows) if (bends.has(endsOf(arrow))) arrow.bend = Number(bends.get(endsOf(arrow)));
}

/**
 * Reads "a, b:2". Only the letters are checked here; the server judges the weights.
 * @param {string} typed
 * @param {string[] | null} alphabet null where any letter may be used
 * @param {string} [one] the weight that is not written
 * @returns {Label[] | string} the labels, or what is wrong
 */
export function parseLabels(typed, alphabet, one = "1") {
  const item = /(?:\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|[^,])+/g;
  const items = alphabet?.includes(typed.trim()) ? [typed] : (typed.match(item) ?? []);
  /** @type {Label[]} */
  const labels = [];
  for (const item of items.map((part) => part.trim()).filter(Boolean)) {
    const [, name, weight = ""] = item.match(/^(.+?)\s*(?::\s*(.*))?$/) ?? [];
    const letter = EMPTY_WORD.test(name) && !alphabet?.includes(name) ? EPSILON : name;
    if (letter !== EPSILON && (alphabet ? !alphabet.includes(letter) : /\s/.test(letter))) {
      return `“${letter}” is not a letter. ${alphabet ? `Use ${alphabet.join(", ")}, with` : "Put"} commas between several.`;
    }
    if (labels.some((label) => label.letter === letter)) return `“${letter}” is on this arrow twice.`;
    labels.push({ letter, weight: cleanWeight(weight, one) });
  }
  return labels;
}

/**
 * Leaves out what would end the weight in the text form and be read as something else.
 * @param {string} typed
 * @param {string} [one] the weight that is not written
 */
export function cleanWeight(typed, one = "1") {
  const weight = typed.trim().replace(/[#>→"]|\/(?=\/)/g, "?");
  if (weight === one) return "";
  if (/^\[[^[\]]*\]$/.test(weight)) return weight;
  return weight.replace(/^[({~].*[)}]$/.test(weight) ? /;/g : /[,;]/g, "?");
}
