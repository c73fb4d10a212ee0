// Hourly values over time, with the bearing's alerts marked by their numbers.
import { AXIS, Pen, VALUE_AXIS, colour, plotIn } from "./drawing.js";
import { loneRows, valueRange } from "./envelope.js";
import { timeAxis } from "./timeaxis.js";
import { number } from "./words.js";

const HOUR = 3600000;
const MISSED_STEPS = 3;
const FLAG_PIXELS = 20;
const EVENT_COLOURS = { critical: "critical", warning: "warning", advisory: "blue", reset: "ink" };

/** Time and one column for each function, with a null row in each gap. */
function toColumns(hours, values) {
  const steps = hours.slice(1).map((hour, i) => hour.millis - hours[i].millis).sort((a, b) => a - b);
  const longest = MISSED_STEPS * (steps[steps.length >> 1] ?? HOUR);
  const rows = hours.flatMap((hour, i) => {
    const row = [hour.millis, ...values.map((value) => value(hour) ?? null)];
    return i > 0 && hour.millis - hours[i - 1].millis > longest ? [[hour.millis - HOUR, ...values.map(() => null)], row] : [row];
  });
  return [0, ...values].map((value, column) => rows.map((row) => row[column]));
}

export class Course {
  #figure;
  #zone;
  #lines;
  #plot;
  #view = { period: [0, 1], events: [], summary: "" };

  /** Each of `lines` has a `name`, a `colour` and a `width`. Later ones are drawn on top. */
  constructor(figure, zone, lines) {
    this.#figure = figure;
    this.#zone = zone;
    this.#lines = lines;
    const series = lines.map(({ colour: name, width }) => {
      const stroke = () => colour(name);
      return { stroke, width, points: { show: false, size: 3, fill: stroke, filter: (plot, index) => loneRows(plot.data[index]) } };
    });
    this.#plot = plotIn(figure, {
      cursor: { y: false, drag: { x: false }, sync: { key: "course" }, bind: { dblclick: () => null } },
      scales: { x: { time: false, range: () => this.#view.period }, y: { range: (plot, low, high) => valueRange(low, high, []) } },
      axes: [{ ...AXIS, ...timeAxis(zone), size: 26 }, VALUE_AXIS],
      series: [{}, ...series],
      hooks: {
        drawAxes: [(plot) => this.#drawGround(new Pen(plot))],
        draw: [(plot) => this.#drawEvents(new Pen(plot), plot)],
        setCursor: [(plot) => this.#readOut(plot.cursor.idx)],
      },
    });
  }

  /** `view` has the `period`, the `events`, a `summary`, and for a residual its `anchor`, the fit's two weeks. */
  show(hours, values, view) {
    this.#view = view;
    this.#plot.setData(toColumns(hours, values));
    this.#figure.querySelector(".plot").setAttribute("aria-label", view.summary);
    this.#readOut(null);
  }

  #readOut(row) {
    const [time, ...values] = this.#plot?.data.map((column) => column[row]) ?? [];
    const known = values.flatMap((value, i) => (value == null ? [] : `${this.#lines[i].name} ${number(value, 2)} mm`));
    this.#figure.querySelector(".readout").textContent = known.length ? `${this.#zone.format(time)}: ${known.join(", ")}` : this.#view.summary;
  }

  #drawGround(pen) {
    if (!this.#view.anchor) return;
    pen.shade(...this.#view.anchor, { colour: "wash", alpha: 0.8 });
    pen.level(0, { colour: "muted", width: 1 });
  }

  #drawEvents(pen, plot) {
    const [from, to] = this.#view.period;
    let row = 0;
    let rowStart = -Infinity;
    const flags = this.#view.events.filter(({ time }) => time >= from && time <= to).map((event) => {
      const x = plot.valToPos(event.time, "x");
      row = x - rowStart < FLAG_PIXELS ? row + 1 : 0;
      if (!row) rowStart = x;
      return { ...event, row, colour: EVENT_COLOURS[event.state] };
    });
    flags.forEach((flag) => pen.upright(flag.time, { colour: flag.colour, dashes: [3, 3] }));
    flags.forEach((flag) => pen.label(flag.label, [flag.time, plot.scales.y.max], [0, 8 + 17 * flag.row], { colour: flag.colour, filled: true }));
  }
}
