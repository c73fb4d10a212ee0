// Keeps the page current, and says so when it cannot.
import { morph } from "./morph.js";
import { language, t } from "./words.js";

const SILENCE_MS = 6000;
const FETCH_TIMEOUT_MS = 15000;
/** A large fleet changes every second. Resting this many times as long as a redraw took keeps the page usable. */
const REST_FACTOR = 3;
const page = document.getElementById("page");

// The cookie has the language now, and a copied address should not impose it on someone else.
const address = new URL(location);
if (address.searchParams.has("lang")) {
  address.searchParams.delete("lang");
  history.replaceState(null, "", address);
}

// On a phone the navigation scrolls sideways.
const here = document.querySelector("#navigation [aria-current]");
if (here) here.parentElement.scrollLeft = here.offsetLeft + here.offsetWidth / 2 - innerWidth / 2;

let events;
let watchdog;
let announced;
let deferred;
let refreshing = false;
let held = false;
let restUntil = 0;
const link = { heard: true, drawn: true, kafka: document.getElementById("kafka-gone").hidden };

function show(change) {
  Object.assign(link, change);
  const cutOff = !link.heard || (link.kafka && !link.drawn);
  const live = !cutOff && link.kafka;
  document.getElementById("cut-off").hidden = !cutOff;
  document.getElementById("kafka-gone").hidden = cutOff || link.kafka;
  const connection = document.getElementById("connection");
  connection.dataset.state = live ? "live" : "down";
  connection.textContent = live ? "Live" : t("Not live", "Nicht aktuell");
}

export async function refresh() {
  if (refreshing) return;
  refreshing = true;
  const started = performance.now();
  try {
    const response = await fetch(location.pathname + location.search, { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
    if (held) return;
    if (response.redirected) return location.assign(response.url);
    if (response.status === 403) return location.reload();
    if (response.ok) redraw(new DOMParser().parseFromString(await response.text(), "text/html"));
    show({ drawn: response.ok });
  } catch {
    show({ drawn: false });
  } finally {
    refreshing = false;
    restUntil = performance.now() + Math.min(SILENCE_MS, REST_FACTOR * (performance.now() - started));
  }
}

/** For a request that replaces the session: until its answer is in, the page would seem to be signed out. */
export function holdRefresh(request) {
  held = true;
  return request.finally(() => (held = false));
}

function redraw(fresh) {
  // The language was switched in another tab.
  if (fresh.documentElement.lang !== language) return location.reload();
  const focused = document.activeElement;
  const around = [];
  for (let part = focused; part; part = part.parentElement) around.push(part);
  document.title = fresh.title;
  for (const part of document.querySelectorAll("[data-live]")) morph(part, fresh.getElementById(part.id));
  if (document.activeElement !== focused) {
    // If what had the focus is gone, the nearest part around it keeps the reader's place.
    around.find((part) => part.isConnected && (part === focused || part.hasAttribute("tabindex")))?.focus({ preventScroll: true });
  }
  document.dispatchEvent(new Event("redrawn"));
}

function stopListening() {
  events?.close();
  clearTimeout(watchdog);
  clearTimeout(deferred);
}

function expectPulse() {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => {
    show({ heard: false });
    refresh();
    listen();
  }, SILENCE_MS);
}

/** A pulse that comes while the page is busy or resting is acted on as soon as it is not. */
function catchUp() {
  clearTimeout(deferred);
  if (announced === page.dataset.revision && link.drawn) return;
  if (refreshing || performance.now() < restUntil) deferred = setTimeout(catchUp, 50);
  else refresh();
}

function listen() {
  stopListening();
  events = new EventSource(page.dataset.events);
  events.onmessage = ({ data }) => {
    const pulse = JSON.parse(data);
    expectPulse();
    show({ heard: true, kafka: pulse.kafka });
    announced = pulse.revision;
    catchUp();
  };
  expectPulse();
}

// A browser allows only six connections to one host, so a tab in the background gives up its own. It still asks now
// and then, to keep its title true.
document.addEventListener("visibilitychange", () => (document.hidden ? stopListening() : listen()));
setInterval(() => document.hidden && refresh(), 30000);
if (!document.hidden) listen();
