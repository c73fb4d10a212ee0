// Times in the bridge's zone, which is a region or a fixed offset, whatever the browser's own.
import { t } from "./words.js";

export function zoneNamed(id) {
  const fixed = /^(?:Z|([+-])(\d\d):(\d\d).*)$/.exec(id);
  const region = fixed ? null : new Intl.DateTimeFormat("en", { timeZone: id, timeZoneName: "longOffset" });
  const minutes = (match) => (match?.[1] ? (match[1] === "+" ? 1 : -1) * (match[2] * 60 + Number(match[3])) : 0);
  const offsetAt = (millis) => minutes(fixed ?? /GMT([+-])(\d\d):(\d\d)/.exec(region.format(millis)));
  const wallClock = (millis) => new Date(millis + offsetAt(millis) * 60000);
  const two = (number) => String(number).padStart(2, "0");

  return {
    wallClock,
    /** The moment at which the clocks of this zone show `wall`. */
    instant: (wall) => wall - offsetAt(wall - offsetAt(wall) * 60000) * 60000,
    /** As the server writes it: 15 Jan 2023, 10:50 UTC+8, or 15.01.2023, 10:50 UTC+8. */
    format(millis, withSeconds = false) {
      const [, day, month, year, time] = wallClock(millis).toUTCString().split(" ");
      const offset = offsetAt(millis);
      const size = Math.abs(offset);
      const suffix = offset ? `${offset > 0 ? "+" : "-"}${Math.floor(size / 60)}${size % 60 ? `:${two(size % 60)}` : ""}` : "";
      const date = t(`${Number(day)} ${month} ${year}`, `${day}.${two(wallClock(millis).getUTCMonth() + 1)}.${year}`);
      return `${date}, ${withSeconds ? time : time.slice(0, 5)} UTC${suffix}`;
    },
  };
}
