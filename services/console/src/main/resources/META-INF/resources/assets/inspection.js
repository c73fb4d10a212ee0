// The inspection form. Until the console has the inspection, a draft is kept in the browser's storage.
import { send } from "./actions.js";
import { addDamage, cards, draft, fill, form, isFilledIn, numberIn, toFile } from "./inspection-fields.js";
import { t } from "./words.js";

const TIMEOUT_MS = 30000;
const corrected = new URLSearchParams(location.search).get("correct");
const draftKey = `bearingwatch.inspection.v1:${form.dataset.url}:${corrected ?? ""}`;
const part = (id) => document.getElementById(id);
let recorded = [];
let unkept = false;

function keep() {
  try {
    localStorage.setItem(draftKey, JSON.stringify(draft()));
  } catch {
    unkept = true;
  }
  summarise();
}

function kept() {
  try {
    return JSON.parse(localStorage.getItem(draftKey));
  } catch {
    return null;
  }
}

function leave(url) {
  unkept = false;
  if (kept()) localStorage.removeItem(draftKey);
  location.assign(url);
}

function summarise() {
  for (const card of cards) {
    const tag = card.querySelector("[data-progress]");
    tag.hidden = !isFilledIn(card);
    tag.textContent = card.querySelector("[aria-invalid]") ? t("Has a mistake", "Enthält einen Fehler") : t("Entered", "Eingetragen");
  }
  const key = `${part("date").value}-${part("kind").value}`;
  part("replaces").hidden = key === corrected || !recorded.some((each) => each.key === key);
  part("open-recorded").href = `?correct=${key}`;
}

function unmark(input) {
  input.removeAttribute("aria-invalid");
  input.removeAttribute("aria-describedby");
  input.closest(".field")?.querySelector(".failure")?.remove();
}

function say(lines) {
  part("mistakes").replaceChildren(...lines.map((line) => Object.assign(document.createElement("p"), { textContent: line })));
}

function wording(input, message) {
  if (input.value.trim() === "") return t("This is needed.", "Diese Angabe fehlt.");
  if ("number" in input.dataset && numberIn(input) === undefined) return t("Enter a number, such as 12,5 or 12.5.", "Bitte eine Zahl eingeben, etwa 12,5.");
  return t(`${message[0].toUpperCase()}${message.slice(1)}.`, `Diese Angabe ist nicht zulässig (${message}).`);
}

function showMistakes(errors, inputs) {
  const unplaced = [];
  errors.forEach(({ field, message }, index) => {
    const input = inputs.get(field);
    if (!input?.closest(".field")) return unplaced.push(field ? `${field}: ${message}` : message);
    const note = Object.assign(document.createElement("span"), { id: `mistake-${index}`, className: "failure" });
    note.textContent = wording(input, message);
    input.closest(".field").append(note);
    input.setAttribute("aria-invalid", "true");
    input.setAttribute("aria-describedby", note.id);
    input.closest("details")?.setAttribute("open", "");
  });
  const headline = errors.length === 1
    ? t("Not saved: one entry needs correcting.", "Nicht gespeichert: Eine Angabe ist zu korrigieren.")
    : t(`Not saved: ${errors.length} entries need correcting.`, `Nicht gespeichert: ${errors.length} Angaben sind zu korrigieren.`);
  say([headline, ...unplaced]);
  summarise();
  form.querySelector("[aria-invalid]")?.focus();
}

async function save() {
  const { file, inputs } = toFile();
  form.querySelectorAll("[aria-invalid]").forEach(unmark);
  say([]);
  const response = await send(form.dataset.url, JSON.stringify(file), AbortSignal.timeout(TIMEOUT_MS));
  if (response.ok) return leave(form.dataset.then);
  const { errors, detail } = await response.json();
  if (errors) showMistakes(errors, inputs);
  else say([`${t("Not saved.", "Nicht gespeichert.")} ${response.status === 401 ? t("Reload the page and sign in again.", "Bitte die Seite neu laden und erneut anmelden.") : detail} ${t("Your entries are kept.", "Ihre Eingaben bleiben erhalten.")}`]);
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (!part("save")) return;
  part("save").disabled = true;
  await save().catch(() => say([t("The console did not answer. Your entries are kept: save again when you have a connection.", "Die Konsole hat nicht geantwortet. Ihre Eingaben bleiben erhalten: Speichern Sie erneut, sobald Sie Verbindung haben.")]));
  part("save").disabled = false;
});

form.addEventListener("input", ({ target }) => {
  unmark(target);
  keep();
});

// A phone's Go key must not save half an inspection.
form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("input")) event.preventDefault();
});

form.addEventListener("click", ({ target }) => {
  if (target.matches("[data-sign]")) {
    const input = target.nextElementSibling;
    const text = input.value.trim();
    input.value = /^[-−–]/.test(text) ? text.slice(1) : `-${text.replace(/^\+/, "")}`;
    input.focus();
    input.dispatchEvent(new Event("input", { bubbles: true }));
  } else if (target.matches("[data-add-damage]")) {
    addDamage(target.closest("[data-list]")).querySelector("textarea").focus();
  } else if (target.matches("[data-remove-damage]")) {
    const damage = target.closest(".damage");
    if (!isFilledIn(damage) || confirm(t("Remove this damage?", "Diesen Schaden entfernen?"))) damage.remove();
    keep();
  } else if (target.id === "discard" && confirm(t("Discard everything that was typed?", "Alle Eingaben verwerfen?"))) {
    leave(location.pathname + location.search);
  }
});

addEventListener("beforeunload", (event) => unkept && event.preventDefault());

const earlier = kept();
if (earlier) fill(earlier);
part("restored").hidden = !earlier;
summarise();

// A correction must not be typed into, or saved, before what it corrects is in the fields.
form.inert = Boolean(corrected && !earlier);
try {
  recorded = (await (await fetch(form.dataset.url)).json()).items ?? [];
} finally {
  const original = recorded.find(({ key }) => key === corrected)?.inspection;
  if (form.inert && original) fill(original);
  if (form.inert && !original) form.replaceChildren(t("That inspection could not be loaded. Reload the page to try again.", "Diese Prüfung konnte nicht geladen werden. Bitte die Seite neu laden."));
  else summarise();
  form.inert = false;
}
