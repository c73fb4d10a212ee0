// One sensor's series with its limits.
import { drawEvents, eventsOn, listEvents } from "./chart-events.js";
import { AXIS, Pen, VALUE_AXIS, colour, fetchJson, limitsIn, plotIn } from "./drawing.js";
import { loneRows, toColumns, valueRange } from "./envelope.js";
import { zoomByTouch } from "./gestures.js";
import { timeAxis } from "./timeaxis.js";
import { between, counted, language, number, t } from "./words.js";

const faultName = (fault) => t(fault, fault === "stuck" ? "hängend" : "unplausibel");

export class Chart {
  #figure;
  #zone;
  #plot;
  #period = { from: 0, to: 1 };
  #bucketMillis = 0;
  #marks = [];
  #events = [];
  #summary = "";
  #shown;
  #request;

  constructor(figure, zone, onZoom) {
    this.#figure = figure;
    this.#zone = zone;
    this.#plot = plotIn(figure, this.#options(onZoom));
    zoomByTouch(this.#plot, onZoom);
  }

  /** Loads a period, unless `version` says that it is already shown. */
  async show(period, version) {
    if (version === this.#shown) return;
    this.#shown = version;
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    const { url, interval } = this.#figure.dataset;
    const [from, to] = [period.from, period.to].map((millis) => new Date(millis).toISOString());
    const download = this.#figure.querySelector("[data-export]");
    download.href = `${download.dataset.export}?${new URLSearchParams({ from, to, lang: language })}`;
    let envelope = { bucketMillis: 0, items: [] };
    let marks = { items: [] };
    try {
      [envelope, marks] = await Promise.all([
        fetchJson(`${url}/envelope?${new URLSearchParams({ from, to, buckets: 800 })}`, signal),
        fetchJson(`${url}/marks?${new URLSearchParams({ from, to })}`, signal),
      ]);
      this.#summary = this.#summarise(envelope.items) + this.#summariseMarks(marks);
    } catch (failure) {
      if (signal.aborted) return;
      this.#summary = t(`Could not load the series. ${failure.message}`, "Die Messreihe konnte nicht geladen werden.");
    }
    this.#period = period;
    this.#marks = marks.items.map(({ fault, from, until }) => ({ fault, from: Date.parse(from), until: until ? Date.parse(until) : period.to }));
    this.#events = eventsOn(this.#figure.dataset.chart, period);
    listEvents(this.#figure.querySelector(".chart-events"), this.#events);
    this.#bucketMillis = envelope.bucketMillis;
    this.#plot.setData(toColumns(envelope, Number(interval)));
    const box = this.#figure.querySelector(".plot");
    box.setAttribute("aria-label", this.#summary);
    box.dataset.buckets = envelope.items.length;
    this.#readOut(null);
  }

  #values(low, high) {
    const { unit } = this.#figure.dataset;
    const [from, to] = [low, high].map((value) => number(value, unit === "rad" ? 6 : 2));
    return from === to ? `${to} ${unit}` : `${between(from, to)} ${unit}`;
  }

  #summarise(buckets) {
    if (!buckets.length) return t("No readings in this period.", "Keine Messwerte in diesem Zeitraum.");
    const count = buckets.reduce((sum, bucket) => sum + bucket.count, 0);
    const range = this.#values(Math.min(...buckets.map((b) => b.min)), Math.max(...buckets.map((b) => b.max)));
    return `${counted(count, ["reading", "readings"], ["Messwert", "Messwerte"])}, ${range}`;
  }

  #summariseMarks({ items, truncated }) {
    if (!items.length) return "";
    const faults = [...new Set(items.map((mark) => faultName(mark.fault)))].join(t(" or ", " oder "));
    const spells = counted(items.length, ["spell", "spells"], ["Abschnitt", "Abschnitte"]);
    return t(`. × marks ${truncated ? "the first " : ""}${spells} of ${faults} readings.`, `. × markiert ${truncated ? "die ersten " : ""}${spells} als ${faults}.`);
  }

  #readOut(row) {
    const [time, high, low] = this.#plot?.data.map((column) => column[row]) ?? [];
    const when = this.#bucketMillis > 60000 ? t("from", "ab") : t("at", "am");
    const mark = this.#marks.find(({ from, until }) => from < time + this.#bucketMillis && until >= time);
    this.#figure.querySelector(".readout").textContent =
      high == null ? this.#summary : `${this.#values(low, high)} ${when} ${this.#zone.format(time, this.#bucketMillis < 10000)}${mark ? `, ${t("marked", "markiert als")} ${faultName(mark.fault)}` : ""}`;
  }

  /** A shaded spell with a cross above it. The readings stay in the line, so that one can judge them. */
  #drawMarks(pen, top) {
    const pixel = (this.#period.to - this.#period.from) / this.#plot.over.clientWidth;
    let lastCross = -Infinity;
    for (const mark of this.#marks) {
      const [from, until] = [Math.max(mark.from, this.#period.from), Math.min(mark.until, this.#period.to)];
      pen.shade(from - pixel, until + pixel, { colour: "unknown", alpha: 0.16 });
      const middle = (from + until) / 2;
      if (middle - lastCross < 12 * pixel) continue;
      lastCross = middle;
      pen.label(until - from > 100 * pixel ? `× ${faultName(mark.fault)}` : "×", [middle, top], [0, 0], { colour: "unknown" });
    }
  }

  /** Their signs stand along the bottom, where they must not cover a peak or a limit. */
  #withRoomForEvents([min, max]) {
    return [this.#events.length ? min - 0.08 * (max - min) : min, max];
  }

  #draw(plot) {
    const pen = new Pen(plot);
    this.#drawMarks(pen, plot.scales.y.max);
    pen.limits(limitsIn(this.#figure));
    drawEvents(pen, this.#events, plot.scales.y.min, (this.#period.to - this.#period.from) / plot.over.clientWidth);
  }

  #options(onZoom) {
    const blue = () => colour("blue");
    const points = { show: false, size: 4, fill: blue, filter: (plot, series) => loneRows(plot.data[series]) };
    const line = () => ({ stroke: blue, width: 1.25, points: { ...points } });
    const fitLimits = () => document.getElementById("fit-limits").checked;
    return {
      cursor: { y: false, drag: { setScale: false }, sync: { key: "series" }, bind: { dblclick: () => null } },
      scales: {
        x: { time: false, range: () => [this.#period.from, this.#period.to] },
        y: { range: (plot, low, high) => this.#withRoomForEvents(valueRange(low, high, limitsIn(this.#figure).map((limit) => limit.value), fitLimits())) },
      },
      axes: [{ ...AXIS, ...timeAxis(this.#zone), size: 26 }, VALUE_AXIS],
      series: [{}, line(), line()],
      bands: [{ series: [1, 2], fill: () => colour("pale-blue") }],
      hooks: {
        draw: [(plot) => this.#draw(plot)],
        setCursor: [(plot) => this.#readOut(plot.cursor.idx)],
        setSelect: [
          (plot) => {
            const { left, width } = plot.select;
            if (width > 4) onZoom(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
            plot.setSelect({ width: 0, height: 0 }, false);
          },
        ],
      },
    };
  }
}
