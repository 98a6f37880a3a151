// Finds what the editor enhances on a page. The rest of its code is fetched only where it is needed.

export {};

/** @type {{ hasAutomaton: () => boolean, play: (word: string) => void }[]} */
const stages = [];

for (const box of document.querySelectorAll("textarea[data-editor]")) {
  const { createEditor } = await import("./editor.js");
  stages.push(createEditor(/** @type {HTMLTextAreaElement} */ (box)));
}

for (const figure of document.querySelectorAll("figure[data-runnable]:not([data-by-hand] *)")) {
  const { makeRunnable } = await import("./figure.js");
  stages.push(makeRunnable(/** @type {HTMLElement} */ (figure)));
}

for (const button of document.querySelectorAll("button[data-play]")) {
  const stage = () => stages.find((candidate) => candidate.hasAutomaton());
  button.toggleAttribute("hidden", !stage());
  button.addEventListener("click", () => stage()?.play(button.getAttribute("data-play") ?? ""));
}
