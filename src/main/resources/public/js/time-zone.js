/** Proposes the browser's own time zone for a new course. */

const select = document.querySelector("select[data-guess-zone]");
const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (select instanceof HTMLSelectElement && [...select.options].some((option) => option.value === zone)) {
  select.value = zone;
}

export {};
