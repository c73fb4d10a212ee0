// Zooming a chart by touch and by keyboard. uPlot itself follows only the mouse.

const LEAST_DRAG_PIXELS = 16;
const KEYS = { "+": { scale: 0.5 }, "=": { scale: 0.5 }, "-": { scale: 2 }, ArrowLeft: { shift: -0.25 }, ArrowRight: { shift: 0.25 } };

/** A finger drawn across the plot picks a period, as the mouse does. Up and down still scroll the page. */
export function zoomByTouch(plot, onZoom) {
  const { over } = plot;
  let start = null;
  const span = (event) => {
    const x = Math.max(0, Math.min(over.clientWidth, event.clientX - over.getBoundingClientRect().left));
    start ??= x;
    return { left: Math.min(start, x), width: Math.abs(x - start), top: 0, height: over.clientHeight };
  };
  const finish = () => {
    start = null;
    plot.setSelect({ width: 0, height: 0 }, false);
  };
  const on = (type, handle) => over.addEventListener(type, (event) => event.pointerType === "touch" && handle(event));
  on("pointerdown", span);
  on("pointermove", (event) => plot.setSelect(span(event), false));
  on("pointercancel", finish);
  on("pointerup", (event) => {
    const { left, width } = span(event);
    finish();
    if (width >= LEAST_DRAG_PIXELS) onZoom(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
  });
}

/** Keys act on the chart that has the focus. */
export function zoomByKeys(onMove) {
  document.addEventListener("keydown", (event) => {
    const move = KEYS[event.key];
    if (!move || event.ctrlKey || event.metaKey || event.altKey || !event.target.matches("[data-chart] .plot")) return;
    event.preventDefault();
    onMove(move);
  });
}
