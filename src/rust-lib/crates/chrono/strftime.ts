/** The `%` specifiers of `DateTime::format`. */
import { unsupported } from "../../../rust/runtime/value.js";
import { padded, type DateTime } from "./date-time.js";

const months = `January February March April May June July August September October November
  December`.split(/\s+/);
const weekdays = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const paddings = new Map([
  ["-", ""],
  ["_", " "],
  ["0", "0"],
]);

/** Each number, with its width and what it is padded with unless the specifier says. */
function numbersOf({ clock, ordinal, seconds, subsecond }: DateTime) {
  const [year, hour, day] = [clock.getUTCFullYear(), clock.getUTCHours(), clock.getUTCDate()];
  return new Map<string, readonly [number | bigint, number, string]>([
    ["Y", [year, 4, "0"]],
    ["y", [year % 100, 2, "0"]],
    ["m", [clock.getUTCMonth() + 1, 2, "0"]],
    ["d", [day, 2, "0"]],
    ["e", [day, 2, " "]],
    ["j", [ordinal, 3, "0"]],
    ["w", [clock.getUTCDay(), 1, ""]],
    ["u", [clock.getUTCDay() || 7, 1, ""]],
    ["H", [hour, 2, "0"]],
    ["k", [hour, 2, " "]],
    ["I", [hour % 12 || 12, 2, "0"]],
    ["l", [hour % 12 || 12, 2, " "]],
    ["M", [clock.getUTCMinutes(), 2, "0"]],
    ["S", [clock.getUTCSeconds(), 2, "0"]],
    ["f", [subsecond, 9, "0"]],
    ["s", [seconds, 1, ""]],
  ]);
}

function textsOf(time: DateTime): Map<string, string> {
  const { clock } = time;
  const [month, weekday] = [months[clock.getUTCMonth()], weekdays[clock.getUTCDay()]];
  const half = clock.getUTCHours() < 12 ? "am" : "pm";
  return new Map([
    ...Object.entries({ B: month, b: month.slice(0, 3), h: month.slice(0, 3) }),
    ...Object.entries({ A: weekday, a: weekday.slice(0, 3), P: half, p: half.toUpperCase() }),
    ...Object.entries({ Z: time.zoneName, z: time.offsetText(""), ":z": time.offsetText() }),
    ...Object.entries({ "+": time.rfc3339(false), ".f": time.fraction() }),
    ...Object.entries({ t: "\t", n: "\n", "%": "%" }),
    ...[3, 6, 9].flatMap((digits): [string, string][] => [
      [`.${digits}f`, time.fraction(digits)],
      [`${digits}f`, padded(time.subsecond, 9).slice(0, digits)],
    ]),
  ]);
}

const abbreviations = new Map([
  ...Object.entries({ F: "%Y-%m-%d", D: "%m/%d/%y", x: "%m/%d/%y", v: "%e-%b-%Y" }),
  ...Object.entries({ T: "%H:%M:%S", X: "%H:%M:%S", R: "%H:%M", r: "%I:%M:%S %p" }),
  ["c", "%a %b %e %H:%M:%S %Y"],
]);

export function strftime(time: DateTime, pattern: string): string {
  const [numbers, texts] = [numbersOf(time), textsOf(time)];
  return pattern.replace(/%([-_0]?)([.:]?\d?.?)/gs, (whole, flag: string, name: string) => {
    const number = numbers.get(name);
    if (number) return `${number[0]}`.padStart(number[1], paddings.get(flag) ?? number[2]);
    const longer = abbreviations.get(name);
    const text = longer ? strftime(time, longer) : texts.get(name);
    return flag === "" && text !== undefined ? text : unsupported(`the specifier \`${whole}\``);
  });
}
