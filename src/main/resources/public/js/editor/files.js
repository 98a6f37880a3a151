// Files that are dropped or pasted on the editor or its text box.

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
    open(event, text && !isOnlyItsName ? (takesText ? text : undefined) : file);
  });

  /** @param {Event} event @param {Blob | string | undefined} file */
  function open(event, file) {
    if (file === undefined) return;
    event.preventDefault();
    session.open(file);
  }
}
