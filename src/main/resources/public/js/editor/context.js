// What the page fixes about the automaton in a text box.

/** @import { Context } from "./server.js" */

/**
 * The alphabet and the weights come from attributes, or from the fields of the form that those name.
 * @param {HTMLTextAreaElement} box
 * @returns {Context}
 */
export function contextOf(box) {
  const letters = (valueOf(box, box.dataset.alphabetField) ?? box.dataset.alphabet ?? "").trim();
  return {
    // A comma right before a separating comma is itself a letter.
    alphabet: letters
      .split(/,\s+|\s+|,(?=[^\s,])/)
      .filter(Boolean)
      .join(", "),
    weights: valueOf(box, box.dataset.weightsField) ?? box.dataset.weights,
    answer: box.dataset.workspace === undefined ? "" : box.dataset.takesTables === "false" ? "diagram" : "true",
  };
}

/** @param {HTMLTextAreaElement} box @param {() => void} listener */
export function onContextChange(box, listener) {
  for (const names of [box.dataset.alphabetField, box.dataset.weightsField])
    fieldsOf(box, names).forEach((field) => field.addEventListener("change", listener));
}

/** That of the first field that is filled in, since a part falls back on the whole. @param {HTMLTextAreaElement} box @param {string | undefined} names */
function valueOf(box, names) {
  const values = fieldsOf(box, names).map((field) => field.value.trim());
  return values.find(Boolean) ?? values.at(0);
}

/** @param {HTMLTextAreaElement} box @param {string | undefined} names with spaces between them */
function fieldsOf(box, names) {
  return [...new Set(names?.split(" "))]
    .map((name) => box.form?.elements.namedItem(name))
    .filter((field) => field instanceof HTMLInputElement || field instanceof HTMLSelectElement);
}
