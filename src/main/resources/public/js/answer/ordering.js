// Lets a student put a proof together with buttons. The field with the letters stays what is sent, and can be typed in.

import { button, html, say } from "../editor/dom.js";

/** @param {HTMLInputElement} input */
export function offerOrdering(input) {
  const spare = /** @type {HTMLElement} */ (input.closest(".steps-to-order")?.querySelector("ul"));
  const steps = new Map([...spare.children].map((step) => [step.getAttribute("data-step") ?? "", step]));
  const proof = html("ol", { "aria-label": "Your proof so far" });
  const news = html("p", { class: "visually-hidden", role: "status" });
  spare.before(html("p", { class: "facts" }, "Your proof so far"), proof, html("p", { class: "facts" }, "Other steps"));
  spare.after(news);
  const listed = () => [...new Set(input.value.toUpperCase())].filter((letter) => steps.has(letter));

  /** The focus stays on the button that was pressed, or goes to the nearest one. @param {string} letter @param {number | null} place @param {string} pressed */
  function move(letter, place, pressed) {
    const neighbour = steps.get(letter)?.nextElementSibling ?? steps.get(letter)?.previousElementSibling;
    const letters = listed().filter((other) => other !== letter);
    if (place !== null) letters.splice(place, 0, letter);
    input.value = letters.join(", ");
    input.dispatchEvent(new Event("input", { bubbles: true }));
    say(news, place === null ? `Step ${letter} is taken out.` : `Step ${letter} is line ${place + 1}.`);
    const buttons = [...((pressed === "Add" && neighbour) || steps.get(letter) || spare).querySelectorAll("button")];
    (buttons.find((each) => each.textContent === pressed) ?? buttons.at(0))?.focus();
  }

  /** @param {string} letter @param {string} text @param {string} label @param {number | null} place */
  function control(letter, text, label, place) {
    const element = button(text, () => move(letter, place, text));
    element.setAttribute("aria-label", `${label} step ${letter}`);
    element.classList.add("small");
    return element;
  }

  function show() {
    const letters = listed();
    for (const [letter, step] of steps) {
      const place = letters.indexOf(letter);
      const controls =
        place < 0
          ? [control(letter, "Add", "Add", letters.length)]
          : [
              ...(place > 0 ? [control(letter, "↑", "Move up", place - 1)] : []),
              ...(place < letters.length - 1 ? [control(letter, "↓", "Move down", place + 1)] : []),
              control(letter, "✕", "Take out", null),
            ];
      step.querySelector(".moves")?.remove();
      step.append(html("span", { class: "moves" }, ...controls));
    }
    proof.replaceChildren(...letters.flatMap((letter) => steps.get(letter) ?? []));
    spare.replaceChildren(...[...steps].flatMap(([letter, step]) => (letters.includes(letter) ? [] : [step])));
  }

  input.addEventListener("input", show);
  show();
}
