// Moves an inspection between the form's fields and JSON of an inspection file's shape.
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)$/;

export const form = document.getElementById("inspection-form");
export const cards = [...form.querySelectorAll("[data-list]")];
const PLATE = "plate:";
const filledIn = (list) => cards.filter((card) => card.dataset.list === list && isFilledIn(card));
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
  const found = (card) => ({ id: card.dataset.id, ...read(ownPart(card)), damage: damagesOf(card).map(read) });
  return { ...read(visit), bearings: filledIn("bearings").map(found), members: filledIn("members").map(found) };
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
    const found = inspection[card.dataset.list]?.find(({ id }) => id === card.dataset.id);
    const plates = Object.fromEntries((found?.plates ?? []).map(({ id, thicknessMm }) => [PLATE + id, thicknessMm]));
    write(ownPart(card), found ? { inspected: true, ...found, ...plates } : {});
    damagesOf(card).forEach((damage) => damage.remove());
    found?.damage.forEach((damage) => write(addDamage(card), damage));
  }
}

function valueIn(input) {
  if ("yesOrNo" in input.dataset) return input.value === "true";
  // What is no number goes as text, so that it is refused and not dropped.
  return (input.matches("[data-number], .damage select") ? numberIn(input) : undefined) ?? typed(input);
}

/** The file to send, and the input behind each field path that a refusal may name. */
export function toFile() {
  const inputs = new Map();
  const read = (part, path) => {
    const values = {};
    for (const input of inputsOf(part).filter(({ name }) => name !== "inspected")) {
      if (!input.name.startsWith(PLATE)) {
        inputs.set(path + input.name, input);
        if (hasEntry(input)) values[input.name] = valueIn(input);
      } else if (hasEntry(input)) {
        values.plates ??= [];
        inputs.set(`${path}plates[${values.plates.length}].thicknessMm`, input);
        values.plates.push({ id: input.name.slice(PLATE.length), thicknessMm: valueIn(input) });
      }
    }
    return values;
  };
  const list = (name) => filledIn(name).map((card, index) => ({
    id: card.dataset.id,
    ...read(ownPart(card), `${name}[${index}].`),
    damage: damagesOf(card).filter(isFilledIn).map((damage, at) => read(damage, `${name}[${index}].damage[${at}].`)),
  }));
  return { file: { ...read(visit, ""), bearings: list("bearings"), members: list("members") }, inputs };
}
