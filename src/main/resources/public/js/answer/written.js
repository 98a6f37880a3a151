// The form for a written answer: its preview as it is typed, and photos made small enough to send.

import { html, say } from "../editor/dom.js";
import { typeset } from "../math.js";
import { hiddenValue } from "./values.js";

const PAUSE_MS = 500;
/** What the server takes in one request, less room for the text. */
const MAX_BYTES = 4 * 1024 * 1024 - 200000;
const LARGE_PHOTO_BYTES = 350000;
/** Enough to read a page of handwriting. */
const LONGEST_SIDE = 2000;

/**
 * @param {HTMLFormElement} form
 * @param {HTMLTextAreaElement} box
 * @returns {() => Promise<string>} waits for the photos, and says why the files cannot be sent
 */
export function prepareWritten(form, box) {
  previewLive(form, box);
  const complaint = html("p", { class: "notice bad", role: "alert", hidden: "" });
  form.querySelector(".actions")?.before(complaint);
  let shrinking = Promise.resolve();
  const input = () => /** @type {HTMLInputElement} */ (form.elements.namedItem("answer-file"));
  const chosen = () => [...(input().files ?? [])];
  const problem = () =>
    chosen().reduce((sum, file) => sum + file.size, 0) > MAX_BYTES
      ? "These files have more than 4 MB together. Hand in some of them, and then add the rest."
      : "";

  form.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement) || target.type !== "file") return;
    const originals = chosen();
    shrinking = Promise.all(originals.map(shrink)).then((files) => {
      if (chosen()[0] !== originals[0]) return;
      const list = new DataTransfer();
      files.forEach((file) => list.items.add(file));
      target.files = list.files;
      say(complaint, problem());
      complaint.hidden = !problem();
    });
  });
  return () => shrinking.then(problem);
}

/** The file itself, unless it is a large picture that the browser can redraw as a smaller JPEG. @param {File} file */
async function shrink(file) {
  if (!/^image\/(jpeg|png)$/.test(file.type) || file.size <= LARGE_PHOTO_BYTES) return file;
  const picture = await createImageBitmap(file).catch(() => null);
  if (!picture) return file;
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
  const pen = canvas.getContext("2d");
  if (!pen) return file;
  // A JPEG has no transparency, and would show black ink on black.
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
  /** @type {Blob | null} */
  const smaller = await new Promise((done) => canvas.toBlob(done, "image/jpeg", 0.8));
  return smaller && smaller.size < file.size ? new File([smaller], file.name, { type: smaller.type }) : file;
}

/** @param {HTMLFormElement} form @param {HTMLTextAreaElement} box */
function previewLive(form, box) {
  const preview = /** @type {HTMLElement} */ (form.querySelector("[data-written-preview]"));
  let timer = 0;
  let latest = 0;

  async function refresh() {
    const ticket = ++latest;
    const body = new URLSearchParams({ _csrf: hiddenValue(form, "_csrf"), answer: box.value });
    const response = await fetch("/drafts/preview", { method: "POST", body }).catch(() => null);
    const rendered = response?.ok ? await response.text() : null;
    if (ticket !== latest) return;
    if (rendered === null) say(preview, "The preview cannot be loaded just now. What you have written is still here.");
    else preview.innerHTML = rendered;
    await typeset(preview);
  }

  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MS);
  });
  // A draft may have filled the box already.
  if (box.value !== box.defaultValue) void refresh();
}
