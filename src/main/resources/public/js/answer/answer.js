// The form for an answer: its drafts, handing it in, and how its feedback goes with the editor.

import { html } from "../editor/dom.js";
import { typeset } from "../math.js";
import { watchForChanges } from "./changed.js";
import { offerToWatch } from "./claim.js";
import { Drafts } from "./drafts.js";
import { handInInPlace } from "./in-place.js";
import { drawWhenOpened } from "./undrawn.js";
import { prepareWritten } from "./written.js";
import { deskOf, gist, hiddenValue, valuesOf } from "./values.js";

/** @typedef {{ hasAutomaton: () => boolean, play: (word: string) => void, doubt: () => Promise<string> }} Editor */

/**
 * Brings a draft back at once, so that an editor starts from it. The rest waits for that editor.
 * @param {HTMLFormElement} form
 * @returns {(editor: Editor | undefined, enhance: () => Promise<void>) => void}
 */
export function prepareAnswer(form) {
  const key = hiddenValue(form, "draft-key");
  const box = form.querySelector("textarea");
  /** @param {HTMLFormElement} served */
  const gradedIn = (served) =>
    served.querySelector("[data-shows=DRAFT]") ? null : served.querySelector("textarea")?.defaultValue;
  let graded = gradedIn(form);
  const changes = watchForChanges(form);
  const drafts = key ? new Drafts(form, key) : null;
  const obstacle = box?.matches("[data-written]") ? prepareWritten(form, box) : async () => "";

  /** The drawing under the feedback is left out while the editor shows the same answer, and is folded otherwise. */
  function foldDrawing() {
    const drawn = deskOf(form).querySelector(".outcome .feedback > .drawn:has(> figure)");
    if (box && drawn) {
      const fold = html("details", { class: "graded" }, html("summary", {}, "The answer that was graded"));
      drawn.replaceWith(fold);
      fold.append(drawn);
    }
    deskOf(form)
      .querySelector(".outcome .graded")
      ?.toggleAttribute("hidden", box?.value.trim() === graded?.trim());
  }

  return (editor, enhance) => {
    if (editor && form.querySelector(".claim")) offerToWatch(form, editor);
    foldDrawing();
    changes.refresh();
    box?.addEventListener("input", foldDrawing);
    drawWhenOpened(form);
    handInInPlace(form, {
      obstacle,
      doubt: async () => (await editor?.doubt()) ?? "",
      accepted: (served, sent) => {
        if (served) changes.handedIn(served, sent);
        graded = served && gradedIn(served);
        drafts?.handedIn(!served || gist(valuesOf(served)) === gist(valuesOf(form)));
      },
      renewed: async () => {
        foldDrawing();
        changes.refresh();
        await Promise.all([typeset(document), enhance()]);
      },
    });
  };
}
