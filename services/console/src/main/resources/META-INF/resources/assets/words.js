// What scripts say, in the page's language.

export const language = document.documentElement.lang;

export const t = (english, german) => (language === "de" ? german : english);

/** At most `decimals` places, with a true minus sign. */
export const number = (value, decimals = 2) =>
  value.toLocaleString(language, { maximumFractionDigits: decimals, useGrouping: false, signDisplay: "negative" }).replace("-", "−");

/** With its thousands set apart. */
export const whole = (value) => value.toLocaleString(language);
