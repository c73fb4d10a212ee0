// Fetches a bearing's hours for the chosen period, and hands them to its plots.
import { Cloud } from "./cloud.js";
import { Course } from "./course.js";
import { fetchJson, limitsIn } from "./drawing.js";
import { extent } from "./envelope.js";
import { between, endsEarly, hours as counted, number, t } from "./words.js";
import { zoneNamed } from "./zone.js";

const HOUR = 3600000;
const DAY = 24 * HOUR;
/** History may trail the monitor, so the hours are also fetched again without any news. */
const RELOAD_MS = 120000;
/** A fit flatter than this share of α·L describes the seizure itself, so the position is held against α·L instead. */
const FLAT_SHARE = 0.5;

const byId = (id) => document.getElementById(id);
const plots = new WeakMap();
let days = 365;
let shown;
let request;

function plotsOf(section, zone) {
  if (!plots.has(section)) {
    plots.set(section, {
      clouds: [new Cloud(byId("cloud-near"), false), new Cloud(byId("cloud-far"), true)],
      course: new Course(byId("course"), zone, [{ name: t("expected", "erwartet"), colour: "amber", width: 0.75 }, { name: t("measured", "gemessen"), colour: "blue", width: 1.5 }]),
      residuals: new Course(byId("residuals"), zone, [{ name: t("residual", "Residuum"), colour: "pale-blue", width: 1 }, { name: t("24 h mean", "24-h-Mittel"), colour: "ink", width: 1.5 }]),
    });
  }
  return plots.get(section);
}

/** Gives each hour the mean residual of the 24 hours around it. */
function withDailyMeans(hours) {
  return hours.map((hour, i) => {
    const near = hours.slice(Math.max(0, i - 12), i + 12).filter(({ millis, residualMm }) =>
      residualMm != null && millis >= hour.millis - DAY / 2 && millis < hour.millis + DAY / 2);
    return { ...hour, dailyMm: hour.residualMm == null ? null : near.reduce((sum, other) => sum + other.residualMm, 0) / near.length };
  });
}

/** The line of slope α·L through the fit's anchor, or without a fit through the middle of the points. */
function nominalLine(slope, fit, hours) {
  const paired = hours.filter((hour) => hour.temperatureC != null);
  if (!slope || !paired.length) return null;
  const mean = (field) => fit?.[field] ?? paired.reduce((sum, hour) => sum + hour[field], 0) / paired.length;
  const [position, temperature] = [mean("positionMm"), mean("temperatureC")];
  return (at) => position + slope * (at - temperature);
}

function span(values) {
  const [low, high] = extent(values.filter((value) => value != null));
  return low == null ? t("Nothing to show in this period.", "In diesem Zeitraum gibt es nichts zu zeigen.") : `${between(number(low, 1), number(high, 1))} mm`;
}

function draw(section, zone, data, now) {
  const { clouds, course, residuals } = plotsOf(section, zone);
  const { fit, projection, markedHours } = data;
  const hours = withDailyMeans(data.hours.map((hour) => ({ ...hour, millis: Date.parse(hour.time) })));
  const slope = Number(section.dataset.nominal);
  const nominal = nominalLine(slope, fit, hours);
  clouds.forEach((cloud) => cloud.show({ ...data, hours, nominal, limits: limitsIn(section) }));
  byId("creep-key").hidden = !(projection?.creepToComeMm > 0);

  const period = [hours[0]?.millis ?? Date.parse(data.from), Date.parse(data.to)];
  const events = [...byId("events").children].map(({ dataset }, i) => ({ time: Number(dataset.time), state: dataset.state, label: String(i + 1) }));
  const fitted = fit && fit.slopeMmPerK >= FLAT_SHARE * slope;
  const expected = (hour) => (hour.temperatureC == null ? null : fitted ? hour.positionMm - hour.residualMm : nominal?.(hour.temperatureC));
  byId("expected-key").hidden = !fitted && !nominal;
  byId("expected-key").lastChild.textContent = fitted ? t("Expected from the fit", "Erwartet nach Ausgleichsgerade") : t("Expected from α·L", "Erwartet nach α·L");
  course.show(hours, [expected, (hour) => hour.positionMm], { period, events, summary: span(hours.map((hour) => hour.positionMm)) });
  const anchor = fit && [Date.parse(fit.asOf) - 14 * DAY, Date.parse(fit.asOf)];
  residuals.show(hours, [(hour) => hour.residualMm, (hour) => hour.dailyMm], { period, events, anchor, summary: span(hours.map((hour) => hour.residualMm)) });

  const unpaired = hours.filter((hour) => hour.temperatureC == null).length;
  byId("behaviour-window").textContent = [
    `${between(zone.format(period[0]), zone.format(period[1]))}.`,
    now - period[1] > DAY ? endsEarly : "",
    markedHours ? `${counted(markedHours)} ${t("with marked readings left out", "mit markierten Messwerten ausgelassen")}.` : "",
    unpaired ? `${counted(unpaired)} ${fit ? t("without an effective temperature", "ohne wirksame Temperatur") : t("without a temperature", "ohne Temperatur")}.` : "",
  ].filter(Boolean).join(" ");
}

async function update() {
  const section = byId("behaviour");
  if (!section) return;
  const { zone, now } = byId("series").dataset;
  const version = JSON.stringify([days, section.dataset.version, byId("events").textContent, Math.floor(now / RELOAD_MS)]);
  if (version === shown) return;
  shown = version;
  request?.abort();
  const { signal } = (request = new AbortController());
  try {
    draw(section, zoneNamed(zone), await fetchJson(`${section.dataset.url}?days=${days}`, signal), now);
  } catch (failure) {
    if (signal.aborted) return;
    shown = null;
    byId("behaviour-window").textContent = t(`Could not load the hours, so the plots are empty or out of date. ${failure.message}`, "Die Stundenwerte konnten nicht geladen werden. Die Diagramme sind leer oder veraltet.");
  }
}

document.addEventListener("click", ({ target }) => {
  if (!target.dataset.days) return;
  days = Number(target.dataset.days);
  for (const button of document.querySelectorAll("[data-days]")) button.setAttribute("aria-pressed", button === target);
  update();
});
document.addEventListener("redrawn", update);
update();
