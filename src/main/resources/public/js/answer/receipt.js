// In a crowd the server stores an answer, replies with a receipt, and has the feedback a little later.

/** @typedef {{ response: Response, page: Document }} Fetched */

const PATIENCE_MS = 120000;

/** Asks for only those parts of a page that handing in can change. */
export const RENEWAL = { "Retrograde-Renewal": "yes" };

/** Null if the server cannot be reached. @param {string} address @param {RequestInit} [options] @returns {Promise<Fetched | null>} */
export async function fetchPage(address, options) {
  try {
    const response = await fetch(address, { ...options, signal: AbortSignal.timeout(PATIENCE_MS) });
    return { response, page: new DOMParser().parseFromString(await response.text(), "text/html") };
  } catch {
    return null;
  }
}

/** The receipt, if that is all that the page has. @param {Document} page */
export function receiptIn(page) {
  return page.querySelector("[data-answer]") ? null : page.querySelector("[data-look-after]");
}

/**
 * Shows the receipt, and asks until the page with the feedback comes. A failure changes nothing, since the answer is safe.
 * @param {Document} page has a receipt
 * @param {(notices: Element[]) => void} show
 * @param {() => boolean} isWanted
 * @returns {Promise<Fetched | null>} null if it is no longer wanted
 */
export async function followReceipt(page, show, isWanted) {
  let receipt = /** @type {Element} */ (receiptIn(page));
  const address = receipt.querySelector("a")?.getAttribute("href") ?? "";
  const remarks = [...page.querySelectorAll("main > [role=status]")];
  receipt.setAttribute("role", "status");
  show([...remarks, receipt]);
  while (isWanted()) {
    await new Promise((resume) => setTimeout(resume, 1000 * Number(receipt.getAttribute("data-look-after"))));
    const later = await fetchPage(address, { headers: RENEWAL });
    if (!later?.response.ok) continue;
    const next = receiptIn(later.page);
    if (next) {
      receipt = next;
    } else if (later.page.querySelector("[data-answer]")) {
      later.page.querySelector("main")?.prepend(...remarks);
      return later;
    }
  }
  return null;
}
