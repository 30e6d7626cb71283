import { once } from "../base/once.js";
import { flowExtension } from "../flow/rust/extension.js";
import type { Extension } from "../rust/extension.js";
import { flowDialectOf } from "./dialects.js";
import { continueIfMacro } from "./macros/continue-if.js";
import { flowMacro } from "./macros/flow.js";
import { quoteMacros, stageleftLibrary } from "./macros/quote.js";
import { slicedMacro } from "./macros/sliced.js";
import { itemsOfPages } from "./pages.js";
import { borrowingPrimitives } from "./primitives/borrowing.js";
import { buildingPrimitives, planPrimitive } from "./primitives/building.js";
import { deployingPrimitives } from "./primitives/deploying.js";
import { faultPrimitives } from "./primitives/faults.js";
import { orderPrimitives } from "./primitives/orders.js";
import { runningPrimitives } from "./primitives/running.js";
import { scriptingPrimitives } from "./primitives/scripting.js";
import { serializationPrimitives } from "./primitives/serialization.js";
import { timerPrimitives } from "./primitives/timers.js";

const extensions = new Map<string, Extension>();

/** A dialect's `hydro_lang`, with its macros and the crates that come with it. */
export function hydroExtension(dialect: string): Extension {
  const extension = extensions.get(dialect) ?? newExtension(dialect);
  extensions.set(dialect, extension);
  return extension;
}

function newExtension(dialect: string): Extension {
  const flowDialect = flowDialectOf(dialect);
  const flows = flowExtension(flowDialect);
  const items = once(() => itemsOfPages(dialect));
  const traits = once(() => new Set(items().flatMap((it) => (it.kind === "trait" ? it.name : []))));
  return {
    ...flows,
    library: [
      ...flows.library,
      ...stageleftLibrary,
      ...buildingPrimitives,
      ...borrowingPrimitives,
      planPrimitive(flowDialect),
      ...runningPrimitives,
      ...orderPrimitives,
      ...faultPrimitives,
      ...scriptingPrimitives,
      ...deployingPrimitives,
      ...serializationPrimitives,
      ...timerPrimitives,
    ],
    crate: { name: "hydro_lang", companions: ["hydro_deploy"], items },
    macros: new Map([
      ...(flows.macros ?? []),
      ...quoteMacros,
      ["continue_if", continueIfMacro],
      ["flow", flowMacro(flowDialect)],
      ["sliced", slicedMacro((trait) => traits().has(trait))],
    ]),
  };
}
