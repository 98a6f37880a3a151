/** Keeps the preview of an exercise in step with its form, and adds rows to the form's lists without a reload. */

import { typeset } from "./math.js";

const PAUSE_MS = 400;

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} preview
 */
function previewLive(form, preview) {
  let timer = 0;
  let latest = 0;

  async function refresh() {
    const ticket = ++latest;
    preview.ariaBusy = "true";
    const response = await fetch(form.dataset.preview ?? "", { method: "POST", body: new FormData(form) }).catch(
      () => null,
    );
    const html = response?.ok ? await response.text() : null;
    if (ticket !== latest) return;
    if (html === null)
      preview.textContent = "The preview cannot be loaded just now. What you have written is still here.";
    else preview.innerHTML = html;
    preview.ariaBusy = "false";
    await typeset(preview);
  }

  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MS);
  });
  form.querySelector("[data-without-script]")?.remove();
}

/** An uploaded automaton is read by the server, so it is sent at once to be seen. @param {HTMLFormElement} form */
function showUploadsAtOnce(form) {
  for (const input of form.querySelectorAll("input[type=file]")) {
    input.addEventListener("change", () => form.requestSubmit());
  }
}

/** @param {Element} button */
function addRowsWith(button) {
  button.addEventListener("click", (event) => {
    event.preventDefault();
    const row = /** @type {Element} */ (button.previousElementSibling?.cloneNode(true));
    for (const box of row.querySelectorAll("textarea")) box.value = "";
    button.before(row);
    const asked = row.querySelector("[data-ask]");
    if (asked instanceof HTMLSelectElement) {
      asked.value = "";
      showKeysOf(asked);
      asked.focus();
    } else row.querySelector("textarea")?.focus();
  });
}

/** A short question shows only the inputs that go with what it asks. @param {HTMLSelectElement} asked */
function showKeysOf(asked) {
  const keys = asked.selectedOptions[0]?.dataset.keys?.split(/\W+/) ?? [];
  for (const input of asked.parentElement?.querySelectorAll("[data-key]") ?? [])
    input.toggleAttribute("hidden", !keys.includes(input.getAttribute("data-key") ?? ""));
}

const form = document.querySelector("form[data-preview]");
const preview = document.getElementById("preview");
if (form instanceof HTMLFormElement && preview) {
  previewLive(form, preview);
  showUploadsAtOnce(form);
  form.querySelectorAll("[data-add-row]").forEach(addRowsWith);
  form.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLSelectElement && target.matches("[data-ask]")) showKeysOf(target);
  });
}
