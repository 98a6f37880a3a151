import { Player } from "./player.js";

/** Lets the reader run words through a figure that the server drew. @param {HTMLElement} figure */
export function makeRunnable(figure) {
  const drawing = /** @type {SVGSVGElement} */ (figure.querySelector("svg.automaton"));
  const text = figure.dataset.automaton ?? "";
  const player = new Player(drawing, () => ({ text }));
  figure.querySelector("details")?.before(player.element);
  return { hasAutomaton: () => true, play: (/** @type {string} */ word) => player.play(word) };
}
