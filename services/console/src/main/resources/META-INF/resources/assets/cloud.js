// Displacement against temperature: close up, or out to the design temperatures and the limits.
import { AXIS, Pen, VALUE_AXIS, plotIn } from "./drawing.js";
import { extent, valueRange } from "./envelope.js";
import { between, hours as counted, number, t } from "./words.js";

const RECENT_MS = 7 * 86400000;
const NOTHING = { hours: [], line: [], limits: [] };
const signed = (value) => (value >= 0.5 ? "+" : "") + number(value, 0);

export class Cloud {
  #figure;
  #far;
  #plot;
  #data = NOTHING;
  #points = [];

  constructor(figure, far) {
    this.#figure = figure;
    this.#far = far;
    this.#plot = plotIn(figure, {
      cursor: { show: false },
      scales: { x: { time: false, range: () => this.#temperatures() }, y: { range: () => this.#positions() } },
      axes: [{ ...AXIS, size: 26, values: (plot, ticks) => ticks.map((tick) => `${number(tick, 2)}°`) }, VALUE_AXIS],
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: { draw: [(plot) => this.#draw(new Pen(plot))] },
    });
  }

  /** `data` is the API's behaviour, with `limits` and the `nominal` line. */
  show(data) {
    this.#data = data;
    this.#points = data.hours.filter((hour) => hour.temperatureC != null);
    this.#plot.setData([this.#temperatures(), this.#positions()]);
    const box = this.#figure.querySelector(".plot");
    box.dataset.points = this.#points.length;
    box.setAttribute("aria-label", (this.#figure.querySelector(".readout").textContent = this.#summary()));
  }

  #ends() {
    const { projection } = this.#data;
    return this.#far && projection ? [projection.cold, projection.hot] : [];
  }

  #summary() {
    if (this.#ends().length) {
      return this.#ends().map((end) => `${signed(end.positionMm)} ± ${number(end.bandMm, 0)} mm ${t("at", "bei")} ${signed(end.temperatureC)} °C`).join(", ");
    }
    if (!this.#points.length) return t("No hour has both a position and a temperature.", "Keine Stunde hat sowohl Stellung als auch Temperatur.");
    const [low, high] = extent(this.#points.map((hour) => hour.temperatureC));
    return `${counted(this.#points.length)}, ${between(number(low, 1), number(high, 1))} °C ${this.#data.fit ? t("effective", "wirksam") : t("as measured", "wie gemessen")}`;
  }

  #temperatures() {
    const [low, high] = extent([...this.#points, ...this.#ends()].map((point) => point.temperatureC));
    const margin = (high - low || 10) * 0.05;
    return low == null ? [0, 20] : [low - margin, high + margin];
  }

  #positions() {
    const bands = this.#ends().flatMap((end) => [end.positionMm - end.bandMm, end.positionMm + end.bandMm]);
    const [low, high] = extent([...this.#points.map((hour) => hour.positionMm), ...bands]);
    const limits = this.#data.limits.map((limit) => limit.value);
    return valueRange(low, high, this.#far ? limits : [], this.#far);
  }

  #draw(pen) {
    const { line, fit, nominal, limits, to } = this.#data;
    const edge = (side) => line.map((point) => [point.temperatureC, point.positionMm + side * point.bandMm]);
    if (this.#far) pen.line([...edge(1), ...edge(-1).reverse()], { colour: "pale-blue", alpha: 0.3, filled: true });
    pen.limits(limits);

    const since = Date.parse(to) - RECENT_MS;
    const points = (recent) => this.#points.filter((hour) => hour.millis >= since === recent).map((hour) => [hour.temperatureC, hour.positionMm]);
    pen.dots(points(false), { colour: "muted", alpha: 0.4, radius: this.#far ? 1 : 1.3, filled: true });
    pen.dots(points(true), { colour: "blue", width: 1, radius: this.#far ? 1.8 : 2.8 });

    const across = this.#ends().length ? this.#ends().map((end) => end.temperatureC) : this.#temperatures();
    if (nominal) pen.line(across.map((at) => [at, nominal(at)]), { colour: "ok", dashes: [9, 4] });
    if (fit) pen.line(across.map((at) => [at, this.#fitted(at)]), { colour: "ink", width: 1.5 });
    if (this.#ends().length) this.#drawProjection(pen);
  }

  #fitted(temperatureC) {
    const { fit } = this.#data;
    return fit.positionMm + fit.slopeMmPerK * (temperatureC - fit.temperatureC);
  }

  #drawProjection(pen) {
    const { fit, projection } = this.#data;
    const { cold, hot, creepToComeMm } = projection;
    if (creepToComeMm > 0) {
      const line = [cold, fit].map(({ temperatureC }) => [temperatureC, this.#fitted(temperatureC) - creepToComeMm]);
      pen.line(line, { colour: "ink", width: 1.5, dashes: [2, 3] });
    }
    for (const [end, inwards] of [[cold, 1], [hot, -1]]) {
      const { temperatureC, positionMm, bandMm, runsOutAtC } = end;
      pen.line([-bandMm, bandMm].map((off) => [temperatureC, positionMm + off]), { colour: "ink" });
      pen.dots([[temperatureC, positionMm]], { colour: "ink", radius: 3.5, filled: true });
      if (runsOutAtC == null || runsOutAtC < cold.temperatureC || runsOutAtC > hot.temperatureC) continue;
      const point = [runsOutAtC, positionMm + fit.slopeMmPerK * (runsOutAtC - temperatureC)];
      pen.label(`${t("runs out at", "erschöpft bei")} ${signed(runsOutAtC)} °C`, point, [inwards * 62, inwards * 15], { colour: "critical" });
      pen.dots([point], { colour: "critical", width: 2, radius: 5 });
    }
  }
}
