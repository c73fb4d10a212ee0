// Buttons with data-post send a request with the session's CSRF token, and report what came of it.
import { refresh } from "./live.js";

const NOTICE_MS = 8000;
const underWay = new Set();
let noticeTimer;

function notify(text) {
  const notice = document.getElementById("notice");
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (notice.textContent = ""), NOTICE_MS);
}

async function outcome(response) {
  const body = await response.json();
  if (!response.ok) return `Not done. ${body.detail}`;
  if ("request" in body) return body.id ? "Reassessment queued." : "Requested. The reassessment service has not taken it up yet.";
  if ("engineer" in body) return "Signed off.";
  if (response.status === 202) return "Sent, but not confirmed yet. The alert will show it once it is.";
  if ("baselineReset" in body) return `Baseline reset, in description version ${body.version}.`;
  return "replayed" in body ? `Replayed ${body.replayed.toLocaleString("en")}.` : "Acknowledged.";
}

export function send(url, body, signal) {
  const headers = { "X-CSRF-Token": document.getElementById("page").dataset.csrf };
  return fetch(url, { method: "POST", headers, body, signal });
}

/** Resolves to whether it was done. `then` is a page to go to afterwards. */
export async function post(url, { body, then }) {
  if (underWay.has(url)) return false;
  underWay.add(url);
  notify("Working…");
  try {
    const response = await send(url, body);
    if (then && (response.ok || response.status === 401)) {
      location.assign(then);
    } else {
      notify(await outcome(response));
      refresh();
    }
    return response.ok;
  } catch {
    notify("The console did not answer, so this may not have been done.");
    return false;
  } finally {
    underWay.delete(url);
  }
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-post]");
  if (button) post(button.dataset.post, { then: button.dataset.then });
});
