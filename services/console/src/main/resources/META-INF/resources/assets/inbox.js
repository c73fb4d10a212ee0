// Acknowledges the ticked alerts, each at the round that its row showed.
import { post } from "./actions.js";
import { t, whole } from "./words.js";

const ticks = () => [...document.querySelectorAll("[data-seen]")];
const ticked = () => ticks().filter((tick) => tick.checked).flatMap((tick) => JSON.parse(tick.dataset.seen));

function update() {
  const button = document.getElementById("acknowledge-ticked");
  if (!button) return;
  const count = ticked().length;
  button.disabled = !count;
  button.lastElementChild.textContent = count ? whole(count) : "";
  document.getElementById("tick-all").checked = ticks().every((tick) => tick.checked);
}

function outcome({ done, pending, changed }) {
  const say = (ids, words) => (ids.length ? `${words}: ${whole(ids.length)}.` : []);
  return [
    say(done, t("Acknowledged", "Quittiert")),
    say(pending, t("Sent, but not confirmed yet", "Gesendet, aber noch nicht bestätigt")),
    say(changed, t("Changed meanwhile, and not acknowledged", "Inzwischen geändert und nicht quittiert")),
  ].flat().join(" ");
}

document.addEventListener("change", ({ target }) => {
  if (target.id === "tick-all") ticks().forEach((tick) => (tick.checked = target.checked));
  update();
});
document.addEventListener("click", ({ target }) => {
  if (!target.closest("#acknowledge-ticked")) return;
  document.getElementById("alerts").focus({ preventScroll: true });
  post("/api/v1/alerts/acknowledge", { body: JSON.stringify({ items: ticked() }), done: outcome });
});
document.addEventListener("redrawn", update);
update();
