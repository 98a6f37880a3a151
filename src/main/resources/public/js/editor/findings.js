// What the server says about the text: what is wrong with it, how it was read, and whether it is reversible.

import { html, say } from "./dom.js";

/** @import { Session } from "./session.js" */

const MAX_OBSTACLES = 3;

/** @param {Session} session */
export function createFindings(session) {
  const line = html("p", { class: "finding", role: "status" });
  const notes = html("ul", { class: "notes" });
  const table = html("div");
  session.addEventListener("change", () => {
    if (session.checking) return;
    const { report, problem } = session;
    const obstacles = session.obstacles.map((obstacle) => obstacle.message);
    const remarks = (session.clashesMatter ? reversibility(obstacles) : "") + missing(session);
    say(line, problem ? `✗ ${problem}` : report?.model && session.model.states.length > 0 ? remarks : "");
    line.classList.toggle("bad", problem !== "" || obstacles.length > 0);
    notes.replaceChildren(...(report?.notes ?? []).map((note) => html("li", {}, note)));
    // The server escapes every name in the table.
    table.innerHTML = report?.table ?? "<p>There is no automaton yet.</p>";
  });
  return {
    summary: html("div", {}, line, notes),
    table: html("details", {}, html("summary", {}, "Transition table"), table),
  };
}

/** @param {string[]} obstacles */
function reversibility(obstacles) {
  const more = obstacles.length > MAX_OBSTACLES ? `; and ${obstacles.length - MAX_OBSTACLES} more` : "";
  return obstacles.length === 0
    ? "Reversible as drawn."
    : `✗ Not reversible: ${obstacles.slice(0, MAX_OBSTACLES).join("; ")}${more}.`;
}

/** @param {Session} session */
function missing({ model }) {
  if (model.states.every((state) => state.initial === null)) return " No state is initial yet.";
  return model.states.every((state) => state.accepting === null) ? " No state is final yet." : "";
}
