/** Shows a list of steps one at a time, and lets a checked question be answered by tapping a state. */

/** @param {string} label @param {() => void} action */
function button(label, action) {
  const made = document.createElement("button");
  made.type = "button";
  made.className = "small";
  made.textContent = label;
  made.addEventListener("click", action);
  return made;
}

/** @param {Element} holder */
function stepThrough(holder) {
  const steps = [...holder.querySelectorAll(":scope > ol > li")];
  if (steps.length < 2) return;
  const place = document.createElement("span");
  const back = button("Back", () => show(current - 1));
  const next = button("Next step", () => show((current + 1) % steps.length));
  let current = 0;

  /** @param {number} index */
  function show(index) {
    current = Math.max(0, index);
    steps.forEach((step, at) => step.toggleAttribute("hidden", at !== current));
    place.textContent = `Step ${current + 1} of ${steps.length}`;
    back.setAttribute("aria-disabled", String(current === 0));
    next.textContent = current === steps.length - 1 ? "Start again" : "Next step";
  }

  const controls = document.createElement("div");
  controls.className = "step-controls";
  controls.append(back, next, place);
  holder.prepend(controls);
  holder.querySelector("ol")?.setAttribute("aria-live", "polite");
  show(0);
}

/** @param {Element} question */
function answerByTapping(question) {
  question.classList.add("live");
  const options = [...question.querySelectorAll(".options > details")];
  for (const option of options) {
    option.addEventListener("toggle", () => {
      if (!option.hasAttribute("open")) return;
      options.filter((other) => other !== option).forEach((other) => other.removeAttribute("open"));
    });
  }
  for (const state of question.querySelectorAll("svg [data-state]")) {
    const option = options.find((each) => each.getAttribute("data-choice") === state.getAttribute("data-state"));
    if (!option) continue;
    state.classList.add("tappable");
    state.addEventListener("click", () => option.setAttribute("open", ""));
    option.addEventListener("toggle", () => state.classList.toggle("marked", option.hasAttribute("open")));
  }
}

/** Also for what a script has put into the page later. @param {ParentNode} root */
export function bringToLife(root) {
  root.querySelectorAll(".steps:not(:has(> .step-controls))").forEach(stepThrough);
  root.querySelectorAll(".check:not(.live)").forEach(answerByTapping);
}
