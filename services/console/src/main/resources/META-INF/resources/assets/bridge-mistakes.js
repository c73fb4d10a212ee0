// The bridge file's reader speaks English, and of lines. These are its mistakes for the form, and in German.
import { language } from "./words.js";

const GERMAN = [
  [/^is required: one of (.*)/, "fehlt: eines von $1"],
  [/^is required for type .*: the distance to the fixed point$/, "fehlt: Bewegliche Lager brauchen den Abstand zum Festpunkt"],
  [/^is required for a sensor that measures .*/, "fehlt: Ein Sensor dieser Art gehört zu einem Lager"],
  [/^is required with (\w+)$/, "fehlt, wenn $1 angegeben ist"],
  [/^is required$/, "fehlt"],
  [/^has no value$/, "hat keinen Wert"],
  [/^must be a number such as 12\.5, with a decimal point and no unit, not (.*)/, "muss eine Zahl wie 12.5 ohne Einheit sein, nicht $1"],
  [/^must be at least (\S+), not (.*)/, "muss mindestens $1 sein, nicht $2"],
  [/^must be at most (\S+), not (.*)/, "darf höchstens $1 sein, nicht $2"],
  [/^must be above (\S+), not (.*)/, "muss größer als $1 sein, nicht $2"],
  [/^must be longer than zero$/, "muss größer als null sein"],
  [/^must not be 0: every reading.*/, "darf nicht 0 sein: Jeder Messwert ergäbe denselben Wert"],
  [/^min \((.*)\) is above max \((.*)\)$/, "min ($1) liegt über max ($2)"],
  [/^(.*) is not a valid id: .*/, "$1 ist keine gültige Kennung: 1 bis 64 Buchstaben, Ziffern, „.“, „_“ oder „-“, am Anfang ein Buchstabe oder eine Ziffer"],
  [/^(\S+) is already used/, "$1 ist schon vergeben"],
  [/^sensor (\S+)( on line \d+)? already reads (.*)/, "Sensor $1$2 liest schon $3"],
  [/^there is no bearing /, "es gibt kein Lager "],
  [/^applies only where (\w+) is (\S+), and here it is (\S+)$/, "gilt nur, wo $1 $2 ist, hier aber ist es $3"],
  [/^does not apply to type (\S+), only to /, "gilt nicht für die Bauart $1, nur für "],
  [/^is given twice, first/, "ist doppelt angegeben, zuerst"],
  [/^unknown field/, "unbekanntes Feld"],
  [/; the fields here are /, "; hier gibt es "],
  [/; did you mean (.*)\?$/, "; ist $1 gemeint?"],
  [/ on line (\d+)/, " in Zeile $1"],
];

/** One that is not listed stays in English. */
export function reworded(message, hasLines) {
  const english = hasLines ? message : message.replace(/ on line \d+/, "");
  return language === "de" ? GERMAN.reduce((text, [pattern, german]) => text.replace(pattern, german), english) : english;
}
