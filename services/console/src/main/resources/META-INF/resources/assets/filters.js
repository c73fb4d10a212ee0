// A list's filters: open on a wide screen, and without empty parameters in the address.

if (matchMedia("(min-width: 44rem)").matches) {
  const unfold = () => document.querySelector("[data-wide-open]")?.setAttribute("open", "");
  unfold();
  document.addEventListener("redrawn", unfold);
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.matches(".filters")) return;
  event.preventDefault();
  const query = String(new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim())));
  location.assign(form.getAttribute("action") + (query && `?${query}`));
});
