// The steps of a route. The first is told at once, and cannot be removed.
import { fill, numberParts, offer } from "./form-values.js";
import { offerZones, proposeId } from "./settings.js";

const form = document.getElementById("route-form");
const steps = document.getElementById("steps");
const add = document.getElementById("add-step");
const stored = JSON.parse(form.dataset.json);

function addStep() {
  const step = document.getElementById("step").content.firstElementChild.cloneNode(true);
  const remove = step.querySelector("[data-remove]");
  remove.hidden = steps.children.length === 0;
  offer(step.querySelector(".field"), !remove.hidden);
  remove.addEventListener("click", () => {
    step.remove();
    numberParts(steps, "steps");
    add.focus();
  });
  steps.append(step);
  numberParts(steps, "steps");
  return step;
}

stored.steps.forEach(addStep);
fill(form, { ...stored, digestAt: stored.digestAt.slice(0, 5) });
proposeId(form);
offerZones(form);
add.addEventListener("click", () => addStep().querySelector("input").focus());
