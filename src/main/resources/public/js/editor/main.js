// Finds what the scripts enhance on a page. The rest of their code is fetched only where it is needed.

import { bringToLife } from "../explain.js";

/** @typedef {{ hasAutomaton: () => boolean, play: (word: string) => void }} Stage */

/** @type {Map<HTMLTextAreaElement, import("../answer/answer.js").Editor>} */
const editors = new Map();
/** The forms and boxes that have their scripts. @type {Set<Element>} */
const prepared = new Set();
/** @type {Map<Element, Stage>} */
const figures = new Map();

/** A word from feedback plays in the editor, or else on that feedback's own drawing. @param {Element} button */
const stage = (button) =>
  [
    ...[...editors].flatMap(([box, editor]) =>
      box.closest("[data-part]") === button.closest("[data-part]") ? [editor] : [],
    ),
    ...[...figures].flatMap(([element, figure]) => (button.closest(".feedback")?.contains(element) ? [figure] : [])),
  ].find((candidate) => candidate.hasAutomaton());

/** Runs again whenever new feedback has come into the page. */
async function enhance() {
  await prepareForms();
  bringToLife(document);
  const runnable = document.querySelectorAll("figure[data-runnable]:not([data-by-hand] *)");
  const buttons = document.querySelectorAll("button[data-play]");
  if (runnable.length + buttons.length === 0) return;
  // A bundled lesson's figures run for everyone who may read it.
  if (!document.querySelector(".lesson:not([data-of-course])") && !(await (await import("./server.js")).mayRunWords()))
    return;
  for (const figure of runnable) {
    const { makeRunnable } = await import("./figure.js");
    if (!figures.has(figure)) figures.set(figure, makeRunnable(/** @type {HTMLElement} */ (figure)));
  }
  buttons.forEach((button) => button.toggleAttribute("hidden", !stage(button)));
}

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button[data-play]") : null;
  if (button) stage(button)?.play(button.getAttribute("data-play") ?? "");
});

/** Those that have not been prepared yet, as when a part has just opened. @param {string} selector */
const fresh = (selector) =>
  [...document.querySelectorAll(selector)].filter((element) => !prepared.has(element) && prepared.add(element));

async function prepareForms() {
  const forms = /** @type {HTMLFormElement[]} */ (fresh("form:has([data-answer])"));
  const boxes = /** @type {HTMLTextAreaElement[]} */ (fresh("textarea[data-editor]"));
  const [answers, editing] = await Promise.all([
    forms.length > 0 ? import("../answer/answer.js") : null,
    boxes.length > 0 ? import("./editor.js") : null,
  ]);
  const finishers = forms.map((form) => answers?.prepareAnswer(form));
  for (const box of boxes) {
    if (box.form && box.dataset.draftKey)
      new (await import("../answer/drafts.js")).Drafts(box.form, box.dataset.draftKey);
    if (editing) editors.set(box, editing.createEditor(box));
  }
  forms.forEach((form, i) => finishers[i]?.([...editors].find(([box]) => box.form === form)?.[1], enhance));
  for (const input of forms.map((form) => form.querySelector("input[data-order]")))
    if (input instanceof HTMLInputElement) (await import("../answer/ordering.js")).offerOrdering(input);
  for (const form of forms) {
    const holder = form.querySelector("[data-word-table]");
    if (holder) void (await import("../answer/word-table.js")).fillTable(form, holder);
  }
  for (const first of forms.map((form) => form.querySelector("input[data-tapping]")))
    if (first instanceof HTMLInputElement) (await import("../answer/tapping.js")).offerTapping(first);
}

await enhance();
