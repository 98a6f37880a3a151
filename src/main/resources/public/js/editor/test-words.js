// The statement's examples and the student's own words, with what the drawing makes of each as it changes.

import { attempt } from "../answer/draft-store.js";
import { hiddenValue } from "../answer/values.js";
import { button, html } from "./dom.js";
import { hasWeights } from "./model.js";
import { mayRunWords, tryWords } from "./server.js";

/** @import { Player } from "./player.js" */
/** @import { Report, Tried } from "./server.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{ word: string, inside: boolean | null, coefficient?: string }} TestWord `inside` is null until the student says what they expect */

const MAX_OWN_WORDS = 20;
const MAX_LENGTH = 100;

/** @param {Session} session @param {Player} player @param {HTMLTextAreaElement} box */
export function createTestWords(session, player, box) {
  const key = box.form && hiddenValue(box.form, "draft-key");
  const slot = `retrograde:words:${document.body.dataset.account ?? ""}:${key}`;
  /** @type {TestWord[]} */
  const examples = JSON.parse(box.dataset.examples ?? "[]");
  /** @type {TestWord[]} */
  let own = attempt(() => JSON.parse(localStorage.getItem(slot) ?? "[]")) ?? [];
  /** @type {Map<TestWord, HTMLElement>} */
  const results = new Map();
  /** @type {Report | null} */
  let tried = null;
  let generation = 0;
  const list = html("ul", { class: "test-words" });

  /** @param {TestWord[]} words */
  function keep(words) {
    own = words;
    if (key) attempt(() => localStorage.setItem(slot, JSON.stringify(own)));
  }

  /** @param {TestWord} test */
  function row(test) {
    const result = html("span", { class: "result" });
    results.set(test, result);
    const play = button(test.word, () => player.play(test.word));
    play.title = `Play ${test.word}`;
    const due = test.coefficient === undefined ? (test.inside ? "in" : "out") : `wants ${test.coefficient}`;
    if (!own.includes(test)) return html("li", {}, play, result, html("small", {}, due));
    const choices = [null, true, false];
    const expected = html(
      "select",
      { "aria-label": `Is ${test.word} in the language?` },
      ...["?", "in", "out"].map((text) => html("option", {}, text)),
    );
    expected.selectedIndex = choices.indexOf(test.inside);
    expected.addEventListener("change", () => {
      test.inside = choices[expected.selectedIndex];
      keep(own);
      update();
    });
    const remove = () => {
      keep(own.filter((other) => other !== test));
      rebuild();
      player.focus();
    };
    return html("li", {}, play, result, expected, button("×", remove, `Remove ${test.word}`));
  }

  function rebuild() {
    results.clear();
    list.replaceChildren(...[...examples, ...own].map(row));
    update();
  }

  async function update() {
    const [mine, tests] = [++generation, [...results]];
    const words = tests.map(([{ word }]) => word);
    const asks = session.report && words.length > 0 && (await mayRunWords());
    const answer = asks ? await tryWords(session.text, session.context(), words) : [];
    if (mine !== generation) return;
    tests.forEach(([test, element], i) => show(element, test, "problem" in answer ? undefined : answer[i]));
  }

  /** @param {HTMLElement} element @param {TestWord} test @param {Tried | undefined} result */
  function show(element, { inside, coefficient }, result) {
    const agrees = coefficient === undefined ? result?.accepted === inside : result?.coefficient === coefficient;
    // Where the coefficients matter, "in" says only that the word's is not 0, and not that this one is right.
    const isOpen = agrees && inside && !coefficient && box.dataset.series === "true" && hasWeights(session.model);
    const isJudged = result && !result.problem && inside !== null && !isOpen;
    const outcome =
      session.model.weights === "B" ? (result?.accepted ? "accepted" : "rejected") : `gives ${result?.coefficient}`;
    element.textContent = !result
      ? ""
      : result.problem
        ? "not a word"
        : (isJudged ? (agrees ? "✓ " : "✗ ") : "") + outcome;
    element.title =
      result?.problem ?? (isOpen ? "Compare this coefficient with the one that the statement asks for." : "");
    element.className = `result ${isJudged ? (agrees ? "good" : "bad") : ""}`;
  }

  player.onRun = (typed) => {
    const word = typed.trim() || "ε";
    if (word.length > MAX_LENGTH || [...examples, ...own].some((test) => test.word === word)) return;
    keep([...own, { word, inside: null }].slice(-MAX_OWN_WORDS));
    rebuild();
  };
  session.addEventListener("change", () => {
    if (session.checking || session.report === tried) return;
    tried = session.report;
    update();
  });
  rebuild();
  void mayRunWords().then((may) => may || list.parentElement?.remove());
  return list;
}
