/** Typesets the formulas that the server wrote plainly. KaTeX is fetched only by pages that have one. */

const KATEX = "../katex/katex.mjs";

/** A line may break after any formula, which would strand the comma that follows it. @param {Element} formula */
function keepPunctuationWith(formula) {
  const next = formula.nextSibling;
  const lastPart = [...formula.querySelectorAll(".katex-html > *")].at(-1);
  if (!(next instanceof Text) || !/^[,.;:?!)]/.test(next.data) || !lastPart) return;
  // The visible formula is hidden from screen readers, so they are left the original.
  const spoken = document.createElement("span");
  spoken.className = "visually-hidden";
  spoken.textContent = next.data[0];
  lastPart.append(next.data[0]);
  next.deleteData(0, 1);
  formula.after(spoken);
}

/** MathML gives no name to a control or a heading, so there the plain formula is read out. @param {Element} formula @param {string} plain */
function nameBy(formula, plain) {
  const spoken = document.createElement("span");
  spoken.className = "visually-hidden";
  spoken.textContent = plain;
  formula.querySelector(".katex-mathml")?.setAttribute("aria-hidden", "true");
  formula.prepend(spoken);
}

/** @param {ParentNode} root */
export async function typeset(root) {
  const formulas = root.querySelectorAll(".math:not(.typeset)");
  if (formulas.length === 0) return;
  const { default: katex } = await import(KATEX);
  for (const formula of formulas) {
    // Another call may have typeset it while KaTeX was being fetched.
    if (formula.classList.contains("typeset")) continue;
    const plain = formula.textContent ?? "";
    const displayMode = formula.classList.contains("displayed");
    katex.render(formula.getAttribute("data-tex"), formula, {
      displayMode,
      throwOnError: false,
      strict: false,
      maxSize: 20,
    });
    if (formula.closest("summary, label, legend, button, a, th, h1, h2, h3, h4")) nameBy(formula, plain);
    if (!displayMode) keepPunctuationWith(formula);
    formula.classList.add("typeset");
  }
}

typeset(document);
