/** Keeps the second click of a double click from sending a form again, and so from creating something twice. */

document.addEventListener("click", (event) => {
  const button = event.target instanceof Element ? event.target.closest("button") : null;
  if (event.detail > 1 && button?.type === "submit") event.preventDefault();
});

export {};
