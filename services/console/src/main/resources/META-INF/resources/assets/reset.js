// The form that resets a bearing's baseline.
import { post } from "./actions.js";
import { zoneNamed } from "./zone.js";

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (form.id !== "reset-form") return;
  event.preventDefault();
  const { reason, at } = form.elements;
  const zone = zoneNamed(document.getElementById("series").dataset.zone);
  const body = JSON.stringify({ reason: reason.value, at: at.value ? new Date(zone.instant(at.valueAsNumber)) : undefined });
  if (await post(form.dataset.url, { body })) {
    form.reset();
    form.closest("details").open = false;
  }
});
