// Fills in the table of a lower bound as the student types. The server works it out, and refuses if the tools are closed.

import { mayRunWords } from "../editor/server.js";

const PAUSE_MS = 250;

/** @param {HTMLFormElement} form @param {Element} holder */
export async function fillTable(form, holder) {
  if (!(await mayRunWords())) return;
  const address = new URL(form.action);
  address.pathname += "/table";
  let timer = 0;
  /** Changes are numbered, so that a slow reply cannot replace the reply to a later one. */
  let changes = 0;

  async function refresh() {
    const change = changes;
    const reply = await fetch(address, { method: "POST", body: new FormData(form) }).catch(() => null);
    const table = reply?.ok && !reply.redirected ? await reply.text() : "";
    // The server escapes every word in the table.
    if (change === changes) holder.innerHTML = table;
  }

  const schedule = () => {
    changes++;
    clearTimeout(timer);
    timer = window.setTimeout(refresh, PAUSE_MS);
  };
  form.addEventListener("input", schedule, { capture: true });
  await refresh();
}
