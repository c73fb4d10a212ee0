// What scripts say, in the page's language.

export const language = document.documentElement.lang;

export const t = (english, german) => (language === "de" ? german : english);

/** At most `decimals` places, with a true minus sign. */
export const number = (value, decimals = 2) =>
  value.toLocaleString(language, { maximumFractionDigits: decimals, useGrouping: false, signDisplay: "negative" }).replace("-", "−");

/** With its thousands set apart. */
export const whole = (value) => value.toLocaleString(language);

/** `english` and `german` each hold the singular and the plural. */
export const counted = (count, english, german) => `${whole(count)} ${t(english, german)[count === 1 ? 0 : 1]}`;

export const between = (from, to) => `${from} ${t("to", "bis")} ${to}`;

export const hours = (count) => counted(count, ["hour", "hours"], ["Stunde", "Stunden"]);

export const endsEarly = t("Ends at the newest reading, not now.", "Endet beim neuesten Messwert, nicht jetzt.");
