import { located, OwnExit, Panic } from "../../base/errors.js";
import { debugSpec, format } from "../runtime/formatter.js";
import { Data, type Value } from "../runtime/value.js";
import type { FunctionDefinition, SourceBody } from "../types/definitions.js";
import type { Machine } from "./machine.js";
import { refuseUnsettledPanic } from "./profile.js";

/** Runs `main` to its end, and gives the exit status that its result stands for. */
export function callEntry(definition: FunctionDefinition, machine: Machine): number {
  const { async, attributes, span } = definition.body as SourceBody;
  try {
    const result = machine.functionOf(definition, new Map())();
    const { program, run } = machine;
    const status = statusOf(
      async ? program.executor.runEntry(result, attributes, run) : result,
      machine,
    );
    dropThreadLocals(machine);
    return status;
  } catch (error) {
    refuseUnsettledPanic(error, machine.program.configuration);
    if (error instanceof Panic || error instanceof OwnExit) dropThreadLocals(machine);
    throw located(error, span);
  }
}

function dropThreadLocals({ threadLocals }: Machine): void {
  while (threadLocals.length > 0) threadLocals.pop()?.();
}

/** Rust's `Termination`. An `ExitCode` is held as its number. */
function statusOf(result: Value, machine: Machine): number {
  if (typeof result === "bigint") return Number(result);
  if (!(result instanceof Data)) return 0;
  const [payload] = result.args;
  if (result.name === "Ok") return statusOf(payload, machine);
  machine.run.trace.print("stderr", `Error: ${format(payload, debugSpec, machine.run.limits)}\n`);
  return 1;
}
