// One sensor's series with its limits.
import uPlot from "/webjars/uplot/1.6.30/dist/uPlot.esm.js";
import { loneRows, toColumns, valueRange } from "./envelope.js";
import { timeAxis } from "./timeaxis.js";

const LINE_STYLES = { design: ["muted", [2, 3]], reserve: ["warning", [6, 4]], outer: ["critical", []] };
const FONT = "11px Inter, system-ui, sans-serif";
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
const number = (value, decimals) => String(Number(value.toFixed(decimals))).replace("-", "−");

export class Chart {
  #figure;
  #zone;
  #plot;
  #period = { from: 0, to: 1 };
  #bucketMillis = 0;
  #summary = "";
  #shown;
  #request;

  constructor(figure, zone, onZoom) {
    this.#figure = figure;
    this.#zone = zone;
    const box = figure.querySelector(".plot");
    this.#plot = new uPlot(this.#options(box, onZoom), [[], [], []], box);
    box.setAttribute("role", "img");
    new ResizeObserver(() => this.#plot.setSize({ width: box.clientWidth, height: box.clientHeight })).observe(box);
  }

  /** Loads a period, unless `version` says that it is already shown. */
  async show(period, version) {
    if (version === this.#shown) return;
    this.#shown = version;
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    const { url, interval } = this.#figure.dataset;
    const [from, to] = [period.from, period.to].map((millis) => new Date(millis).toISOString());
    let envelope = { bucketMillis: 0, items: [] };
    try {
      const response = await fetch(`${url}/envelope?${new URLSearchParams({ from, to, buckets: 800 })}`, { signal });
      const body = await response.json();
      if (!response.ok) throw new Error(body.detail);
      envelope = body;
      this.#summary = this.#summarise(body.items);
    } catch (failure) {
      if (signal.aborted) return;
      this.#summary = `Could not load the series. ${failure.message}`;
    }
    this.#period = period;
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
    return from === to ? `${to} ${unit}` : `${from} to ${to} ${unit}`;
  }

  #summarise(buckets) {
    if (!buckets.length) return "No readings in this period.";
    const count = buckets.reduce((sum, bucket) => sum + bucket.count, 0);
    const range = this.#values(Math.min(...buckets.map((b) => b.min)), Math.max(...buckets.map((b) => b.max)));
    return `${count.toLocaleString("en")} reading${count === 1 ? "" : "s"}, ${range}`;
  }

  #readOut(row) {
    const [time, high, low] = this.#plot?.data.map((column) => column[row]) ?? [];
    const when = this.#bucketMillis > 60000 ? "from" : "at";
    this.#figure.querySelector(".readout").textContent =
      high == null ? this.#summary : `${this.#values(low, high)} ${when} ${this.#zone.format(time)}`;
  }

  #limits() {
    return [...this.#figure.querySelectorAll(".limit-lines li")].flatMap(({ dataset }) =>
      [dataset.min, dataset.max].map((value) => ({ key: dataset.key, value: Number(value) })),
    );
  }

  #drawLimits(plot) {
    const { ctx, bbox } = plot;
    ctx.save();
    ctx.lineWidth = 1.25 * devicePixelRatio;
    for (const { key, value } of this.#limits()) {
      if (!(value >= plot.scales.y.min && value <= plot.scales.y.max)) continue;
      const [name, dashes] = LINE_STYLES[key];
      const y = plot.valToPos(value, "y", true);
      ctx.strokeStyle = colour(name);
      ctx.setLineDash(dashes.map((length) => length * devicePixelRatio));
      ctx.beginPath();
      ctx.moveTo(bbox.left, y);
      ctx.lineTo(bbox.left + bbox.width, y);
      ctx.stroke();
    }
    ctx.restore();
  }

  #options(box, onZoom) {
    const axis = { font: FONT, stroke: () => colour("muted"), grid: { stroke: () => colour("wash"), width: 1 }, ticks: { show: false } };
    const blue = () => colour("blue");
    const points = { show: false, size: 4, fill: blue, filter: (plot, series) => loneRows(plot.data[series]) };
    const line = () => ({ stroke: blue, width: 1.25, points: { ...points } });
    const fitLimits = () => document.getElementById("fit-limits").checked;
    return {
      width: box.clientWidth,
      height: box.clientHeight,
      padding: [8, 16, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { setScale: false }, sync: { key: "series" }, bind: { dblclick: () => null } },
      scales: {
        x: { time: false, range: () => [this.#period.from, this.#period.to] },
        y: { range: (plot, low, high) => valueRange(low, high, this.#limits().map((limit) => limit.value), fitLimits()) },
      },
      axes: [
        { ...axis, ...timeAxis(this.#zone), size: 26 },
        { ...axis, size: 46, values: (plot, ticks) => ticks.map((tick) => number(tick, 6)) },
      ],
      series: [{}, line(), line()],
      bands: [{ series: [1, 2], fill: () => colour("pale-blue") }],
      hooks: {
        draw: [(plot) => this.#drawLimits(plot)],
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
