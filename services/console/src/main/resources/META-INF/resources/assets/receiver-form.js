// Shows the fields of the chosen channel. A URL or secret that stays empty is kept.
import { fill, offer } from "./form-values.js";
import { proposeId } from "./settings.js";
import { language, t } from "./words.js";

const SECRET_BYTES = 32;
const form = document.getElementById("receiver-form");
const stored = JSON.parse(form.dataset.json);
const { channel, url } = form.elements;
const secret = form.querySelector("[name=secret]");

function adapt() {
  for (const part of form.querySelectorAll("[data-for]")) offer(part, part.dataset.for.split(" ").includes(channel.value));
  const kept = channel.value === stored.channel;
  url.placeholder = kept ? `${t("Unchanged", "Unverändert")}: ${stored.target}/…` : "https://";
  secret.placeholder = kept && stored.hasSecret ? t("Unchanged", "Unverändert") : "";
}

document.getElementById("generate").addEventListener("click", () => {
  secret.value = `whsec_${btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(SECRET_BYTES))))}`;
  secret.focus();
  secret.select();
});

fill(form, { language, ...stored });
proposeId(form);
channel.addEventListener("change", adapt);
adapt();
