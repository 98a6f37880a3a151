// Hands an answer in without leaving the page. The server renders its usual page, whose changing parts are moved here.

import { html, say } from "../editor/dom.js";

/** Nothing was stored, and the server's own page offers the way on, such as signing in again. */
const NEEDS_ITS_PAGE = [401, 403, 404];
const PATIENCE_MS = 120000;
const UNREACHABLE =
  "The server could not be reached, so this may not have been handed in. Your work is still here. Try again once you are connected.";

/**
 * @param {HTMLFormElement} form
 * @param {object} hooks
 * @param {() => Promise<boolean>} hooks.ready waits for a file that is being opened; false if that failed
 * @param {(served: HTMLFormElement | null) => void} hooks.accepted gets the form of the new page, if that has one
 * @param {() => Promise<void>} hooks.renewed runs once the new parts are in the page
 */
export function handInInPlace(form, { ready, accepted, renewed }) {
  const complaint = html("p", { class: "notice bad", role: "alert", hidden: "" });
  let leaving = false;
  form.toggleAttribute("data-in-place", true);

  form.addEventListener("submit", async (event) => {
    if (leaving) return;
    event.preventDefault();
    if (form.hasAttribute("aria-busy")) return;
    const submitter = /** @type {HTMLButtonElement | null} */ (event.submitter);
    form.setAttribute("aria-busy", "true");
    complaint.hidden = true;
    say(complaint, "");
    try {
      if (await ready()) await send(submitter);
    } finally {
      form.removeAttribute("aria-busy");
    }
  });

  /** @param {HTMLButtonElement | null} submitter */
  async function send(submitter) {
    const body = new FormData(form);
    if (submitter?.name) body.set(submitter.name, submitter.value);
    const answer = await post(form.action, body);
    if (!answer) return complain(UNREACHABLE);
    const { response, page } = answer;
    const served = page.querySelector("[data-answer]")?.closest("form") ?? null;
    if (!served && NEEDS_ITS_PAGE.includes(response.status)) {
      leaving = true;
      form.requestSubmit(submitter);
      leaving = false;
      return;
    }
    if (!served && !response.ok) return complain(page.querySelector("main p")?.textContent ?? UNREACHABLE);
    if (response.redirected) history.replaceState(null, "", response.url);
    if (!served) {
      accepted(null);
      return location.reload();
    }
    const refusal = page.querySelector("main > [role=alert]")?.textContent;
    renew(form, served, page);
    if (response.ok) accepted(served);
    await renewed();
    if (refusal) complain(refusal);
    else showOutcome();
  }

  /** @param {string} message */
  function complain(message) {
    document.querySelector(".outcome")?.prepend(complaint);
    if (!document.querySelector(".outcome")) form.append(complaint);
    complaint.hidden = false;
    say(complaint, message);
    complaint.scrollIntoView({ block: "nearest" });
  }
}

/** @param {string} address @param {FormData} body */
async function post(address, body) {
  try {
    const response = await fetch(address, { method: "POST", body, signal: AbortSignal.timeout(PATIENCE_MS) });
    return { response, page: new DOMParser().parseFromString(await response.text(), "text/html") };
  } catch {
    return null;
  }
}

/** Leaves alone the statement with its open hints, and all that the student has entered. @param {HTMLFormElement} form @param {HTMLFormElement} served @param {Document} page */
function renew(form, served, page) {
  // A parsed page has no scripts, so what it keeps for that case would come alive here.
  page.querySelectorAll("noscript").forEach((part) => part.remove());
  const named = [...document.querySelectorAll("[data-renewed]")].map((part) => part.getAttribute("data-renewed"));
  for (const selector of [".outcome", "#points", ...named.map((name) => `[data-renewed="${name}"]`)]) {
    const part = page.querySelector(selector);
    if (part) document.querySelector(selector)?.replaceWith(part);
  }
  /** @param {string} selector @param {(...parts: Element[]) => void} put */
  const exchange = (selector, put) => {
    document.querySelectorAll(selector).forEach((part) => part.remove());
    put(...page.querySelectorAll(selector));
  };
  exchange(".answer > .notice", (...parts) => form.before(...parts));
  exchange(".answer > .facts", (...parts) => form.after(...parts));
  exchange(".answer > form > input[name=practice]", (...parts) => form.append(...parts));
  document.querySelectorAll("main > .notice[role]").forEach((part) => part.remove());
  document.querySelector(".outcome")?.prepend(...page.querySelectorAll("main > [role=status]"));
  if (!served.querySelector("button[hidden]")) form.querySelector(":scope > button[hidden]")?.remove();
}

/** The focus goes to the feedback, so that a screen reader reads it and Tab leads on to Next. */
function showOutcome() {
  const outcome = /** @type {HTMLElement | null} */ (document.querySelector(".outcome"));
  outcome?.setAttribute("tabindex", "-1");
  outcome?.focus({ preventScroll: true });
  for (const selector of [".findings", ".primary", ".notice"])
    outcome?.querySelector(selector)?.scrollIntoView({ block: "nearest" });
}
