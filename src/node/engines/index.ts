/** The real engine of each dialect that has one. */
import type { Implementation } from "../../suite/implementation.js";
import { Unavailable } from "../runner/child.js";
import type { RunSettings } from "../runner/scratch.js";
import { buildEngine, plainRust, releases } from "./crate.js";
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

const lacking = new Map([
  ["hydroflow-0.1", "hydroflow 0.1.0 needs nightly features that Rust no longer has"],
  ["hydro-0.15", "only the simulator of hydro_lang 0.16 is built"],
  ["burn", "Burn has no released implementation"],
]);

export async function engineFor(dialect: string, options: EngineOptions): Promise<Implementation> {
  const { checkout, onNotice = () => undefined } = options;
  const release = releases.get(dialect);
  if (release) return rustImplementation(await buildEngine(release, checkout, onNotice), options);
  if (dialect === "hydro-0.16") {
    return new Simulator(await HydroProject.open(checkout, onNotice), options);
  }
  if (checkout === undefined && dialect === "rust") {
    return rustImplementation(await plainRust(), options);
  }
  if (checkout === undefined && dialect === "rules") return gringo(options);
  const reason = lacking.get(dialect) ?? "only a checkout of dfir_rs or hydro_lang can be built";
  throw new Unavailable(`there is no engine to run for \`${dialect}\`: ${reason}`, undefined, [
    "help: name a command that runs a program with `--impl 'COMMAND {}'`",
  ]);
}
