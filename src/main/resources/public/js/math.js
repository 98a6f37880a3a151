/** Typesets the formulas that the server left as TeX. KaTeX is fetched only by pages that have one. */

const KATEX = "/katex/katex.mjs";

/** @param {ParentNode} root */
export async function typeset(root) {
  const formulas = root.querySelectorAll(".math:not(.typeset)");
  if (formulas.length === 0) return;
  const { default: katex } = await import(KATEX);
  for (const formula of formulas) {
    const displayMode = formula.classList.contains("displayed");
    katex.render(formula.textContent, formula, { displayMode, throwOnError: false, strict: false, maxSize: 20 });
    formula.classList.add("typeset");
  }
}

typeset(document);
