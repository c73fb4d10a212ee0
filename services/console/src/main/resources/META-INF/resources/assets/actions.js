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
  if (response.status === 202) return "Sent, but not confirmed yet. The alert will show it once it is.";
  return "replayed" in body ? `Replayed ${body.replayed.toLocaleString("en")}.` : "Acknowledged.";
}

document.addEventListener("click", async ({ target }) => {
  const { post, then } = target.closest("[data-post]")?.dataset ?? {};
  if (!post || underWay.has(post)) return;
  underWay.add(post);
  notify("Working…");
  try {
    const headers = { "X-CSRF-Token": document.getElementById("page").dataset.csrf };
    const response = await fetch(post, { method: "POST", headers });
    if (then && (response.ok || response.status === 401)) return location.assign(then);
    notify(await outcome(response));
    refresh();
  } catch {
    notify("The console did not answer, so this may not have been done.");
  } finally {
    underWay.delete(post);
  }
});
