/** The crates of which burn-ref has its own account, and so does not read the source. */
import { dialects } from "../flow/dialects.js";
import { hydroDialects } from "../hydro/dialects.js";
import type { Request } from "./dependency.js";

/** The engines and their companions, which are built in wherever they come from. */
const ofEngines = new Set([
  ...[...dialects, ...hydroDialects].flatMap(({ versions }) => versions.map(({ crate }) => crate)),
  ...["hydro_deploy", "stageleft", "lattices", "variadics", "pusherator"],
  ...["dfir_lang", "hydroflow_lang"],
  ...dialects.map(({ engine }) => engine.macroCrate),
]);

/** A package of the user's own may have one of these names, and is then read like any other. */
const common = new Set(
  `bincode bytes chrono clap colored futures itertools rand rustc-hash serde serde_json
   tokio tokio-stream tokio-util tracing web-time`.split(/\s+/),
);

export function isOfEngine(name: string): boolean {
  return ofEngines.has(name);
}

export function hasBuiltInName(name: string): boolean {
  return ofEngines.has(name) || common.has(name);
}

export function isBuiltIn({ name, origin }: Request): boolean {
  return origin.kind === "path" ? ofEngines.has(name) : hasBuiltInName(name);
}
