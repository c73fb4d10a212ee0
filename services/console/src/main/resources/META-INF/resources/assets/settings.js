// The forms and buttons of accounts, tokens, receivers and routes.
import { call } from "./api.js";
import { collect, offer } from "./form-values.js";
import { holdRefresh, refresh } from "./live.js";
import { clearMistakes, element, showMistakes } from "./mistakes.js";
import { t } from "./words.js";

const DAY_MS = 86_400_000;

/** `request` gets the form's values, and `done` the answer's body. */
function onSubmit(form, request, done) {
  let busy = false;
  form?.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (busy) return;
    busy = true;
    clearMistakes(form);
    const answer = await request(collect(form));
    busy = false;
    if (answer.ok) done(answer.body);
    else showMistakes(form, answer.body);
  });
}

/** Proposes an id from the name, until one is typed. */
export function proposeId(form) {
  const { id, name } = form.elements;
  let proposed = "";
  name.addEventListener("input", () => {
    if (id.value !== proposed) return;
    const plain = name.value.toLowerCase().replace(/[äöüß]/g, (letter) => ({ ä: "ae", ö: "oe", ü: "ue", ß: "ss" })[letter]);
    id.value = proposed = plain.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 64).replace(/^-|-$/g, "");
    id.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

/** Offers the known zones, and proposes the browser's own for something new. */
export function offerZones(form) {
  const control = form.querySelector("[data-zone]");
  const zones = Object.assign(document.createElement("datalist"), { id: "zones" });
  zones.append(...Intl.supportedValuesOf("timeZone").map((zone) => new Option("", zone)));
  form.append(zones);
  control.setAttribute("list", zones.id);
  if ("fresh" in form.dataset) control.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
}

const record = document.querySelector("form[data-put]");
onSubmit(
  record,
  (values) => call("PUT", record.dataset.put + encodeURIComponent(values.id), JSON.stringify(values), "fresh" in record.dataset ? { "If-None-Match": "*" } : {}),
  () => location.assign(record.dataset.then),
);

const passwords = document.getElementById("password-form");
onSubmit(
  passwords,
  ({ again, ...values }) =>
    again === values.password
      ? holdRefresh(call("PUT", "/api/v1/me/password", JSON.stringify(values)))
      : { ok: false, body: { errors: [{ field: "again", message: t("differs from the new password", "weicht vom neuen Passwort ab") }] } },
  () => {
    passwords.reset();
    document.getElementById("password-changed").textContent = t("Your password is changed.", "Ihr Passwort ist geändert.");
    refresh();
  },
);

const tokens = document.getElementById("token-form");
onSubmit(
  tokens,
  ({ expiresAt: days, ...values }) => call("POST", "/api/v1/tokens", JSON.stringify({ ...values, expiresAt: days && new Date(Date.now() + days * DAY_MS) })),
  ({ token }) => {
    const shown = document.querySelector("#new-token textarea");
    shown.parentElement.hidden = false;
    shown.value = token;
    shown.focus();
    shown.select();
    refresh();
  },
);
if (tokens) {
  const { role, bridge, expiresAt } = tokens.elements;
  const adapt = () => {
    offer(bridge.closest("label"), role.value === "");
    // A logger whose token runs out falls silent.
    expiresAt.value = role.value === "" ? "" : "365";
  };
  role.addEventListener("change", adapt);
  adapt();
}

const resultLine = ({ name, delivered, error }) =>
  delivered ? element("p", "", `✓ ${name}: ${t("delivered", "zugestellt")}`) : element("p", "failure", `✗ ${name}: ${error}`);

function request({ test, restore, seen, delete: remove }) {
  if (restore) return call("POST", restore, undefined, { "If-Match": `"${seen}"` });
  return test ? call("POST", test) : call("DELETE", remove);
}

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-test], [data-delete], [data-restore]");
  if (!button || (button.dataset.question && !confirm(button.dataset.question))) return;
  const outcome = button.closest("li").querySelector(".outcome");
  if (outcome.ariaBusy === "true") return;
  outcome.ariaBusy = "true";
  outcome.replaceChildren(element("p", "muted", t("Working…", "Läuft …")));
  const { ok, body } = await request(button.dataset);
  outcome.replaceChildren(...(ok ? (body.items ?? []).map(resultLine) : [element("p", "failure", body.detail)]));
  outcome.ariaBusy = "false";
  refresh();
});
