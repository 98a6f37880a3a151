// What a student has entered in a form, as something that can be kept, compared and put back.

/** @typedef {Record<string, string[]>} Values by the names of the fields */

/** @param {HTMLFormElement} form */
function controls(form) {
  const selector = "textarea[data-editor], [data-written], [name^='answer.']";
  return /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll(selector)]);
}

/** @param {HTMLInputElement} control */
const isTicked = (control) => ["radio", "checkbox"].includes(control.type);

/** @param {HTMLFormElement} form @returns {Values} */
export function valuesOf(form) {
  /** @type {Values} */
  const values = {};
  for (const control of controls(form))
    if (control.checked || !isTicked(control)) (values[control.name] ??= []).push(control.value);
  return values;
}

/** What the page came with. On a slow network, the student may have typed since. @param {HTMLFormElement} form @returns {Values} */
export function servedValuesOf(form) {
  /** @type {Values} */
  const values = {};
  for (const control of controls(form))
    if (control.defaultChecked || !isTicked(control)) (values[control.name] ??= []).push(control.defaultValue);
  return values;
}

/** @param {HTMLFormElement} form @param {Values} values */
export function fill(form, values) {
  for (const control of controls(form)) {
    const given = values[control.name] ?? [];
    if (isTicked(control)) control.checked = given.includes(control.value);
    else control.value = given[0] ?? "";
    control.dispatchEvent(new Event("input"));
  }
}

/** Equal for values that differ only in blanks, and empty if nothing is entered. @param {Values} values */
export function gist(values) {
  return Object.entries(values)
    .flatMap(([name, list]) => list.filter((value) => value.trim()).map((value) => `${name}=${value.trim()}`))
    .sort()
    .join("\n");
}

/** As {@link gist}, and also equal for drawings that differ only in where things lie. @param {Values} values */
export function substance(values) {
  return gist(values)
    .replace(/(^|=)[ \t]*#\s*(layout|bends):.*/gm, "$1")
    .replace(/\s*\n\s*/g, "\n")
    .trim();
}

/** What belongs with the form: its own part, on a page that has several. @param {Element} form @returns {ParentNode} */
export function deskOf(form) {
  return form.closest("[data-part]") ?? form.ownerDocument;
}

/** The same part in another page, or else all of that page. @param {ParentNode} desk @param {Document} page @returns {ParentNode} */
export function counterpart(desk, page) {
  return (desk instanceof HTMLElement && page.querySelector(`[data-part="${desk.dataset.part}"]`)) || page;
}

/** @param {HTMLFormElement} form @param {string} name */
export function hiddenValue(form, name) {
  return form.querySelector(`input[name="${name}"]`)?.getAttribute("value") ?? "";
}
