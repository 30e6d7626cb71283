import type { Inputs } from "../../suite/case.js";
import type { Random } from "../random.js";
import type { Scope } from "./scope.js";
import { bytes, literal, type Expression, type IntegerType } from "./sketch.js";

/** Few letters, so that prefixes and delimiters often match. */
const texts = ["", "a", "ab", "abc", "aab", "abab", "a,b", "b,,a,", ",ab,c", "a b\\tc", "\\x61,é"];
const escapes = ["a\\\\b", "\\'\\\"\\`", "a//b", "a\\r\\n", "a\\0b"];
const delimiters = [",", ",", "a", "ab", ",,", " ", "\\n", "aab"];
const spaces = [" ", " ", "\\n", "\\t", "\\r", "\\x0b", "\\x0c"];
const alphabet = "abcdefghijklmnopqrstuvwxyz0123456789 ,\n";

export const inputFile = "input.txt";
/** The first argument. What comes before it is the program's name, which no case may print. */
export const marker = "@";

export const quoted = (text: string) => literal(bytes, `'${text}'`);
export const text = (random: Random) => quoted(random.pick(random.chance(5) ? escapes : texts));
export const delimiter = (random: Random) => quoted(random.pick(delimiters));
export const letter = (random: Random) => literal("u8", `\`${random.pick([..."abc,"])}\``);

/** Small, at an edge of the type, or with all of its bits in use. */
export function number(scope: Scope, type: IntegerType, wideness?: number): Expression {
  const written = String(valueOf(scope, type, wideness));
  return literal(
    type,
    scope.random.chance(10) ? written.replace(/\B(?=(\d{3})+$)/g, "_") : written,
  );
}

/** Text that `parse()` accepts. */
export function numeral(scope: Scope, type: IntegerType): Expression {
  const { random } = scope;
  const written = String(valueOf(scope, type));
  const sign = written.startsWith("-") ? "" : random.pick(["", "+", "0"]);
  const space = () => random.several(0, 2, () => random.pick(spaces)).join("");
  return quoted(space() + sign + written + space());
}

export function rangeOf(type: IntegerType): { min: bigint; max: bigint } {
  const values = 2n ** BigInt(type.slice(1));
  const min = type.startsWith("i") ? -values / 2n : 0n;
  return { min, max: min + values - 1n };
}

function valueOf({ random, mix }: Scope, type: IntegerType, wideness = mix.wideness): bigint {
  const { min, max } = rangeOf(type);
  if (!random.chance(wideness)) return BigInt(random.between(min < 0n ? -7 : 0, 9));
  const quarters = random.several(4, 4, () => BigInt(random.between(0, 0xffff)));
  const any = min + (quarters.reduce((high, low) => (high << 16n) + low) % (max - min + 1n));
  // Where a narrower type, or a double, stops being exact.
  const power = 2n ** BigInt(random.pick([7, 8, 15, 16, 31, 32, 53, 63]));
  const inner = power + BigInt(random.between(-1, 1));
  const edges = [any, any, any, max, max - 1n, max / 2n + 1n, inner, -inner, min, min + 1n, -1n];
  return random.pick(edges.filter((it) => min <= it && it <= max));
}

/** Lines of uneven length with no period, so that a byte which is lost or repeated shows. */
export function longText(random: Random, length: number): string {
  let state = random.between(1, 0xffff);
  return Array.from({ length }, () => {
    state = (state * 48271) % 0x7fffffff;
    return alphabet[state % alphabet.length];
  }).join("");
}

export function randomInputs(random: Random): Inputs {
  const word = () => random.pick(["a", "ab", "a,b", "b c", "12", "7"]);
  const lines = () => random.several(1, 3, word).join("\n") + random.pick(["", "\n"]);
  return {
    stdin: lines(),
    args: [marker, ...random.several(1, 3, word)],
    files: { [inputFile]: lines() },
  };
}
