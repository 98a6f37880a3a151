// Grades a written answer by keyboard, and adds its points up as they are ticked.

const form = /** @type {HTMLFormElement} */ (document.querySelector("form[data-out-of]"));
const ticks = /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("[name=tick]")]);
/** @param {string} name */
const field = (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

function addUp() {
  const outOf = Number(form.dataset.outOf);
  const typed = ["extra", "new-points"].map((name) => Number(field(name).value.replace(",", ".")));
  const ticked = ticks.filter((tick) => tick.checked).map((tick) => Number(tick.dataset.points));
  const sum = [...typed, ...ticked].reduce((left, right) => left + right);
  const shown = Number(Math.max(0, Math.min(outOf, sum)).toFixed(2));
  document.getElementById("sum")?.replaceChildren(Number.isNaN(sum) ? "" : `${shown} / ${outOf}`);
}

/** @type {Record<string, () => void>} */
const KEYS = {
  p: () => field("extra").focus(),
  c: () => field("comment").focus(),
  n: () => field("new-points").focus(),
  f: () => /** @type {HTMLElement | null} */ (document.querySelector("[data-file]"))?.click(),
  s: () => field("skip").click(),
  enter: () => form.requestSubmit(),
};

document.addEventListener("keydown", (event) => {
  const target = /** @type {HTMLElement} */ (event.target);
  const key = event.key.toLowerCase();
  const isTyping = target.matches("textarea, input:not([type=checkbox])");
  if (key === "escape" && isTyping) return target.blur();
  const isChord = event.ctrlKey || event.metaKey || event.altKey;
  const isForTarget = isTyping || (key === "enter" && target.matches("a, button, summary"));
  // A key that is held down must not grade the next answer too.
  if (event.repeat || (isChord ? key !== "enter" : isForTarget)) return;
  const action = /^[1-9]$/.test(key) ? () => ticks[Number(key) - 1]?.click() : KEYS[key];
  if (!action) return;
  event.preventDefault();
  action();
});

form.addEventListener("input", addUp);
form.querySelectorAll("[data-key]").forEach((hint) => hint.removeAttribute("hidden"));
addUp();

export {};
