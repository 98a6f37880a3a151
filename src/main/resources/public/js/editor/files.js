// Files that are chosen, dropped or pasted.

/** @import { Session } from "./session.js" */

/** @param {Session} session @param {HTMLElement} zone @param {boolean} takesText whether pasted text is a whole automaton here */
export function acceptFiles(session, zone, takesText) {
  zone.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("dropping");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("dropping"));
  zone.addEventListener("drop", (event) => {
    zone.classList.remove("dropping");
    open(event, event.dataTransfer?.files[0]);
  });
  // A browser sends a paste to the body unless a text field has the focus.
  document.addEventListener("paste", (event) => {
    if (!zone.contains(document.activeElement) || document.activeElement instanceof HTMLInputElement) return;
    // Cells copied from a spreadsheet come with a picture of themselves, so text goes first.
    const text = event.clipboardData?.getData("text/plain");
    const file = event.clipboardData?.files[0];
    const isOnlyItsName = file !== undefined && text?.endsWith(file.name);
    const isWhole = takesText && !(document.activeElement instanceof HTMLTextAreaElement);
    open(event, text && !isOnlyItsName ? (isWhole ? text : undefined) : file);
  });

  /** @param {Event} event @param {Blob | string | undefined} file */
  function open(event, file) {
    if (file === undefined) return;
    event.preventDefault();
    session.open(file);
  }
}

/** A chosen file goes into the editor and leaves its field, so that what is on screen is what is sent. @param {Session} session @param {HTMLTextAreaElement} box */
export function acceptChosenFiles(session, box) {
  const input = box.form?.elements.namedItem(box.dataset.fileField ?? "");
  if (!(input instanceof HTMLInputElement)) return;
  const take = () => {
    const file = input.files?.[0];
    if (file) session.open(file);
    input.value = "";
  };
  input.addEventListener("change", take);
  // It may have been chosen before the scripts arrived, or kept by the browser over a reload.
  take();
}
