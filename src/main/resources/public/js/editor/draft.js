// Keeps unsent work in the browser. Where storage is forbidden or full, the editor works without it.

/** @typedef {{ text: string, served: string }} Draft `served` is what the page held when the draft was begun */

/** @param {string | undefined} key @returns {Draft | null} */
export function loadDraft(key) {
  try {
    const draft = key ? JSON.parse(localStorage.getItem(`retrograde:draft:${key}`) ?? "null") : null;
    return typeof draft?.text === "string" ? draft : null;
  } catch {
    return null;
  }
}

/** @param {string | undefined} key @param {Draft} draft @returns {boolean} false if it could not be kept */
export function saveDraft(key, draft) {
  try {
    if (key) localStorage.setItem(`retrograde:draft:${key}`, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}
