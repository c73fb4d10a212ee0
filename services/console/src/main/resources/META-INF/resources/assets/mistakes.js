// Shows a problem document in a form: each mistake at its field, and the rest above the buttons.
import { t } from "./words.js";

export const element = (tag, className, textContent) => Object.assign(document.createElement(tag), { className, textContent });

export function clearMistakes(form) {
  form.querySelectorAll(".mistake").forEach((note) => note.remove());
  for (const control of form.querySelectorAll("[aria-invalid]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  }
  form.querySelector(".mistakes").replaceChildren();
}

/** The field itself, the list that it is an entry of, or the first field of its group. */
function placeOf(form, field) {
  const shown = [...form.querySelectorAll("[data-field], [name]:enabled")].filter((each) => !each.closest("[hidden]"));
  const pathOf = (each) => each.dataset.field ?? each.name;
  return (
    shown.find((each) => pathOf(each) === field) ??
    shown.find((each) => pathOf(each) === field.replace(/\[\d+]$/, "")) ??
    shown.find((each) => pathOf(each).startsWith(`${field}.`))
  );
}

/** `unplaced` makes the element for a mistake that has no control. */
export function showMistakes(form, problem, unplaced = ({ field, message }) => element("p", "", `${field}: ${message}`)) {
  clearMistakes(form);
  const errors = problem.errors ?? [];
  const summary = form.querySelector(".mistakes");
  summary.append(element("p", "", errors.length ? t("Nothing was saved. Please correct:", "Nichts gespeichert. Bitte korrigieren:") : (problem.detail ?? t("That failed.", "Das ist fehlgeschlagen."))));
  errors.forEach((error, index) => {
    const place = placeOf(form, error.field);
    if (!place) return summary.append(unplaced(error));
    const note = Object.assign(element("span", "mistake", error.message), { id: `mistake-${index}` });
    const control = place.matches("input, select, textarea") ? place : (place.querySelector("input, select") ?? place);
    const label = place.closest("label");
    (label ?? place).append(note);
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-errormessage", note.id);
    place.closest("details")?.setAttribute("open", "");
    const names = [place.closest("fieldset")?.querySelector("legend"), label?.firstChild].filter(Boolean).map((each) => each.textContent.trim());
    summary.append(element("p", "", `${names.join(", ")}: ${error.message}`));
  });
  (form.querySelector("[aria-invalid]") ?? Object.assign(summary, { tabIndex: -1 })).focus();
}
