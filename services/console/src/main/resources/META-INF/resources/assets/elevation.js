// A long bridge does not fit the screen, so its drawing opens at the axis that needs attention most.

const worst = ["critical", "warning", "unknown", "advisory"]
  .map((condition) => document.querySelector(`#elevation [data-condition="${condition}"]`))
  .find(Boolean);

if (worst) {
  const frame = worst.closest(".scroll");
  frame.scrollLeft = worst.x.baseVal.value - frame.clientWidth / 2;
}
