// Switches between the form and the file, and saves only what has been previewed.
import { call } from "./api.js";
import { describe, described } from "./bridge-form.js";
import { reworded } from "./bridge-mistakes.js";
import { clearMistakes, element, showMistakes } from "./mistakes.js";
import { offerZones, proposeId } from "./settings.js";
import { t } from "./words.js";

const byId = (id) => document.getElementById(id);
const form = byId("editor");
const file = byId("file");
const preview = byId("preview");
const stored = JSON.parse(form.dataset.json);
const storedId = stored.id;
const baseVersion = Number(form.dataset.version ?? 0);

let asFile = false;
let fileAtSwitch = "";
let unsaved = false;
let previewed;

const draft = () => (asFile ? file.value : JSON.stringify(described(), null, 2));
const check = (text) => call("POST", "/api/v1/bridge-previews", text);

function showMode(fileWanted) {
  asFile = fileWanted;
  byId("form-mode").hidden = asFile;
  byId("file-mode").hidden = !asFile;
  byId("as-form").ariaPressed = !asFile;
  byId("as-file").ariaPressed = asFile;
  clearMistakes(form);
}

function goToLine(line) {
  const lines = file.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
  file.focus();
  file.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  file.scrollTop = ((line - 3) * file.scrollHeight) / lines.length;
}

function refuse(problem) {
  preview.hidden = true;
  const errors = problem.errors?.map((error) => ({ ...error, message: reworded(error.message, asFile) }));
  showMistakes(form, { ...problem, errors }, ({ line, field, message }) => {
    const what = field ? `${field}: ${message}` : message;
    if (!asFile) return element("p", "", `${t("In the whole file", "In der ganzen Datei")}, ${what}`);
    if (!line) return element("p", "", what);
    const link = Object.assign(element("button", "quiet", `${t("Line", "Zeile")} ${line}, ${what}`), { type: "button" });
    link.addEventListener("click", () => goToLine(line));
    return link;
  });
}

/** Why this draft may not replace what is registered now, if so. */
function conflict({ bridge, presentVersion }) {
  const atId = (message) => ({ errors: [{ field: "id", message }] });
  if (storedId && bridge.id !== storedId) return atId(t("cannot be changed", "lässt sich nicht ändern"));
  if (presentVersion === baseVersion) return undefined;
  if (!storedId) return atId(t("is already in use", "ist schon vergeben"));
  return {
    detail: t(
      `Someone has saved version ${presentVersion} since you opened this page, so your draft cannot be saved. Open the editor in a new tab and make your changes there.`,
      `Seit Sie diese Seite geöffnet haben, wurde Version ${presentVersion} gespeichert. Ihr Entwurf lässt sich deshalb nicht speichern. Öffnen Sie den Editor in einem neuen Tab und übertragen Sie Ihre Änderungen.`,
    ),
  };
}

byId("as-file").addEventListener("click", async () => {
  if (asFile) return;
  // A form with mistakes has no YAML yet. JSON is a bridge file too.
  const { ok, body } = await check(draft());
  file.value = ok ? body.file : unsaved ? draft() : "";
  fileAtSwitch = file.value;
  showMode(true);
});

byId("as-form").addEventListener("click", async () => {
  if (asFile && file.value !== fileAtSwitch) {
    const { ok, body } = await check(file.value);
    if (!ok) return refuse(body);
    if (storedId && body.bridge.id !== storedId) return refuse(conflict(body));
    describe(body.bridge);
  }
  showMode(false);
});

byId("upload").addEventListener("change", async ({ target }) => {
  if (target.files.length === 0) return;
  // The server knows the encodings that people save files in.
  const { ok, body } = await check(target.files[0]);
  file.value = ok ? body.file : await target.files[0].text();
  if (!ok) refuse(body);
});

form.addEventListener("input", () => {
  unsaved = true;
  preview.hidden = true;
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  clearMistakes(form);
  const text = draft();
  const checked = await check(text);
  const problem = checked.ok ? conflict(checked.body) : checked.body;
  if (problem) return refuse(problem);
  const drawn = await call("POST", "/bridge-preview", text);
  if (!drawn.ok) return refuse(drawn.body);
  if (text !== draft()) return;
  previewed = { id: checked.body.bridge.id, text };
  byId("preview-content").replaceChildren(...new DOMParser().parseFromString(drawn.body, "text/html").body.childNodes);
  preview.hidden = false;
  preview.focus();
});

byId("save").addEventListener("click", async ({ target }) => {
  const path = `/bridges/${encodeURIComponent(previewed.id)}`;
  target.disabled = true;
  const { ok, body } = await call("PUT", `/api/v1${path}`, previewed.text, storedId ? { "If-Match": `"${baseVersion}"` } : { "If-None-Match": "*" });
  target.disabled = false;
  if (!ok) return refuse(body);
  unsaved = false;
  location.assign(path);
});

addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

offerZones(form);
describe(storedId ? stored : { timeZone: form.elements.timeZone.value });
proposeId(form);
