// Keeps what is entered in a form until it is handed in. Each tab writes a draft of its own, and offers the others.

import { button, html, say } from "../editor/dom.js";
import { DraftStore, attempt } from "./draft-store.js";
import { fill, gist, hiddenValue, servedValuesOf, substance, valuesOf } from "./values.js";

/** @import { Draft } from "./draft-store.js" */

const TAB = "retrograde:tab";
const KEPT = {
  server: "Draft saved",
  browser: "Draft saved in this browser",
  nowhere: "This browser cannot keep a draft",
};

const freshName = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** @param {Draft} draft */
const timeOf = ({ savedAt }) =>
  savedAt ? new Date(savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "medium" }) : "an earlier visit";

export class Drafts {
  #offers = html("div", { class: "drafts" });
  #status = html("small", { class: "draft-status" });
  /** @type {string} */
  #tab;
  /** Each part of a page has a name of its own for the tab. */
  #slot;
  #saved;
  /** The drafts that are not on screen. @type {Draft[]} */
  #others;
  /** Another tab's draft that this page began from, until this tab has saved its own. @type {Draft | undefined} */
  #continued;
  #form;
  #store;

  /** @param {HTMLFormElement} form @param {string} key */
  constructor(form, key) {
    this.#form = form;
    this.#slot = TAB + (form.closest("[data-part]")?.getAttribute("data-part") ?? "");
    this.#tab = attempt(() => sessionStorage.getItem(this.#slot)) ?? freshName();
    this.#store = new DraftStore(form, key, (where) => say(this.#status, KEPT[where]));
    this.#nameTheTab();
    const shows = form.querySelector("[data-answer]")?.getAttribute("data-shows") ?? "ANSWER";
    const served = this.#served();
    const given = gist(servedValuesOf(form));
    const all = this.#store.all(served);
    // A draft that has been handed in must not come back over an attempt that is reopened later.
    const spent = all.filter((draft) => shows === "ANSWER" && gist(draft.fields) === given);
    spent.forEach(({ tab }) => this.#store.discard(tab));
    this.#others = all.filter((draft) => !spent.includes(draft) && gist(draft.fields) !== "");
    const fitting = this.#others.filter((draft) => shows !== "SENT" && ["", draft.basis].includes(this.#basis()));
    // What was typed before the scripts arrived stays. It carries a draft on only if the page showed that draft.
    const entered = gist(valuesOf(form));
    const isEdited = entered !== given;
    const resumable = fitting.filter(({ fields }) => !isEdited || [given, entered].includes(gist(fields)));
    const resumed = resumable.find(({ tab }) => tab === this.#tab) ?? resumable.at(0);
    if (resumed && !isEdited) fill(form, resumed.fields);
    // This tab's earlier draft is only offered, and so must not be written over.
    if (resumed?.tab !== this.#tab && this.#others.some(({ tab }) => tab === this.#tab)) this.#tab = freshName();
    this.#others = this.#others.filter((draft) => draft !== resumed);
    this.#saved = gist(valuesOf(form));
    this.#continued = resumed?.tab === this.#tab ? undefined : resumed;
    this.#store.hold(this.#tab);
    if (isEdited) this.#save();
    else if (resumed && !served.some(({ fields }) => gist(fields) === this.#saved)) this.#store.save(resumed);

    const actions = form.querySelector(".actions");
    actions?.append(this.#status);
    if (actions) actions.after(this.#offers);
    else form.append(this.#offers);
    this.#showOffers();
    // The editor's own fields send input too, without changing the answer.
    form.addEventListener("input", ({ target }) => {
      if (target instanceof Element && target.matches("[data-editor], [data-written], [name^='answer.']")) this.#save();
    });
  }

  /** @param {boolean} complete whether the server now has all that the form holds */
  handedIn(complete) {
    if (!complete) return this.#save();
    const same = this.#store.all(this.#served()).filter(({ fields }) => gist(fields) === this.#saved);
    new Set([this.#tab, ...same.map(({ tab }) => tab)]).forEach((tab) => this.#store.discard(tab));
    say(this.#status, "");
  }

  /** A duplicated tab inherits session storage, so the name is in there only while no page is using it. */
  #nameTheTab() {
    const take = () => attempt(() => sessionStorage.removeItem(this.#slot));
    take();
    addEventListener("pageshow", take);
    addEventListener("pagehide", () => attempt(() => sessionStorage.setItem(this.#slot, this.#tab)));
  }

  /** @returns {Draft[]} those that the server had when it last rendered the form */
  #served() {
    return JSON.parse(this.#form.querySelector("[data-answer]")?.getAttribute("data-drafts") ?? "[]");
  }

  #basis() {
    const box = /** @type {HTMLTextAreaElement | null} */ (this.#form.querySelector("textarea[data-draft-key]"));
    return box ? box.defaultValue.trim() : hiddenValue(this.#form, "draft-basis");
  }

  #present() {
    return { tab: this.#tab, basis: this.#basis(), fields: valuesOf(this.#form), savedAt: Date.now() };
  }

  #save() {
    this.#saved = gist(valuesOf(this.#form));
    this.#store.hold(this.#tab);
    this.#store.save(this.#present());
    if (this.#continued) void this.#store.supersede(this.#continued);
    this.#continued = undefined;
  }

  /** What the form holds changes places with the draft, so that restoring loses nothing. @param {Draft} draft */
  #restore(draft) {
    const present = this.#present();
    this.#others = this.#others.filter((other) => other !== draft);
    if (gist(present.fields) !== "") {
      this.#store.save(present);
      this.#others.unshift(present);
    }
    this.#tab = freshName();
    fill(this.#form, draft.fields);
    this.#save();
    this.#showOffers();
  }

  /** @param {Draft} draft */
  #discard(draft) {
    const copies = this.#others.filter(({ fields }) => substance(fields) === substance(draft.fields));
    copies.forEach(({ tab }) => this.#store.discard(tab));
    this.#others = this.#others.filter((other) => !copies.includes(other));
    this.#showOffers();
  }

  /** One line offers them all. Drafts that differ only in where the states lie count as one. */
  #showOffers() {
    const seen = new Set([substance(valuesOf(this.#form))]);
    const offered = this.#others.filter(({ fields }) => !seen.has(substance(fields)) && seen.add(substance(fields)));
    this.#offers.hidden = offered.length === 0;
    if (offered.length === 0) return this.#offers.replaceChildren();
    const choice = html(
      "select",
      { "aria-label": "Draft" },
      ...offered.map((draft, i) => html("option", {}, `${i + 1}. ${timeOf(draft)}`)),
    );
    const lead =
      offered.length === 1
        ? [`You have a different draft from ${timeOf(offered[0])}. `]
        : [`You have ${offered.length} different drafts. `, choice];
    this.#offers.replaceChildren(
      html(
        "p",
        {},
        ...lead,
        button("Restore the draft", () => this.#restore(offered[choice.selectedIndex])),
        button("Discard it", () => this.#discard(offered[choice.selectedIndex])),
      ),
    );
  }
}
