// From the API's envelope to uPlot's columns: time, highest and lowest.

const MISSED_READINGS = 3;

/** A null row breaks the line wherever readings are missing, so that a gap is never drawn as a slope. */
export function toColumns({ bucketMillis, items }, intervalMillis) {
  const times = items.map((bucket) => Date.parse(bucket.time));
  const steps = times.slice(1).map((time, i) => time - times[i]).sort((a, b) => a - b);
  const usual = intervalMillis || (steps[(steps.length - 1) >> 1] ?? 0);
  const longest = MISSED_READINGS * usual + bucketMillis;
  const columns = [[], [], []];
  const add = (...row) => row.forEach((value, i) => columns[i].push(value));
  items.forEach((bucket, i) => {
    if (i > 0 && times[i] - times[i - 1] > longest) add(times[i - 1] + bucketMillis, null, null);
    add(times[i], bucket.max, bucket.min);
  });
  return columns;
}

/** The rows that no line reaches, which need a dot to be seen. */
export function loneRows(values) {
  return values.flatMap((value, i) => (value != null && values[i - 1] == null && values[i + 1] == null ? [i] : []));
}

/** The data, and every limit that is near enough to it to matter, or with `all` every limit. */
export function valueRange(low, high, limits, all) {
  const reach = all || low == null ? Infinity : high - low;
  const near = limits.filter((limit) => limit >= (low ?? 0) - reach && limit <= (high ?? 0) + reach);
  const shown = low == null ? near : [low, high, ...near];
  if (!shown.length) return [0, 1];
  const [min, max] = [Math.min(...shown), Math.max(...shown)];
  const margin = (max - min || Math.abs(max) || 1) * 0.1;
  return [min - margin, max + margin];
}

/** The lowest and highest of any number of values; empty if there are none. */
export function extent(values) {
  return values.length ? [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))] : [];
}
