// The report's frame, which grows to its content so that the page scrolls as one, and the form that signs it off.
import { post } from "./actions.js";

const frame = document.getElementById("document");
const form = document.getElementById("sign-off-form");

function fit() {
  const root = frame.contentDocument?.documentElement;
  if (!root || frame.contentDocument.URL === "about:blank") return;
  new ResizeObserver(() => (frame.style.height = `${Math.ceil(root.getBoundingClientRect().height)}px`)).observe(root);
}

frame.addEventListener("load", fit);
fit();

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (await post(form.dataset.url, { body: JSON.stringify(Object.fromEntries(new FormData(form))) })) {
    form.reset();
    frame.contentWindow.location.reload();
  }
});
