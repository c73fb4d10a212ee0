// Moves an inspection between the form's fields and JSON of an inspection file's shape.
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)$/;

export const form = document.getElementById("inspection-form");
export const cards = [...form.querySelectorAll("[data-bearing]")];
const visit = document.getElementById("visit");
const inputsOf = (part) => [...part.querySelectorAll("[name]")];
const ownPart = (card) => card.querySelector("[data-own]");
const damagesOf = (card) => [...card.querySelectorAll(".damage")];
const typed = (input) => (input.type === "checkbox" ? input.checked : input.value);
const hasEntry = (input) => (input.type === "checkbox" ? input.checked : input.value.trim() !== "");

export const isFilledIn = (part) => inputsOf(part).some(hasEntry);

/** A decimal comma and any kind of dash are understood. Undefined for what is no number. */
export function numberIn(input) {
  const text = input.value.trim().replace(/^[−–]/, "-").replace(",", ".");
  return NUMBER.test(text) ? Number(text) : undefined;
}

export function addDamage(card) {
  const damage = document.getElementById("damage").content.firstElementChild.cloneNode(true);
  card.querySelector("[data-damages]").append(damage);
  return damage;
}

/** Everything as it was typed, mistakes included. */
export function draft() {
  const read = (part) => Object.fromEntries(inputsOf(part).map((input) => [input.name, typed(input)]));
  const bearing = (card) => ({ id: card.dataset.bearing, ...read(ownPart(card)), damage: damagesOf(card).map(read) });
  return { ...read(visit), bearings: cards.filter(isFilledIn).map(bearing) };
}

/** Takes a draft, or a recorded inspection. */
export function fill(inspection) {
  const write = (part, values) => {
    for (const input of inputsOf(part)) {
      if (input.type === "checkbox") input.checked = Boolean(values[input.name]);
      else input.value = values[input.name] ?? "";
    }
  };
  write(visit, inspection);
  for (const card of cards) {
    const bearing = inspection.bearings.find(({ id }) => id === card.dataset.bearing);
    write(ownPart(card), bearing ? { inspected: true, ...bearing } : {});
    damagesOf(card).forEach((damage) => damage.remove());
    bearing?.damage.forEach((damage) => write(addDamage(card), damage));
  }
}

/** The file to send, and the input behind each field path that a refusal may name. */
export function toFile() {
  const inputs = new Map();
  const read = (part, path) => {
    const values = {};
    for (const input of inputsOf(part).filter(({ name }) => name !== "inspected")) {
      inputs.set(path + input.name, input);
      // What is no number goes as text, so that it is refused and not dropped.
      const numeric = "number" in input.dataset || part.matches(".damage") && input.matches("select");
      if (hasEntry(input)) values[input.name] = (numeric ? numberIn(input) : undefined) ?? typed(input);
    }
    return values;
  };
  const bearing = (card, index) => ({
    id: card.dataset.bearing,
    ...read(ownPart(card), `bearings[${index}].`),
    damage: damagesOf(card).filter(isFilledIn).map((damage, at) => read(damage, `bearings[${index}].damage[${at}].`)),
  });
  return { file: { ...read(visit, ""), bearings: cards.filter(isFilledIn).map(bearing) }, inputs };
}
