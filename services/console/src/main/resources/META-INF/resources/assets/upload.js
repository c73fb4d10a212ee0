// The upload page. The console keeps nothing between requests, so the preview and the import each send the files.
import { language, t, whole } from "./words.js";

const part = (id) => document.getElementById(id);
const [picker, drop, outcome, working, chosen] = ["files", "drop", "outcome", "working", "chosen"].map(part);
const bar = working.querySelector("progress");
const mostBytes = Number(part("uploader").dataset.mostBytes);

let files = [];
/** The answers so far, as query parameter and value, with the words that the page had for each. */
let answers = [];
let running = null;

function refuse(reason) {
  outcome.replaceChildren(Object.assign(document.createElement("p"), { className: "refusal", role: "alert", textContent: reason }));
}

function showProgress(stage, share) {
  if (part("stage").textContent !== stage) part("stage").textContent = stage;
  if (share === undefined) bar.removeAttribute("value");
  else bar.value = share;
}

function finish(request) {
  running = null;
  working.hidden = true;
  picker.disabled = part("choose-again").disabled = false;
  if (request.status === 200) {
    outcome.innerHTML = request.responseText;
  } else if (request.status === 401 || request.status === 403) {
    refuse(t("Your sign-in no longer allows this. Reload the page.", "Ihre Anmeldung erlaubt das nicht mehr. Laden Sie die Seite neu."));
  } else {
    refuse(t(
      "The upload broke off, or a file has changed meanwhile. Choose the files again: importing twice doubles nothing.",
      "Der Upload ist abgebrochen, oder eine Datei hat sich inzwischen geändert. Wählen Sie die Dateien neu: Ein zweiter Import verdoppelt nichts.",
    ));
  }
  outcome.focus();
}

// Unlike fetch, XMLHttpRequest tells how much has been sent.
function send(preview) {
  running?.abort();
  outcome.replaceChildren();
  chosen.hidden = answers.length === 0;
  chosen.firstElementChild.textContent = `${t("Your choice", "Ihre Wahl")}: ${answers.map((answer) => answer.words).join("; ")}.`;
  const body = new Blob(files.flatMap((file) => [`${file.size} ${encodeURIComponent(file.name)}\n`, file]));
  if (body.size > mostBytes) {
    working.hidden = true;
    const most = whole(mostBytes / 2 ** 20);
    return refuse(t(`An upload takes at most ${most} MiB. Send fewer files, or pack them with gzip.`, `Ein Upload fasst höchstens ${most} MiB. Senden Sie weniger Dateien, oder packen Sie sie mit gzip.`));
  }
  const query = new URLSearchParams({ preview, lang: language, ...Object.fromEntries(answers.map((answer) => [answer.name, answer.value])) });
  const sending = t("Sending the files…", "Dateien werden gesendet …");
  const request = (running = new XMLHttpRequest());
  request.open("POST", `${location.pathname}?${query}`);
  request.setRequestHeader("X-CSRF-Token", part("page").dataset.csrf);
  request.upload.onprogress = (event) => showProgress(sending, event.loaded / body.size);
  request.upload.onload = () => showProgress(preview ? t("Reading…", "Wird gelesen …") : t("Importing…", "Wird importiert …"));
  request.onload = request.onerror = () => finish(request);
  picker.disabled = part("choose-again").disabled = !preview;
  working.hidden = false;
  showProgress(sending, 0);
  request.send(body);
}

function start(picked) {
  if (picked.length === 0 || picker.disabled) return;
  files = [...picked];
  answers = [];
  send(true);
}

picker.addEventListener("change", () => {
  start(picker.files);
  // So that the same file can be picked again.
  picker.value = "";
});
part("choose-again").addEventListener("click", () => start(files));

// Anywhere on the page, or a near miss would open the file in its place.
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  drop.classList.add("over");
});
document.addEventListener("dragleave", () => drop.classList.remove("over"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  drop.classList.remove("over");
  start(event.dataTransfer.files);
});

outcome.addEventListener("submit", (event) => {
  event.preventDefault();
  const input = event.target.querySelector("input:checked, input[list]");
  const words = input.closest("label")?.textContent.trim() ?? input.value;
  answers = [...answers.filter((answer) => answer.name !== input.name), { name: input.name, value: input.value, words }];
  send(true);
});
outcome.addEventListener("click", (event) => {
  if (event.target.id === "import") send(false);
  if (event.target.id === "retry") send(true);
});
