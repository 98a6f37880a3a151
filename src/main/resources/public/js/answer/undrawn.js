// Feedback that arrives in place has links for its drawings, which are fetched when their fold is opened.

import { fetchPage } from "./receipt.js";
import { counterpart, deskOf } from "./values.js";

/** If that fails, the link stays. @param {HTMLFormElement} form */
export function drawWhenOpened(form) {
  const desk = deskOf(form);
  // This event does not bubble.
  desk.addEventListener(
    "toggle",
    async ({ target }) => {
      const link = target instanceof HTMLDetailsElement && target.open && target.querySelector(".undrawn a");
      const feedback = link && link.closest(".feedback");
      const fetched = link && (await fetchPage(link.getAttribute("href") ?? ""));
      if (!feedback || !fetched) return;
      for (const fold of [".place", ".drawn"]) {
        const figure = counterpart(desk, fetched.page).querySelector(`.outcome ${fold} > figure`);
        if (figure) feedback.querySelector(`${fold} > .undrawn`)?.replaceWith(figure);
      }
    },
    { capture: true },
  );
}
