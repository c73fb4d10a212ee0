// A form with data-action sends its fields as JSON. Local times are taken in its data-zone.
import { post } from "./actions.js";
import { zoneNamed } from "./zone.js";

function valueOf(field) {
  if (field.type !== "datetime-local") return field.value;
  return new Date(zoneNamed(field.form.dataset.zone).instant(field.valueAsNumber));
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.dataset.action) return;
  event.preventDefault();
  const filled = [...form.elements].filter((field) => field.name && field.value);
  const body = JSON.stringify(Object.fromEntries(filled.map((field) => [field.name, valueOf(field)])));
  if (await post(form.dataset.action, { body, done: form.dataset.done })) {
    form.reset();
    form.closest("details")?.removeAttribute("open");
  }
});
