/** The Hydro dialects of spec/dialects.toml, as the build leaves them. */
import { dialectNamed, type Dialect, type Engine, type Versions } from "../flow/dialects.js";
import compiled from "../generated/hydro-dialects.js";

export interface HydroDialect {
  readonly name: string;
  readonly versions: readonly Versions[];
  readonly engine: Engine;
  /** The flow dialect whose operators its pages are written in. */
  readonly flow: string;
  /** Whether the generator can write programs in it. */
  readonly generated: boolean;
}

const { all, assumed } = compiled as { all: readonly HydroDialect[]; assumed: readonly string[] };

/** Oldest first. */
export const hydroDialects = all;

/** The names of those that a program is tried in when it names none, likeliest first. */
export const assumedHydroDialects = assumed;

export function hydroDialectNamed(name: string | undefined): HydroDialect | undefined {
  return hydroDialects.find((it) => it.name === name);
}

/** Its flow dialect, with the cycles that a forward reference can make. */
export function flowDialectOf(name: string): Dialect {
  const flow = dialectNamed(hydroDialectNamed(name)?.flow);
  if (!flow) throw new Error(`\`${name}\` is no dialect of Hydro`);
  return { ...flow, cyclesWithinTick: true };
}
