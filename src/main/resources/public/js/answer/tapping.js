// Lets a student fill in a state, a set of states or a run by tapping states in the statement's figure.

import { html } from "../editor/dom.js";
import { deskOf } from "./values.js";

/** @typedef {{ makes: "state" | "set" | "run", states: string[] }} Tapping */

/** @param {HTMLInputElement} input @returns {Tapping} */
const tappingOf = (input) => JSON.parse(input.dataset.tapping ?? "");

/** @param {Element} state */
const nameOf = (state) => state.getAttribute("data-state") ?? "";

/** The drawn states of each figure that shows the field's automaton. @param {HTMLInputElement} input */
function drawnStates(input) {
  const { states } = tappingOf(input);
  return [...deskOf(input).querySelectorAll(".statement svg.automaton")]
    .map((figure) => [...figure.querySelectorAll("g.state")])
    .filter((drawn) => drawn.length === states.length && drawn.every((state) => states.includes(nameOf(state))))
    .flat();
}

/** The names in a field, which may hold commas inside their own brackets. @param {HTMLInputElement} input */
function listed(input) {
  const { makes, states } = tappingOf(input);
  const text = input.value.trim();
  if (makes === "state") return [text];
  const inside = makes === "set" && !states.includes(text) ? text.replace(/^\{(.*)\}$|^∅$/, "$1") : text;
  return (inside.match(/(?:\{[^{}]*\}|\([^()]*\)|[^,])+/g) ?? []).map((name) => name.trim()).filter(Boolean);
}

/** Marks what the field holds in the figure. False if no figure shows its states. @param {HTMLInputElement} input */
function mark(input) {
  for (const state of deskOf(input).querySelectorAll(".statement g.tappable"))
    state.classList.remove("tappable", "marked");
  const names = listed(input);
  const drawn = drawnStates(input);
  for (const state of drawn) {
    state.classList.add("tappable");
    state.classList.toggle("marked", names.includes(nameOf(state)));
  }
  deskOf(input).querySelector("input.tapped")?.classList.remove("tapped");
  input.classList.toggle("tapped", drawn.length > 0);
  return drawn.length > 0;
}

/** @param {HTMLInputElement} input @param {string} name */
function tap(input, name) {
  const { makes } = tappingOf(input);
  const names = listed(input);
  const toggled = names.includes(name) ? names.filter((other) => other !== name) : [...names, name];
  input.value = { state: name, set: `{${toggled.join(", ")}}`, run: [...names, name].join(", ") }[makes];
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {HTMLInputElement} first of a form's fields that can be tapped in */
export function offerTapping(first) {
  let active = first;
  const advice = "You can tap states in the figure, to fill in the field with the bar.";
  const prompt = html("small", { class: "tap-here" }, advice);
  first.closest("label, fieldset")?.before(prompt);
  prompt.hidden = !mark(first);

  /** @param {Event} event */
  function follow({ target }) {
    if (!(target instanceof HTMLInputElement) || !target.dataset.tapping) return;
    if (target === document.activeElement) active = target;
    prompt.hidden = !mark(active);
  }

  first.form?.addEventListener("focusin", follow);
  first.form?.addEventListener("input", follow, { capture: true });
  deskOf(first).addEventListener("click", ({ target }) => {
    const state = target instanceof Element ? target.closest("g.tappable") : null;
    if (state) tap(active, nameOf(state));
  });
}
