// Shows how long an exam has left. Only the server decides whether an answer is in time.
const WARNING_SECONDS = 5 * 60;

const clock = document.querySelector("[data-seconds-left]");
const display = clock?.querySelector("[role=timer]");
const warning = clock?.querySelector("[role=status]");

if (clock && display && warning) {
  // The time left comes from the server, so it does not matter how this computer's clock is set.
  const end = Date.now() - performance.now() + 1000 * Number(clock.getAttribute("data-seconds-left"));
  const tick = () => {
    const left = Math.max(0, Math.floor((end - Date.now()) / 1000));
    display.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")} left`;
    const text = left === 0 ? "Time is up." : left <= WARNING_SECONDS ? "Hand in your answers now." : "";
    if (warning.textContent !== text) warning.textContent = text;
    clock.classList.toggle("bad", text !== "");
  };
  tick();
  setInterval(tick, 500);
}

export {};
