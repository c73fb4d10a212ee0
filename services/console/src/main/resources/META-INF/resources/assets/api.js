// Calls the API in the page's session and language.
import { language, t } from "./words.js";

/** Never rejects: a failure has `ok` false and a problem document as its `body`. */
export async function call(method, url, body, headers = {}) {
  try {
    const csrf = document.getElementById("page").dataset.csrf;
    const response = await fetch(url, { method, body, headers: { "X-CSRF-Token": csrf, "Accept-Language": language, ...headers } });
    const text = await response.text();
    const json = response.headers.get("Content-Type")?.includes("json");
    return { ok: response.ok, status: response.status, body: json ? JSON.parse(text) : text };
  } catch {
    const detail = t("The console did not answer, so this may not have been done.", "Die Konsole hat nicht geantwortet. Möglicherweise wurde es nicht ausgeführt.");
    return { ok: false, status: 0, body: { detail } };
  }
}
