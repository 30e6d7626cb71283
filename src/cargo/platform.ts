/** Which tables of `[target]` apply. burn-ref runs a program as a build for 64-bit Linux would. */
import { configuration, holds } from "../rust/macros/attributes.js";
import { tokenize } from "../rust/syntax/parse.js";

const triple = "x86_64-unknown-linux-gnu";

/** Cargo asks rustc for these, so neither features nor `test` are among them. */
const options = new Map([
  ...configuration(false),
  ["stageleft_runtime", []],
  ["target_arch", ["x86_64"]],
  ["target_env", ["gnu"]],
  ["target_vendor", ["unknown"]],
  ["target_abi", [""]],
  ["target_has_atomic", ["8", "16", "32", "64", "ptr"]],
  ["target_feature", ["fxsr", "sse", "sse2"]],
]);

/** `platform` is a target's name, or `cfg(..)`. */
export function isOurPlatform(platform: string): boolean {
  const [, condition] = /^\s*cfg\s*\(([^]*)\)\s*$/.exec(platform) ?? [];
  if (condition === undefined) return platform === triple;
  const tokens = tokenize({ name: "Cargo.toml", text: condition });
  const unset = tokens.map(({ text }) => [text, []] as const);
  return holds(tokens, new Map<string, readonly string[]>([...unset, ...options]));
}
