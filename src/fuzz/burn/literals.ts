import type { Inputs } from "../../suite/case.js";
import type { Random } from "../random.js";
import { bytes, literal, type Expression, type IntegerType } from "./sketch.js";

/** Few letters, so that prefixes and delimiters often match. */
const texts = ["", "a", "ab", "abc", "aab", "abab", "a,b", "b,,a,", ",ab,c", "a b\\tc", "\\x61,é"];
const delimiters = [",", ",", "a", "ab", ",,", " ", "\\n"];

export const inputFile = "input.txt";
/** The first argument. What comes before it is the program's name, which no case may print. */
export const marker = "@";

export const quoted = (text: string) => literal(bytes, `'${text}'`);
export const text = (random: Random) => quoted(random.pick(texts));
export const delimiter = (random: Random) => quoted(random.pick(delimiters));
export const letter = (random: Random) => literal("u8", `\`${random.pick([..."abc,"])}\``);
export const count = (random: Random) => literal("u32", String(random.between(0, 4)));

/** Small, or at an edge of the type, where arithmetic wraps. */
export function number(random: Random, type: IntegerType): Expression {
  return literal(type, digits(random, type));
}

/** Text that `parse()` accepts. */
export function numeral(random: Random, type: IntegerType): Expression {
  const written = digits(random, type);
  const sign = written.startsWith("-") ? "" : random.pick(["", "+", "0"]);
  return quoted(random.pick(["", " "]) + sign + written + random.pick(["", "\\n"]));
}

function digits(random: Random, type: IntegerType): string {
  const isSigned = type.startsWith("i");
  if (random.chance(60)) return String(random.between(isSigned ? -7 : 0, 9));
  const max = 2n ** BigInt(Number(type.slice(1)) - (isSigned ? 1 : 0)) - 1n;
  const edges = [max, max - 1n, max / 2n + 1n, ...(isSigned ? [-max - 1n, -max, -1n] : [])];
  return String(random.pick(edges));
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
