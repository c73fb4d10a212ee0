// What all plots share: their look, their limit lines, and a pen that draws in the units of the axes.
import uPlot from "/webjars/uplot/1.6.30/dist/uPlot.esm.js";
import { number } from "./words.js";

const FAMILY = "Inter, system-ui, sans-serif";
const LIMIT_STYLES = {
  design: { colour: "muted", dashes: [2, 3] },
  reserve: { colour: "warning", dashes: [6, 4] },
  outer: { colour: "critical" },
  shear: { colour: "warning", dashes: [2, 3] },
  "shear-outer": { colour: "critical", dashes: [2, 3] },
};

export const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

export const AXIS = { font: `11px ${FAMILY}`, stroke: () => colour("muted"), grid: { stroke: () => colour("wash"), width: 1 }, ticks: { show: false } };
export const VALUE_AXIS = { ...AXIS, size: 46, values: (plot, ticks) => ticks.map((tick) => number(tick, 6)) };

/** A plot that fills the figure's box, and follows its size. */
export function plotIn(figure, options) {
  const box = figure.querySelector(".plot");
  const size = () => ({ width: box.clientWidth, height: box.clientHeight });
  const empty = options.series.map(() => []);
  const plot = new uPlot({ ...size(), padding: [8, 16, 0, 0], legend: { show: false }, ...options }, empty, box);
  box.setAttribute("role", "img");
  new ResizeObserver(() => box.clientWidth && plot.setSize(size())).observe(box);
  return plot;
}

export async function fetchJson(url, signal) {
  const response = await fetch(url, { signal });
  const body = await response.json();
  if (!response.ok) throw new Error(body.detail);
  return body;
}

/** Both ends of each limit that is listed within `element`. */
export function limitsIn(element) {
  return [...element.querySelectorAll(".limit-lines li")].flatMap(({ dataset }) =>
    [dataset.min, dataset.max].map((value) => ({ key: dataset.key, value: Number(value) })),
  );
}

export class Pen {
  #plot;

  constructor(plot) {
    this.#plot = plot;
  }

  #at([x, y]) {
    return [this.#plot.valToPos(x, "x", true), this.#plot.valToPos(y, "y", true)];
  }

  #with({ colour: name, width = 1.25, dashes = [], alpha = 1 }, draw) {
    const { ctx, bbox } = this.#plot;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    ctx.strokeStyle = ctx.fillStyle = colour(name);
    ctx.globalAlpha = alpha;
    ctx.lineWidth = width * devicePixelRatio;
    ctx.setLineDash(dashes.map((length) => length * devicePixelRatio));
    ctx.beginPath();
    draw(ctx);
    ctx.restore();
  }

  line(points, style) {
    this.#with(style, (ctx) => {
      points.forEach((point) => ctx.lineTo(...this.#at(point)));
      if (style.filled) ctx.fill();
      else ctx.stroke();
    });
  }

  level(y, style) {
    const { min, max } = this.#plot.scales.x;
    this.line([[min, y], [max, y]], style);
  }

  upright(x, style) {
    const { min, max } = this.#plot.scales.y;
    this.line([[x, min], [x, max]], style);
  }

  /** The full height between two values of x. */
  shade(from, to, style) {
    const { min, max } = this.#plot.scales.y;
    this.line([[from, min], [to, min], [to, max], [from, max]], { ...style, filled: true });
  }

  dots(points, style) {
    this.#with(style, (ctx) => {
      for (const point of points) {
        ctx.beginPath();
        ctx.arc(...this.#at(point), style.radius * devicePixelRatio, 0, 2 * Math.PI);
        if (style.filled) ctx.fill();
        else ctx.stroke();
      }
    });
  }

  /** Text whose centre is `offset` pixels from a point, moved as far as it takes to stay inside the plot. */
  label(text, point, [right, down], style) {
    this.#with(style, (ctx) => {
      const { left, top, width, height } = this.#plot.bbox;
      const ratio = devicePixelRatio;
      ctx.font = `600 ${11 * ratio}px ${FAMILY}`;
      ctx.textAlign = "center";
      ctx.textBaseline = "middle";
      const [halfWidth, halfHeight] = [ctx.measureText(text).width / 2 + 4 * ratio, 8 * ratio];
      const [pointX, pointY] = this.#at(point);
      const x = Math.max(left + halfWidth, Math.min(left + width - halfWidth, pointX + right * ratio));
      const y = Math.max(top + halfHeight, Math.min(top + height - halfHeight, pointY + down * ratio));
      const [ground, ink] = style.filled ? [style.colour, "sheet"] : ["sheet", style.colour];
      ctx.fillStyle = colour(ground);
      ctx.fillRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight);
      ctx.fillStyle = colour(ink);
      ctx.fillText(text, x, y);
    });
  }

  limits(limits) {
    limits.forEach(({ key, value }) => this.level(value, LIMIT_STYLES[key]));
  }
}
