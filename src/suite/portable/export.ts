/** Turns a program into portable cases. */
import { cleaned } from "../../base/encoding.js";
import { asLimit, Failure, Unsupported } from "../../base/errors.js";
import { withinLimits, type Limits } from "../../base/limits.js";
import type { Source } from "../../base/source.js";
import { dialectNamed } from "../../flow/dialects.js";
import { load, type LoadOptions } from "../../oracle/load.js";
import { readRules } from "../../oracle/rules.js";
import { ScriptedWorld } from "../../world/scripted.js";
import { inputsOf, type Expected } from "../case.js";
import { flowsOf } from "./flow/export.js";
import type { PortableCase } from "./form.js";
import { rulesCaseOf } from "./rules/export.js";

/** A `Case` is one. Of `expected`, only the inputs are read. */
export interface Exportable extends Pick<LoadOptions, "dialect" | "loader"> {
  readonly source: Source;
  readonly name?: string;
  readonly expected?: Expected;
  /** Of a case that is portable already. */
  readonly portable?: PortableCase;
}

/** A program gives one case for each flow that it runs. `unfit` says why it gives none, and where. */
export type Exported =
  | { readonly cases: readonly PortableCase[]; readonly unfit?: undefined }
  | { readonly cases?: undefined; readonly unfit: Failure };

/** A program may never end. */
const mostSteps = 1_000_000;

export function exportPortable(given: Exportable, limits: Partial<Limits> = {}): Exported {
  if (given.portable) return { cases: [given.portable] };
  try {
    return { cases: withinLimits({ steps: mostSteps, ...limits }, (all) => casesOf(given, all)) };
  } catch (thrown) {
    const error = asLimit(thrown);
    if (error instanceof Failure) return { unfit: error };
    throw error;
  }
}

function casesOf(given: Exportable, limits: Limits): PortableCase[] {
  const { source, loader, name = source.name.replace(/^.*[\\/]|\.\w+$/g, "") } = given;
  const inputs = inputsOf(given.expected ?? {});
  const refusal = new Unsupported("only flows and rules have a portable form");
  if (given.dialect && given.dialect !== "rules" && !dialectNamed(given.dialect)) throw refusal;
  const { dialect } = given;
  const options = { dialect, loader, limits, files: inputs.files };
  const program = load(source, options);
  if (program.dialect === "rules")
    return [rulesCaseOf(readRules(cleaned(source), options), name, limits)];
  if (!dialectNamed(program.dialect)) throw refusal;
  const world = new ScriptedWorld({ ...inputs, args: [source.name, ...(inputs.args ?? [])] });
  return flowsOf(program, world, name, limits);
}
