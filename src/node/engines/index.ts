/** The real engine of each dialect that has one. */
import { dialectNamed } from "../../flow/dialects.js";
import { hydroDialectNamed } from "../../hydro/dialects.js";
import { projectDialect } from "../../suite/case.js";
import type { Implementation } from "../../suite/implementation.js";
import { Unavailable } from "../runner/child.js";
import type { RunSettings } from "../runner/scratch.js";
import { buildEngine, plainRust } from "./crate.js";
import { gringo } from "./gringo.js";
import { HydroProject } from "./hydro-project.js";
import { rustImplementation } from "./rustc.js";
import { Simulator } from "./simulator.js";

export interface EngineOptions extends RunSettings {
  /** A checkout of dfir_rs or hydro_lang, to use in place of the release. */
  readonly checkout?: string;
  /** Is told of a build that will take long. */
  readonly onNotice?: (notice: string) => void;
}

export async function engineFor(dialect: string, options: EngineOptions): Promise<Implementation> {
  const { checkout, onNotice = () => undefined } = options;
  const flow = dialectNamed(dialect)?.engine;
  const hydro = hydroDialectNamed(dialect)?.engine;
  const unavailable = (flow ?? hydro)?.unavailable;
  if (unavailable !== undefined) throw noEngine(dialect, unavailable);
  if (flow) return rustImplementation(await buildEngine(flow, checkout, onNotice), options);
  if (hydro) return new Simulator(await HydroProject.open(hydro, checkout, onNotice), options);
  if (checkout === undefined && dialect === "rust") {
    return rustImplementation(await plainRust(), options);
  }
  if (checkout === undefined && dialect === "rules") return gringo(options);
  if (dialect === projectDialect) throw noEngine(dialect, "each project names its own engine");
  if (dialect === "burn") throw noEngine(dialect, "Burn has no released implementation");
  throw noEngine(dialect, "only a checkout of dfir_rs or hydro_lang can be built");
}

function noEngine(dialect: string, reason: string): Unavailable {
  return new Unavailable(`there is no engine to run for \`${dialect}\`: ${reason}`, undefined, [
    "help: name a command that runs a program with `--impl 'COMMAND {}'`",
  ]);
}
