// The fields of the selected state or arrow, under the drawing. Each keystroke that makes sense takes effect at once.

import { button, field, html, say } from "./dom.js";
import {
  EPSILON,
  arrowOf,
  exampleLabel,
  hasMatrices,
  hasWeights,
  keyOf,
  lettersOf,
  rename,
  stateOf,
  unitWeight,
} from "./model.js";
import { cleanWeight, parseLabels, showLabels } from "./notation.js";

/** @import { Commands } from "./commands.js" */
/** @import { Label, Model } from "./model.js" */
/** @import { Session } from "./session.js" */

const MAX_LETTER_BUTTONS = 12;

export class Inspector {
  #complaint = html("p", { class: "complaint", role: "alert" });
  #letterButtons = html("span", { class: "letters" });
  #weightHint = html("small");
  #name = this.#field({ class: "name" }, (typed) => this.#rename(typed.trim()));
  #labels = this.#field({ class: "labels" }, (typed) =>
    this.#relabel(parseLabels(typed, this.#session.alphabet, unitWeight(this.#session.model)), typed),
  );
  #guide = html("p", { class: "guide" });
  /** The field whose own keystroke is being applied, and which must be left as it was typed. @type {HTMLInputElement | null} */
  #typingIn = null;
  #shown = "";
  #session;
  #leave;
  #roles;
  #statePanel;
  #arrowPanel;
  #groupPanel;
  #groupSize = html("span");
  #unbend;

  /** @param {Session} session @param {Commands} commands @param {() => void} leave gives the focus back to the drawing */
  constructor(session, commands, leave) {
    this.#session = session;
    this.#leave = leave;
    this.#roles = [this.#role("initial", "Initial", commands), this.#role("accepting", "Final", commands)];
    this.#statePanel = html(
      "div",
      { role: "group", "aria-label": "Selected state" },
      html("label", {}, "State ", this.#name),
      ...this.#roles.map((role) => role.element),
      button("Arrow", () => commands.startArrow()),
      button("Loop", () => commands.loop()),
      button("Delete", () => commands.remove()),
    );
    this.#groupPanel = html(
      "div",
      { role: "group", "aria-label": "Selected states" },
      this.#groupSize,
      button("Delete", () => commands.remove()),
    );
    this.#unbend = button("Unbend", () => commands.bend(undefined));
    this.#arrowPanel = html(
      "div",
      { role: "group", "aria-label": "Selected arrow" },
      html("label", {}, "Letters ", this.#labels),
      this.#letterButtons,
      this.#weightHint,
      this.#unbend,
      button("Delete", () => commands.remove()),
    );
    this.element = html(
      "div",
      { class: "inspector" },
      this.#statePanel,
      this.#arrowPanel,
      this.#groupPanel,
      this.#guide,
      this.#complaint,
    );
    this.element.addEventListener("keydown", (event) => event.key === "Escape" && leave());
    session.addEventListener("change", () => this.#refresh());
  }

  focus() {
    const input = this.#statePanel.hidden ? this.#labels : this.#name;
    input.focus({ preventScroll: true });
    input.select();
  }

  #refresh() {
    const { model, selection, source, editable } = this.#session;
    const count = editable && source === null ? this.#session.chosenStates.length : 0;
    const isGroup = count > (selection ? 1 : 0);
    const active = editable && source === null && !isGroup ? selection : null;
    this.#groupPanel.hidden = !isGroup;
    say(
      this.#groupSize,
      count === 1 ? "1 state is selected." : `${count} states are selected. Drag one to move them all.`,
    );
    const [state, arrow] = [stateOf(model, active), arrowOf(model, active)];
    this.#statePanel.hidden = !state;
    this.#arrowPanel.hidden = !arrow;
    this.#guide.hidden = Boolean(state || arrow) || isGroup;
    this.#unbend.hidden = arrow?.bend === undefined;
    say(this.#guide, this.#guidance());
    // A report from the server changes nothing here, and must not disturb what is being typed.
    const showing = JSON.stringify([keyOf(active), state, arrow, model.weights]);
    if (showing === this.#shown) return;
    this.#shown = showing;
    say(this.#complaint, arrow?.refused?.reason ?? "");
    this.#fill(this.#name, state?.name ?? "");
    this.#fill(this.#labels, arrow?.refused?.typed ?? showLabels(arrow?.labels ?? []));
    for (const { role, box, weight } of this.#roles) {
      box.checked = Boolean(state && state[role] !== null);
      weight.hidden = !box.checked || !hasWeights(model);
      this.#fill(weight, state?.[role] || unitWeight(model));
    }
    this.element.classList.toggle("long-weights", hasMatrices(model));
    this.#weightHint.hidden = !hasWeights(model);
    say(this.#weightHint, `Weights: ${exampleLabel(model)}`);
    this.#showLetters(model, arrow?.labels ?? []);
  }

  #guidance() {
    const { source, model, editable, checking, report } = this.#session;
    if (!editable) return checking || report ? "" : "The drawing waits until the text can be read.";
    if (source !== null)
      return `Choose where the arrow from ${source} goes. By keyboard: Tab, then Enter. Esc cancels.`;
    if (this.#session.picking) return "Tap states, or drag a box around them.";
    return model.states.length === 0
      ? "Or type it as text, or drop a file here."
      : "Drag one state onto another for an arrow. Click anything to change it.";
  }

  /** @param {Model} model @param {Label[]} labels */
  #showLetters(model, labels) {
    const letters = [...lettersOf(model).slice(0, MAX_LETTER_BUTTONS), ...(model.weights === "B" ? [EPSILON] : [])];
    if ([...this.#letterButtons.children].map((child) => child.textContent).join("\n") !== letters.join("\n")) {
      this.#letterButtons.replaceChildren(...letters.map((letter) => button(letter, () => this.#toggleLetter(letter))));
    }
    letters.forEach((letter, i) =>
      this.#letterButtons.children[i].setAttribute(
        "aria-pressed",
        String(labels.some((label) => label.letter === letter)),
      ),
    );
  }

  /** @param {string} letter */
  #toggleLetter(letter) {
    const labels = arrowOf(this.#session.model, this.#session.selection)?.labels ?? [];
    const others = labels.filter((label) => label.letter !== letter);
    this.#relabel(others.length < labels.length ? others : [...labels, { letter, weight: "" }]);
  }

  /** @param {Label[] | string} labels or what is wrong with them @param {string} typed */
  #relabel(labels, typed = "") {
    const change = typeof labels === "string" ? { refused: { typed, reason: labels } } : { labels, refused: undefined };
    this.#session.edit((model) => void Object.assign(arrowOf(model, this.#session.selection) ?? {}, change), "labels");
  }

  /** @param {string} name */
  #rename(name) {
    const { model, selection } = this.#session;
    const state = stateOf(model, selection);
    if (!state || name === state.name) return;
    if (name === "") return say(this.#complaint, "A state needs a name.");
    if (stateOf(model, { state: name })) return say(this.#complaint, `Another state is called ${name}.`);
    this.#session.edit((copy) => rename(copy, state.name, name), "name");
  }

  /** @param {"initial" | "accepting"} role @param {string} title @param {Commands} commands */
  #role(role, title, commands) {
    const box = html("input", { type: "checkbox" });
    box.addEventListener("change", () => commands.toggle(role));
    box.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
    const weight = this.#field(
      { class: "weight", "aria-label": `${title} weight`, title: `${title} weight` },
      (typed) =>
        this.#session.edit((model) => {
          const state = stateOf(model, this.#session.selection);
          if (state) state[role] = cleanWeight(typed, unitWeight(model));
        }, role),
    );
    return { role, box, weight, element: html("span", {}, html("label", {}, box, title), weight) };
  }

  /** @param {Record<string, string>} attributes @param {(typed: string) => void} apply */
  #field(attributes, apply) {
    const input = field(attributes, () => this.#complaint.textContent || this.#leave());
    input.addEventListener("input", () => {
      say(this.#complaint, "");
      this.#typingIn = input;
      apply(input.value);
      this.#typingIn = null;
    });
    return input;
  }

  /** @param {HTMLInputElement} input @param {string} value */
  #fill(input, value) {
    if (input !== this.#typingIn) input.value = value;
  }
}
