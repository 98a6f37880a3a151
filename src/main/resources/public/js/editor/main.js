// Finds what the scripts enhance on a page. The rest of their code is fetched only where it is needed.

import { bringToLife } from "../explain.js";

/** @typedef {{ hasAutomaton: () => boolean, play: (word: string) => void }} Stage */

/** @type {import("../answer/answer.js").Editor[]} */
const editors = [];
/** @type {Map<Element, Stage>} */
const figures = new Map();

/** A word from feedback plays in the editor, or else on that feedback's own drawing. @param {Element} button */
const stage = (button) =>
  [
    ...editors,
    ...[...figures].flatMap(([element, figure]) => (button.closest(".feedback")?.contains(element) ? [figure] : [])),
  ].find((candidate) => candidate.hasAutomaton());

/** Runs again whenever new feedback has come into the page. */
async function enhance() {
  bringToLife(document);
  const runnable = document.querySelectorAll("figure[data-runnable]:not([data-by-hand] *)");
  const buttons = document.querySelectorAll("button[data-play]");
  if (runnable.length + buttons.length === 0) return;
  // A lesson's figures run for everyone who may read it.
  if (!document.querySelector(".lesson") && !(await (await import("./server.js")).mayRunWords())) return;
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

const form = document.querySelector("[data-answer]")?.closest("form");
const boxes = /** @type {NodeListOf<HTMLTextAreaElement>} */ (document.querySelectorAll("textarea[data-editor]"));
const [answers, editing] = await Promise.all([
  form && import("../answer/answer.js"),
  boxes.length > 0 ? import("./editor.js") : null,
]);
const finishAnswer = form && answers?.prepareAnswer(form);

for (const box of boxes) {
  if (box.form && box.dataset.draftKey)
    new (await import("../answer/drafts.js")).Drafts(box.form, box.dataset.draftKey);
  if (editing) editors.push(editing.createEditor(box));
}
if (document.querySelector("input[data-tapping]")) await import("../answer/tapping.js");
finishAnswer?.(editors.at(0), enhance);
await enhance();
