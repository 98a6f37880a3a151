// Switches a workspace between the drawing alone, and the text beside it.

import { attempt } from "../answer/draft-store.js";
import { button, html } from "./dom.js";

/** @import { Session } from "./session.js" */

const PREFERENCE = "retrograde:view";

/** @param {Session} session @param {HTMLElement} editor @param {HTMLTextAreaElement} box */
export function createTabs(session, editor, box) {
  const tabs = ["Drawing", "Text"].map((name) =>
    button(name, () => {
      show(name);
      attempt(() => localStorage.setItem(PREFERENCE, name));
      if (name === "Text") box.focus({ preventScroll: true });
    }),
  );
  /** @param {string} name */
  function show(name) {
    editor.classList.toggle("with-text", name === "Text");
    tabs.forEach((tab) => tab.setAttribute("aria-pressed", String(tab.textContent === name)));
  }
  const isTyping = document.activeElement === box;
  show(isTyping ? "Text" : (attempt(() => localStorage.getItem(PREFERENCE)) ?? "Drawing"));
  // What cannot be drawn must still be on screen, since it is what would be graded.
  session.addEventListener("change", () => session.editable || session.checking || show("Text"));
  return html("span", { class: "views", role: "group", "aria-label": "View" }, ...tabs);
}
