// Lets a student who claims that no automaton exists watch their witness run on their own drawing.

import { button, html, say } from "../editor/dom.js";

const MAX_POWER = 20;

/** @param {HTMLFormElement} form @param {{ hasAutomaton: () => boolean, play: (word: string) => void }} editor */
export function offerToWatch(form, editor) {
  for (const radio of form.querySelectorAll(".ways-out input"))
    radio.addEventListener(
      "keydown",
      (event) => /** @type {KeyboardEvent} */ (event).key === "Enter" && event.preventDefault(),
    );
  if (!form.querySelector("[name='answer.u']")) return;
  const power = html("input", { type: "number", min: 0, max: MAX_POWER, value: 2 });
  const advice = html("small", { role: "status" });
  const letters = form.querySelector("textarea")?.dataset.alphabet?.split(", ") ?? [];
  /** @param {string} name */
  const word = (name) => {
    const typed = String(new FormData(form).get(`answer.${name}`) ?? "").trim();
    return /^(ε|ϵ|λ|eps|epsilon|lambda|"")$/i.test(typed) && !letters.includes(typed) ? "" : typed;
  };
  const times = () => Math.max(0, Math.min(MAX_POWER, Math.floor(Number(power.value))));
  /** @param {string} label @param {string} argument @param {string[]} parts */
  const watch = (label, argument, ...parts) => {
    const element = button(`Watch ${label} run`, () => {
      say(advice, editor.hasAutomaton() ? "" : "First draw any automaton for the language below, reversible or not.");
      const words = parts.flatMap((name) => Array("uv".includes(name) ? times() : 1).fill(word(name)));
      if (editor.hasAutomaton()) editor.play(words.filter(Boolean).join(" "));
    });
    element.dataset.argument = argument;
    return element;
  };
  // A number that is out of range must not keep the form from being sent.
  power.setAttribute("form", "none");
  form
    .querySelector(".claim .row")
    ?.append(
      ...(form.querySelector("[name='answer.x']") ? [watch("x·uᵏ·y", "loop", "x", "u", "y")] : []),
      watch("uᵏ·vᵏ", "order", "u", "v"),
      watch("vᵏ·uᵏ", "order", "v", "u"),
      html("label", { class: "power" }, "with k = ", power),
      advice,
    );
}
