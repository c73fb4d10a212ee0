// The editor's form. It changes one field of the description at a time, so all that it does not show stays as it is.
import { fill, numberParts, read, setValue, valueAt } from "./form-values.js";

const LISTS = ["bearings", "sensors"];
const root = document.getElementById("form-mode");
let bridge;

export const described = () => bridge;

/** Shows the fields that apply, and any that has a value. */
function adapt() {
  for (const label of root.querySelectorAll("[data-when]")) {
    const [field, ...values] = label.dataset.when.split(" ");
    const part = label.closest(".part")?.dataset.field;
    const applies = values.includes(valueAt(bridge, part ? `${part}.${field}` : field));
    label.hidden = !applies && label.querySelector("input").value === "";
  }
  document.getElementById("bearing-ids").replaceChildren(...(bridge.bearings ?? []).map(({ id }) => new Option("", id ?? "")));
}

function addPart(list) {
  const parts = document.getElementById(list);
  const part = document.getElementById(`${list}-part`).content.firstElementChild.cloneNode(true);
  part.querySelector("[data-remove]").addEventListener("click", () => {
    bridge[list].splice([...parts.children].indexOf(part), 1);
    part.remove();
    numberParts(parts, list);
    root.dispatchEvent(new Event("input", { bubbles: true }));
    document.getElementById(`add-${list}`).focus();
  });
  parts.append(part);
  return part;
}

export function describe(description) {
  bridge = description;
  for (const list of LISTS) {
    document.getElementById(list).replaceChildren();
    bridge[list]?.forEach(() => addPart(list));
    numberParts(document.getElementById(list), list);
  }
  for (const control of root.querySelectorAll("[name]")) control.value = "";
  fill(root, bridge);
  adapt();
}

for (const type of ["input", "change"]) {
  root.addEventListener(type, ({ target }) => {
    if (target.name) setValue(bridge, target.name, read(target));
    adapt();
  });
}

for (const list of LISTS) {
  document.getElementById(`add-${list}`).addEventListener("click", () => {
    (bridge[list] ??= []).push({});
    const part = addPart(list);
    numberParts(document.getElementById(list), list);
    root.dispatchEvent(new Event("input", { bubbles: true }));
    part.querySelector("input").focus();
  });
}
