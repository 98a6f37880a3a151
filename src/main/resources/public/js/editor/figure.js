import { Player } from "./player.js";
import { tryWords } from "./server.js";

/**
 * Whether running words is closed to this reader, as in an exam. One figure asks for all.
 * @type {Promise<boolean> | undefined}
 */
let closed;

/** Lets the reader run words through a figure that the server drew. @param {HTMLElement} figure */
export function makeRunnable(figure) {
  const drawing = /** @type {SVGSVGElement} */ (figure.querySelector("svg.automaton"));
  const text = figure.dataset.automaton ?? "";
  const player = new Player(drawing, () => ({ text }));
  figure.querySelector("details")?.before(player.element);
  closed ??= tryWords(text, {}, []).then((answer) => "problem" in answer && answer.forbidden === true);
  void closed.then((isClosed) => isClosed && player.element.remove());
  return { hasAutomaton: () => player.element.isConnected, play: (/** @type {string} */ word) => player.play(word) };
}
