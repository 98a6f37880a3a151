// Hands an answer in without leaving the page. The changing parts of the server's new page are moved here.

import { button, html, say } from "../editor/dom.js";
import { fetchPage, followReceipt, receiptIn, RENEWAL } from "./receipt.js";
import { counterpart, deskOf, hiddenValue, fill, valuesOf } from "./values.js";

/** @import { Values } from "./values.js" */

/** Nothing was stored, and the server's own page offers the way on, such as signing in again. */
const NEEDS_ITS_PAGE = [401, 403, 404];

/** After this long the page says that it is waiting, and the button works again. */
const SLOW_MS = 2000;
const WAITING =
  "Sending your answer. The server has not replied yet. You may press the button again: the same answer counts only once.";
const UNREACHABLE =
  "The server could not be reached, so this may not have been handed in. Your work is still here. Try again once you are connected.";
/** The field that stands for the wording on the page, which handing in does not renew. */
const STATEMENT = "basis.statement";
const REVISED = "The exercise has been revised since you opened this page. Reload the page to read it as it is now.";

/**
 * Sends "handed-in" to the document whenever the server has replied with a new page.
 * @param {HTMLFormElement} form
 * @param {object} hooks
 * @param {() => Promise<string>} hooks.obstacle says why the answer cannot be sent
 * @param {() => Promise<string>} hooks.doubt waits for a file that is being opened, and says why the drawing may not be what the student means
 * @param {(served: HTMLFormElement | null, sent: Values) => void} hooks.accepted gets the form of the new page, if that has one
 * @param {() => Promise<void>} hooks.renewed runs once the new parts are in the page
 */
export function handInInPlace(form, { obstacle, doubt, accepted, renewed }) {
  const desk = deskOf(form);
  const complaint = html("p", { class: "notice bad", role: "alert", hidden: "" });
  const waiting = html("p", { class: "notice", role: "status" }, WAITING);
  let leaving = false;
  let insisting = false;
  /** Presses of the button are numbered, so that a slow reply cannot replace the reply to a later press. */
  let presses = 0;
  let shown = 0;
  form.toggleAttribute("data-in-place", true);

  form.addEventListener("submit", async (event) => {
    // A button with an address of its own, as for a regrade, hands nothing in.
    if (leaving || event.submitter?.hasAttribute("formaction")) return;
    event.preventDefault();
    if (form.hasAttribute("aria-busy") && !waiting.isConnected) return;
    const submitter = /** @type {HTMLButtonElement | null} */ (event.submitter);
    const press = ++presses;
    form.setAttribute("aria-busy", "true");
    complaint.hidden = true;
    say(complaint, "");
    waiting.remove();
    const timer = setTimeout(() => press > shown && announce(waiting), SLOW_MS);
    try {
      const reason = insisting || submitter?.name === "impossible" ? "" : await doubt();
      const hindrance = await obstacle();
      if (hindrance) complain(`Nothing has been handed in. ${hindrance}`);
      else if (reason) hesitate(reason, submitter);
      else await send(submitter, press);
    } finally {
      clearTimeout(timer);
      if (press === presses) {
        form.removeAttribute("aria-busy");
        waiting.remove();
      }
    }
  });

  /** @param {string} reason @param {HTMLButtonElement | null} submitter */
  function hesitate(reason, submitter) {
    complain(`Nothing has been handed in. ${reason} `);
    const insist = () => {
      insisting = true;
      form.requestSubmit(submitter?.isConnected ? submitter : null);
      insisting = false;
    };
    complaint.append(button("Send the drawing as it is", insist));
    form.addEventListener("input", () => complaint.querySelector("button") && (complaint.hidden = true), {
      once: true,
    });
  }

  /** An earlier request is left running, since it may be the one that arrives in time. @param {HTMLButtonElement | null} submitter @param {number} press */
  async function send(submitter, press) {
    const sent = valuesOf(form);
    const body = new FormData(form);
    if (submitter?.name) body.set(submitter.name, submitter.value);
    let answer = await fetchPage(form.action, { method: "POST", body, headers: RENEWAL });
    const address = answer?.response.redirected
      ? answer.response.url
      : answer?.response.headers.get("Content-Location");
    if (answer && receiptIn(answer.page) && press >= shown) {
      shown = press;
      answer = await followReceipt(answer.page, showReceipt, () => press === shown);
    }
    if (press < shown || (press < presses && !answer?.response.ok)) return;
    if (!answer) return complain(UNREACHABLE);
    const { response, page } = answer;
    const servedDesk = counterpart(desk, page);
    const served = servedDesk.querySelector("[data-answer]")?.closest("form") ?? null;
    if (!served && NEEDS_ITS_PAGE.includes(response.status)) {
      leaving = true;
      form.requestSubmit(submitter?.isConnected ? submitter : null);
      leaving = false;
      return;
    }
    if (!served && !response.ok) return complain(page.querySelector("main p")?.textContent ?? UNREACHABLE);
    shown = press;
    if (address) history.replaceState(null, "", address);
    if (!served) {
      accepted(null, sent);
      return location.reload();
    }
    const refusal = page.querySelector("main > [role=alert]")?.textContent;
    const resumeTyping = keepTyping(desk, servedDesk);
    renew(form, served, page);
    if (response.ok) accepted(served, sent);
    const isTyping = resumeTyping();
    document.dispatchEvent(new Event("handed-in"));
    await renewed();
    if (refusal) complain(refusal);
    else if (press < presses && form.hasAttribute("aria-busy")) announce(waiting);
    else if (!isTyping) showOutcome(desk);
  }

  /** The answer is safe, so the student may go on, and the last feedback is no longer about it. @param {Element[]} notices */
  function showReceipt(notices) {
    form.removeAttribute("aria-busy");
    waiting.remove();
    desk.querySelectorAll(".outcome > .notice, .outcome > .feedback").forEach((old) => old.remove());
    notices.reverse().forEach((notice) => announce(/** @type {HTMLElement} */ (notice)));
  }

  /** @param {string} message */
  function complain(message) {
    complaint.hidden = false;
    say(complaint, message);
    announce(complaint);
  }

  /** @param {HTMLElement} notice */
  function announce(notice) {
    desk.querySelector(".outcome")?.prepend(notice);
    if (!desk.querySelector(".outcome")) form.append(notice);
    notice.scrollIntoView({ block: "nearest" });
  }
}

/**
 * Carries what is being typed beside the feedback, such as a request for a regrade, into the new page.
 * @param {ParentNode} desk
 * @param {ParentNode} servedDesk
 * @returns {() => boolean} gives the focus back once the new parts are in place; false if it was elsewhere
 */
function keepTyping(desk, servedDesk) {
  /** @type {HTMLTextAreaElement | null} */
  let focused = null;
  for (const old of desk.querySelector(".outcome")?.querySelectorAll("textarea") ?? []) {
    const fresh = servedDesk.querySelector(`.outcome textarea[name="${old.name}"]`);
    if (!fresh || (old.value === "" && old !== document.activeElement)) continue;
    fresh.closest("details")?.toggleAttribute("open", true);
    if (old === document.activeElement) focused = old;
    fresh.replaceWith(old);
  }
  return () => {
    focused?.focus({ preventScroll: true });
    return focused !== null;
  };
}

/** Leaves alone the statement with its open hints, and all that the student has entered. @param {HTMLFormElement} form @param {HTMLFormElement} served @param {Document} page */
function renew(form, served, page) {
  // A parsed page has no scripts, so what it keeps for that case would come alive here.
  page.querySelectorAll("noscript").forEach((part) => part.remove());
  const [desk, servedDesk] = [deskOf(form), deskOf(served)];
  const named = [...desk.querySelectorAll("[data-renewed]")].map((part) => part.getAttribute("data-renewed"));
  for (const selector of [".outcome", ...named.map((name) => `[data-renewed="${name}"]`)]) {
    const part = servedDesk.querySelector(selector);
    if (part) desk.querySelector(selector)?.replaceWith(part);
  }
  // This answer may have opened a part that waited for it.
  for (const waiting of document.querySelectorAll("[data-waiting]")) {
    const now = counterpart(waiting, page);
    if (now instanceof Element) waiting.replaceWith(now);
  }
  // A proof about this answer needs new fields if the automaton has changed.
  for (const proof of document.querySelectorAll("[data-part]:has([data-own-automaton])")) {
    const now = counterpart(proof, page);
    /** @param {ParentNode} part */
    const automaton = (part) => part.querySelector("[data-own-automaton]")?.getAttribute("value");
    if (proof === desk || !(now instanceof Element) || automaton(now) === automaton(proof)) continue;
    const [before, after] = [proof, now].map((part) => part.querySelector("form"));
    // States that keep their names keep what was typed about them.
    if (before && after) fill(after, { ...valuesOf(after), ...valuesOf(before) });
    proof.replaceWith(now);
  }
  /** @param {string} selector @param {(...parts: Element[]) => void} put */
  const exchange = (selector, put) => {
    desk.querySelectorAll(selector).forEach((part) => part.remove());
    put(...servedDesk.querySelectorAll(selector));
  };
  exchange(".answer > .notice", (...parts) => form.before(...parts));
  exchange(".answer > .facts", (...parts) => form.after(...parts));
  exchange(".answer > form > input[name=practice]", (...parts) => form.append(...parts));
  document.querySelectorAll("main > .notice[role]").forEach((part) => part.remove());
  desk.querySelector(".outcome")?.prepend(...page.querySelectorAll("main > [role=status]"));
  if (hiddenValue(form, STATEMENT) !== hiddenValue(served, STATEMENT))
    form.before(html("p", { class: "notice bad", role: "alert" }, REVISED));
  if (!served.querySelector("button[hidden]")) form.querySelector(":scope > button[hidden]")?.remove();
}

/** The focus goes to the feedback, so that a screen reader reads it and Tab leads on to Next. @param {ParentNode} desk */
function showOutcome(desk) {
  const outcome = /** @type {HTMLElement | null} */ (desk.querySelector(".outcome"));
  outcome?.setAttribute("tabindex", "-1");
  outcome?.focus({ preventScroll: true });
  for (const selector of [".findings", ".primary", ".notice"])
    outcome?.querySelector(selector)?.scrollIntoView({ block: "nearest" });
}
