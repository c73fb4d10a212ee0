// The period that all of a bridge's charts share, and the controls for it. A chart loads once it is near the screen.
import { Chart } from "./chart.js";
import { zoomByKeys } from "./gestures.js";
import { between, endsEarly, t } from "./words.js";
import { zoneNamed } from "./zone.js";

const MINUTE = 60000;
const HOUR = 60 * MINUTE;
const WIDEST = 50 * 8766 * HOUR;
/** History may trail the monitor, or take in late readings, so a chart also reloads without a newer latest value. */
const RELOAD_MS = 20000;

const charts = new WeakMap();
const visible = new Set();
/** `span` follows the newest data; `from` alone runs up to it; `from` and `to` stand still. */
let choice = { span: 720 * HOUR };

const figures = () => [...document.querySelectorAll("[data-chart]")];

function periodAt(now) {
  if (choice.to) return choice;
  const newest = Math.max(...figures().map((figure) => Number(figure.dataset.latest)));
  const span = choice.span ?? newest - choice.from;
  const old = newest > 0 && now - newest > span / 2;
  const to = (old ? newest : Math.max(now, newest)) + 1;
  return { from: choice.from ?? to - span, to, old };
}

function update() {
  const section = document.getElementById("series");
  if (!section) return;
  const now = Number(section.dataset.now);
  const zone = zoneNamed(section.dataset.zone);
  const period = periodAt(now);
  const note = period.old ? endsEarly : t("Drag across a chart to zoom in, or use the keys + − ← →.", "Zum Zoomen über ein Diagramm ziehen oder die Tasten + − ← → nutzen.");
  const [from, to] = [period.from, period.to].map((millis) => zone.format(millis, period.to - period.from < 10 * MINUTE));
  const events = document.getElementById("series-events").textContent;
  document.getElementById("series-window").textContent = `${between(from, to)}. ${note}`;
  const fit = document.getElementById("fit-limits").checked;
  for (const figure of figures()) {
    observer.observe(figure);
    if (!visible.has(figure)) continue;
    if (!charts.has(figure)) charts.set(figure, new Chart(figure, zone, zoomTo));
    // A new reading is worth a new request only if it moves the line by about a pixel.
    const latest = Math.floor(figure.dataset.latest / ((period.to - period.from) / 800));
    const limits = figure.querySelector(".limit-lines").textContent;
    charts.get(figure).show(period, JSON.stringify([choice, fit, latest, limits, events, Math.floor(now / RELOAD_MS)]));
  }
}

function choose(chosen, button) {
  choice = chosen;
  for (const other of document.querySelectorAll("[data-hours]")) other.setAttribute("aria-pressed", other === button);
  update();
}

function zoomTo(from, to) {
  const span = Math.round(Math.max(MINUTE, Math.min(WIDEST, to - from)));
  const start = Math.max(0, Math.round((from + to - span) / 2));
  choose({ from: start, to: start + span });
}

/** Scales the period about its middle, or shifts it by a share of its length. Widening adds no empty future. */
function move({ scale = 1, shift = 0 }) {
  const now = Number(document.getElementById("series").dataset.now);
  const { from, to } = periodAt(now);
  const span = scale * (to - from);
  const end = (from + to + span) / 2 + shift * span;
  const last = scale > 1 ? Math.min(end, Math.max(to, now)) : end;
  zoomTo(last - span, last);
}

async function firstReading() {
  const answers = await Promise.allSettled(
    figures().map(async (figure) => Date.parse((await (await fetch(`${figure.dataset.url}/readings?limit=1`)).json()).items[0].time)),
  );
  return Math.min(Date.now() - HOUR, ...answers.flatMap((answer) => answer.value ?? []));
}

const observer = new IntersectionObserver(
  (entries) => {
    entries.forEach(({ target, isIntersecting }) => (isIntersecting ? visible.add(target) : visible.delete(target)));
    update();
  },
  { rootMargin: "600px" },
);

document.addEventListener("click", async ({ target }) => {
  const { hours, scale, shift, showTime } = target.dataset;
  if (hours) {
    choose(hours === "all" ? { from: await firstReading() } : { span: hours * HOUR }, target);
  } else if (scale || shift) {
    move({ scale: Number(scale ?? 1), shift: Number(shift ?? 0) });
  } else if (showTime) {
    const recent = Date.now() - showTime < 84 * HOUR;
    if (recent) choose({ from: showTime - 84 * HOUR });
    else zoomTo(showTime - 84 * HOUR, Number(showTime) + 84 * HOUR);
  }
});
zoomByKeys(move);
document.addEventListener("change", update);
document.addEventListener("redrawn", update);
update();
