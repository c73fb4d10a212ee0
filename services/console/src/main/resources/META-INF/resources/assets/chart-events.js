// The alerts and inspections on a chart: a shape on the plot, and a link below it.
import { t, whole } from "./words.js";

const LISTED = 4;
const PIXELS_APART = 14;
/** In the order in which they win a crowded place. */
const STYLES = {
  critical: { sign: "✕", colour: "critical" },
  warning: { sign: "▲", colour: "warning" },
  inspection: { sign: "■", colour: "ink" },
  advisory: { sign: "◆", colour: "blue" },
};
const rank = (event) => Object.keys(STYLES).indexOf(event.state);

/** The worst first, and among equals the latest. */
export function eventsOn(sensor, { from, to }) {
  return [...document.querySelectorAll("#series-events a")]
    .filter(({ dataset }) => !dataset.sensors || dataset.sensors.split(" ").includes(sensor))
    .map((link) => ({ time: Number(link.dataset.time), state: link.dataset.state, link }))
    .filter(({ time }) => time >= from && time <= to)
    .sort((a, b) => rank(a) - rank(b) || b.time - a.time);
}

export function drawEvents(pen, events, bottom, millisPerPixel) {
  const drawn = [];
  for (const { time, state } of events) {
    if (drawn.some((other) => Math.abs(other - time) < PIXELS_APART * millisPerPixel)) continue;
    drawn.push(time);
    const { sign, colour } = STYLES[state];
    pen.upright(time, { colour, width: 1, dashes: [1, 3] });
    pen.label(sign, [time, bottom], [0, 0], { colour });
  }
}

export function listEvents(list, events) {
  const item = (...content) => {
    const element = document.createElement("li");
    element.append(...content);
    return element;
  };
  const items = events.slice(0, LISTED).map(({ state, link }) => {
    const sign = Object.assign(document.createElement("span"), { className: state, textContent: STYLES[state].sign, ariaHidden: "true" });
    return item(sign, link.cloneNode(true));
  });
  const more = whole(events.length - LISTED);
  if (events.length > LISTED) items.push(item(t(`${more} more. Zoom in to see them.`, `${more} weitere. Zum Ansehen hineinzoomen.`)));
  // Replacing equal links would take the focus from one.
  if (list.textContent !== items.map((each) => each.textContent).join("")) list.replaceChildren(...items);
}
