// Buttons with data-post send a request with the session's CSRF token, and report what came of it.
import { refresh } from "./live.js";
import { t, whole } from "./words.js";

const NOTICE_MS = 8000;
const underWay = new Set();
let noticeTimer;

function notify(text) {
  const notice = document.getElementById("notice");
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (notice.textContent = ""), NOTICE_MS);
}

async function outcome(response, done) {
  const body = await response.json();
  if (response.status === 401) return t("Not done. Reload the page and sign in again.", "Nicht ausgeführt. Bitte die Seite neu laden und erneut anmelden.");
  if (!response.ok) return `${t("Not done.", "Nicht ausgeführt.")} ${body.detail}`;
  if ("request" in body) {
    return body.id
      ? t("Reassessment queued.", "Nachrechnung eingereiht.")
      : t("Requested. The reassessment service has not taken it up yet.", "Angefordert. Der Nachrechnungsdienst hat sie noch nicht übernommen.");
  }
  if ("engineer" in body) return t("Signed off.", "Freigegeben.");
  if (response.status === 202) return t("Sent, but not confirmed yet. The alert will show it once it is.", "Gesendet, aber noch nicht bestätigt. Die Meldung zeigt es, sobald es so weit ist.");
  if ("baselineReset" in body) return t(`Baseline reset, in description version ${body.version}.`, `Referenzzustand zurückgesetzt, in Version ${body.version} der Beschreibung.`);
  if ("replayed" in body) return t(`Replayed ${whole(body.replayed)}.`, `${whole(body.replayed)} erneut eingespielt.`);
  return typeof done === "function" ? done(body) : (done ?? t("Done.", "Erledigt."));
}

export function send(url, body, signal) {
  const headers = { "X-CSRF-Token": document.getElementById("page").dataset.csrf };
  return fetch(url, { method: "POST", headers, body, signal });
}

/** Resolves to whether it was done. `then` is a page to go to afterwards; `done` is what to say, or makes it from the answer. */
export async function post(url, { body, then, done }) {
  if (underWay.has(url)) return false;
  underWay.add(url);
  notify(t("Working…", "Wird ausgeführt …"));
  try {
    const response = await send(url, body);
    if (then && (response.ok || response.status === 401)) {
      location.assign(then);
    } else {
      notify(await outcome(response, done));
      refresh();
    }
    return response.ok;
  } catch {
    notify(t("The console did not answer, so this may not have been done.", "Die Konsole hat nicht geantwortet. Es wurde möglicherweise nicht ausgeführt."));
    return false;
  } finally {
    underWay.delete(url);
  }
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-post]");
  if (button) post(button.dataset.post, { then: button.dataset.then, done: button.dataset.done });
});
