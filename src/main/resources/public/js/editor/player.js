// Steps a word through a drawing, whether it is the editor's or a figure in a lesson.

import { button, field, html, say, svg } from "./dom.js";
import { sameEnds } from "./model.js";
import { run } from "./server.js";

/** @import { Context, Step, Trace } from "./server.js" */

const STEP_MS = 900;

export class Player {
  #word = field({ class: "word", placeholder: "ε" }, () => this.#runTyped());
  #tape = html("span", { class: "tape", "aria-hidden": "true" });
  #narration = html("p", { class: "narration", role: "status" });
  #backwards = button("Run backwards", () => this.#start("backwards"));
  #controls = html(
    "div",
    { hidden: "" },
    button("Back", () => this.#stepTo(this.#position - 1)),
    button("Next", () => this.#stepTo(this.#position + 1)),
    button("End", () => this.#stepTo(Infinity)),
    this.#tape,
  );
  /** @type {Trace | null} */
  #trace = null;
  #direction = "forwards";
  #position = 0;
  #timer = 0;
  #generation = 0;
  #drawing;
  #source;
  /** Is told each word that the reader types and runs. @type {(word: string) => void} */
  onRun = () => {};

  element = html(
    "div",
    { class: "player" },
    html(
      "div",
      {},
      html("label", {}, "Try a word ", this.#word),
      button("Run", () => this.#runTyped()),
      this.#backwards,
    ),
    this.#controls,
    this.#narration,
  );

  /** @param {SVGSVGElement} drawing @param {() => Context & { text: string }} source */
  constructor(drawing, source) {
    this.#drawing = drawing;
    this.#source = source;
    this.#backwards.hidden = true;
  }

  /** @param {string} word */
  play(word) {
    this.#word.value = word;
    this.element.scrollIntoView({ block: "nearest" });
    this.#drawing.scrollIntoView({ block: "nearest" });
    this.#start("forwards");
  }

  focus() {
    this.#word.focus({ preventScroll: true });
  }

  #runTyped() {
    this.onRun(this.#word.value);
    this.#start("forwards");
  }

  /** Forgets the run, as when the automaton has changed. */
  clear() {
    clearTimeout(this.#timer);
    this.#generation++;
    this.#trace = null;
    this.#controls.hidden = true;
    say(this.#narration, "");
    this.paint();
  }

  /** @param {boolean} reversible */
  allowBackwards(reversible) {
    this.#backwards.hidden = !reversible;
  }

  /** Marks where the runs are. Call it again after the drawing has been redrawn. */
  paint() {
    const step = this.#trace?.steps[this.#position];
    this.#drawing.querySelectorAll(".carried").forEach((badge) => badge.remove());
    for (const group of this.#drawing.querySelectorAll("g")) {
      const { state, from = "", to = "" } = group.dataset;
      const visit = step?.visits.find((candidate) => candidate.state === state);
      const taken = step?.moves.some((move) => sameEnds(move, { from, to })) ?? false;
      group.classList.toggle("active", visit ? !visit.cancelled : taken);
      group.classList.toggle("stuck", state !== undefined && Boolean(step?.stuck.includes(state)));
      if (visit?.weight) this.#drawing.append(badge(group, visit));
    }
  }

  /** @param {string} direction */
  async #start(direction) {
    this.clear();
    const generation = this.#generation;
    const { text, ...context } = this.#source();
    const answer = await run(text, { ...context, word: this.#word.value, direction });
    if (generation !== this.#generation) return;
    if ("problem" in answer) return say(this.#narration, answer.problem);
    this.#trace = answer.trace;
    this.#direction = direction;
    this.#controls.hidden = false;
    this.allowBackwards(answer.reversible);
    this.#stepTo(0, !matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  /** @param {number} position @param {boolean} goOn */
  #stepTo(position, goOn = false) {
    clearTimeout(this.#timer);
    if (!this.#trace) return;
    const { letters, steps, verdict } = this.#trace;
    this.#position = Math.max(0, Math.min(steps.length - 1, position));
    const finished = this.#position === steps.length - 1;
    const forwards = this.#direction === "forwards";
    const isStuck = steps[this.#position].stuck.length > 0;
    const read = isStuck ? this.#position - 1 : this.#position;
    const cut = forwards ? read : letters.length - read;
    const culprit = isStuck ? (forwards ? cut : cut - 1) : -1;
    const cells = letters.map((letter, i) =>
      html("i", { class: i === culprit ? "culprit" : i < cut === forwards ? "read" : "" }, letter),
    );
    this.#tape.replaceChildren(
      ...cells.slice(0, cut),
      html("b", {}, this.#direction === "forwards" ? "▸" : "◂"),
      ...cells.slice(cut),
    );
    say(this.#narration, steps[this.#position].explanation + (finished ? ` ${verdict}` : ""));
    this.paint();
    if (goOn && !finished) this.#timer = setTimeout(() => this.#stepTo(this.#position + 1, true), STEP_MS);
  }
}

/** The weight that a state holds, pinned to its rim. @param {SVGGElement} group @param {Step["visits"][number]} visit */
function badge(group, { weight, cancelled }) {
  const { cx, cy, r } = /** @type {SVGCircleElement} */ (group.querySelector("circle"));
  const [x, y] = [cx.baseVal.value + 0.8 * r.baseVal.value, cy.baseVal.value + 0.8 * r.baseVal.value];
  const width = 12 + 7 * weight.length;
  return svg(
    "g",
    { class: cancelled ? "carried cancelled" : "carried", "aria-hidden": "true" },
    svg("rect", { x: x - width / 2, y: y - 9, width, height: 18, rx: 9 }),
    svg("text", { x, y: y + 4.5 }, weight),
  );
}
