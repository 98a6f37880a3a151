// Keeps feedback from passing for a verdict on an answer that has been changed since.

import { html, say } from "../editor/dom.js";
import { deskOf, gist, servedValuesOf, substance, valuesOf } from "./values.js";

/** @import { Values } from "./values.js" */

/** @param {Values} values @param {boolean} inFields true for the fields, and false for the automaton */
const part = (values, inFields) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => name.startsWith("answer.") === inFields));

/**
 * Call it before a draft fills the form.
 * @param {HTMLFormElement} form
 */
export function watchForChanges(form) {
  const note = html("p", { class: "notice changed" });
  const behindDraft = form.querySelector("[data-answer]")?.getAttribute("data-behind-draft");
  /** @type {Values} */
  let graded = behindDraft ? JSON.parse(behindDraft) : servedValuesOf(form);
  let inFields = gist(part(graded, true)) !== "";

  function refresh() {
    const feedback = deskOf(form).querySelector(".outcome .feedback");
    const changed =
      feedback !== null && substance(part(valuesOf(form), inFields)) !== substance(part(graded, inFields));
    const verdict = feedback?.querySelector(":scope > .notice");
    deskOf(form).querySelector(".outcome")?.classList.toggle("outdated", changed);
    if (!changed) return note.remove();
    const was = verdict?.classList.contains("good") ? "right" : "not right";
    const before = verdict ? ` The feedback is for your earlier answer, which was ${was}.` : "";
    say(note, `You have changed your answer, and have not sent the change.${before}`);
    if (!note.isConnected) feedback.before(note);
  }

  form.addEventListener("input", refresh, { capture: true });
  return {
    refresh,
    /** @param {HTMLFormElement} served @param {Values} sent */
    handedIn(served, sent) {
      graded = sent;
      inFields = gist(part(valuesOf(served), true)) !== "";
    },
  };
}
