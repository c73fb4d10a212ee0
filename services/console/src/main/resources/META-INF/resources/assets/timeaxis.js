// Ticks on round times of the bridge's zone. uPlot's own cannot follow a fixed offset.
import { t } from "./words.js";

const MINUTE = 60000;
const DAY = 1440 * MINUTE;
const MONTH = 30.44 * DAY;
const GERMAN_MONTHS = ["Jan", "Feb", "Mär", "Apr", "Mai", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dez"];
const STEPS = [
  ...[5, 10, 15, 30].map((seconds) => seconds * 1000),
  ...[1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * MINUTE),
  ...[1, 2, 4, 7, 14].map((days) => days * DAY),
  ...[1, 2, 3, 6, 12, 24, 60, 120, 240, 600].map((months) => months * MONTH),
];
const PIXELS_PER_TICK = 56;

function wallTicks(from, to, step) {
  const ticks = [];
  if (step < MONTH) {
    for (let tick = Math.ceil(from / step) * step; tick <= to; tick += step) ticks.push(tick);
  } else {
    const months = Math.round(step / MONTH);
    const year = new Date(from).getUTCFullYear();
    for (let month = 0; Date.UTC(year, month) <= to; month += months) ticks.push(Date.UTC(year, month));
  }
  return ticks.filter((tick) => tick >= from);
}

export function timeAxis(zone) {
  let step;
  return {
    splits(plot, axis, from, to) {
      const most = Math.max(2, plot.bbox.width / devicePixelRatio / PIXELS_PER_TICK);
      step = STEPS.find((candidate) => (to - from) / candidate <= most) ?? STEPS.at(-1);
      return wallTicks(+zone.wallClock(from), +zone.wallClock(to), step).map(zone.instant);
    },
    values: (plot, ticks) =>
      ticks.map((tick) => {
        const [, day, month, year, time] = zone.wallClock(tick).toUTCString().split(" ");
        const index = zone.wallClock(tick).getUTCMonth();
        if (step >= MONTH) return index === 0 ? year : t(month, GERMAN_MONTHS[index]);
        if (time === "00:00:00") return t(`${Number(day)} ${month}`, `${Number(day)}.${index + 1}.`);
        return step < MINUTE ? time : time.slice(0, 5);
      }),
  };
}
