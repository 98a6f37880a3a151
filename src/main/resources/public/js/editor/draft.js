// Keeps unsent work in the browser. Where storage is forbidden or full, the editor works without it.

/** @typedef {{ text: string, served: string }} Draft `served` is what the page held when the draft was begun */

/** Each account has drafts of its own, so that the next person at a shared computer is not shown them. @param {string} key */
function slot(key, account = document.body.dataset.account ?? "") {
  return `retrograde:draft:${account}:${key}`;
}

/** A visitor's draft moves into the account, as their progress does, unless that has one. @param {string} key */
function adoptVisitorsDraft(key) {
  const visitors = localStorage.getItem(slot(key, ""));
  if (visitors === null || localStorage.getItem(slot(key)) !== null) return;
  localStorage.setItem(slot(key), visitors);
  localStorage.removeItem(slot(key, ""));
}

/** @param {string | undefined} key @returns {Draft | null} */
export function loadDraft(key) {
  if (!key) return null;
  try {
    adoptVisitorsDraft(key);
    const draft = JSON.parse(localStorage.getItem(slot(key)) ?? "null");
    return typeof draft?.text === "string" ? draft : null;
  } catch {
    return null;
  }
}

/** @param {string | undefined} key @param {Draft} draft @returns {boolean} false if it could not be kept */
export function saveDraft(key, draft) {
  try {
    if (key) localStorage.setItem(slot(key), JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}
