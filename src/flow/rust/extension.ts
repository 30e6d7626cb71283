import { Unsupported } from "../../base/errors.js";
import { rustLib } from "../../rust-lib/index.js";
import {
  typeFromText,
  withItems,
  extensionNode,
  withIntrinsic,
  type Extension,
  type ExtensionIntrinsic,
} from "../../rust/extension.js";
import type { MacroHandler } from "../../rust/extension.js";
import { isTestBuild } from "../../rust/macros/attributes.js";
import { crateLibrary } from "../crate/index.js";
import { derivedDemuxImpls } from "../crate/pushers.js";
import type { Dialect } from "../dialects.js";
import { DisputedCycle } from "../graph/cycles.js";
import type { FlowGraph } from "../graph/graph.js";
import { derivedLatticeImpls } from "../lattices/derive.js";
import { parseFlow } from "../parse.js";
import { assertionMacros } from "./assertions.js";
import { startFlow } from "./binding.js";
import { readFlow } from "./graph.js";
import { snapshotMacros } from "./snapshots.js";
import { typeFlow, type TypedFlow } from "./typing.js";
import { trieType, variadicExpression, variadicPattern, variadicType } from "./variadics.js";

const start: ExtensionIntrinsic<TypedFlow> = {
  name: "startFlow",
  run: startFlow,
};

/** The Rust in a flow is its operators' arguments. */
export function partsOfFlow({ nodes, captures }: TypedFlow) {
  return { children: nodes.flatMap(({ args }) => args.map(({ node }) => node)), captures };
}

/** A dialect's crate, with its macros. `onFlow` is told of each flow as it is checked. */
export function flowExtension(dialect: Dialect, onFlow?: (graph: FlowGraph) => void): Extension {
  const flowMacro: MacroHandler = ({ path, tokens, inside, span }, cx) => {
    const statements = parseFlow(tokens, inside, dialect);
    const read = () => readFlow(statements, dialect, path.segments.at(-1)?.name);
    const flow = isTestBuild(cx.program.configuration) ? sparingOtherTests(read) : read();
    const imports = statements.flatMap((it) => (it.kind === "use" ? [it.item] : []));
    const typed = typeFlow(flow, withItems(imports, cx));
    onFlow?.(flow.graph);
    return {
      node: extensionNode(start, { data: typed, ...partsOfFlow(typed) }),
      type: typeFromText(`${dialect.crate}::${dialect.flowType}`, new Map(), cx, span),
      span,
    };
  };
  return {
    standard: rustLib,
    library: crateLibrary(dialect),
    edition: Number(dialect.engine.edition),
    derivedImpls: (item) => [
      ...derivedLatticeImpls(item),
      // The later engines' derive gives its items to sinks.
      ...(dialect.asyncTicks ? [] : derivedDemuxImpls(item, dialect.crate)),
    ],
    macros: new Map([
      ...dialect.macros.map((name) => [name, withIntrinsic(start, flowMacro)] as const),
      ...assertionMacros,
      ...snapshotMacros,
      ["var_expr", variadicExpression],
    ]),
    patternMacros: new Map([["var_args", variadicPattern]]),
    typeMacros: new Map([
      ["var_type", variadicType],
      ["GhtType", trieType],
    ]),
  };
}

/** The engine may well compile a file with such a cycle, so its other tests are still run. */
function sparingOtherTests<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DisputedCycle)) throw error;
    const note = "note: the engine may accept this, by its bug `negation-in-cycle`";
    throw new Unsupported(error.message, error.span, [...error.notes, note]);
  }
}
