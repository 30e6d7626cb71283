import { Invalid, Unsupported } from "../../base/errors.js";
import type { TypeSyntax } from "../../rust/syntax/ast.js";
import { hasEarlyLoops, type Dialect } from "../dialects.js";
import { buildGraph, type FlowGraph, type FlowNode } from "../graph/graph.js";
import { pushedNodes } from "../graph/handoffs.js";
import type { Block } from "../graph/loops.js";
import { counted, operatorFor, type Operator } from "../operators.js";
import type { FlowStatement } from "../syntax.js";
import { runsCode, withPreparation } from "./arguments.js";
import { withDrains } from "./drains.js";
import { operatorIn } from "./early-loops.js";
import { checkLoops, loopsIn } from "./loops.js";
import { wire, type WiredCall } from "./wiring.js";

/** A graph, and the call that each of its nodes was written as. */
export interface WrittenFlow {
  readonly graph: FlowGraph;
  readonly calls: readonly WiredCall[];
}

/** Makes every check that the engine's macro makes without knowing Rust's types. */
export function readFlow(
  statements: readonly FlowStatement[],
  dialect: Dialect,
  macro = dialect.macros[0],
): WrittenFlow {
  const wiring = withDrains(wire(statements), dialect);
  const { calls, links, unusedPorts } = wiring;
  if (dialect.refusesUnusedPorts && unusedPorts.length > 0) {
    throw new Invalid("no arrow uses this port", unusedPorts[0], [
      "help: an input port goes before the name, and an output port after it",
    ]);
  }
  const loopOf = loopsIn(wiring, dialect);
  const nodes = calls.map((call) =>
    nodeOf(macro === dialect.macros[0] ? call : modernised(call), dialect, loopOf(call)),
  );
  checkLoops(nodes, links, dialect);
  const graph = buildGraph(dialect, nodes, links);
  if (hasEarlyLoops(dialect) || !nodes.some(({ loop }) => loop?.repeats)) return { graph, calls };
  const pushed = pushedNodes(graph);
  const driven = nodes.map((node, id) =>
    node.loop?.repeats && pushed.has(id) ? nodeOf(calls[id], dialect, node.loop, ["Pushed"]) : node,
  );
  return { graph: buildGraph(dialect, driven, links), calls };
}

export function typeArgumentsOf({ generics }: WiredCall): TypeSyntax[] {
  return generics.flatMap((argument) => (argument.kind === "type" ? [argument.type] : []));
}

/** Some of the former crate's releases write `persist()` for `persist::<'static>()`. */
function modernised(call: WiredCall): WiredCall {
  if (call.name.name !== "persist" || call.generics.length > 0) return call;
  return { ...call, generics: [{ kind: "lifetime", name: "'static", span: call.span }] };
}

function nodeOf(call: WiredCall, dialect: Dialect, loop: Block, drive: string[] = []): FlowNode {
  const { generics, label, referents, span } = call;
  const lifetimes = generics.filter((argument) => argument.kind === "lifetime");
  const late = lifetimes.find((lifetime, i) => lifetime !== generics[i]);
  if (late)
    throw new Unsupported("a persistence argument after a type is not supported", late.span);

  const modes = typeArgumentsOf(call).map(lastNameOf);
  const request = {
    name: call.name.name,
    lifetimes: lifetimes.map(({ name }) => name.replace("'", "")),
    modes: call.drains === undefined ? [...modes, ...drive] : ["Drain"],
    isRepeated: loop?.repeats,
    span,
  };
  const operator = hasEarlyLoops(dialect)
    ? operatorIn(loop, dialect, request)
    : operatorFor(dialect, request);
  checkCounts(call, operator);
  if (operator.facts.iterates && referents.length === 0) {
    throw new Invalid(`\`${operator.name}\` needs a \`#\` reference in its argument`, span);
  }
  const { strategies } = operator.facts;
  if (strategies && !modes.every((mode) => strategies.includes(mode))) {
    throw new Unsupported(`only ${strategies.join(" and ")} are supported here`, span);
  }
  const isUser = dialect.handoffs && referents.length > 0 && !operator.facts.iterates;
  const prepared =
    isUser || call.args.some(runsCode) ? withPreparation(operator, call.args) : operator;
  return { operator: prepared, label, loop, references: referents, span };
}

function lastNameOf(type: TypeSyntax): string {
  return type.kind === "path" ? (type.path.segments.at(-1)?.name ?? "") : "";
}

function checkCounts(call: WiredCall, { name, facts }: Operator): void {
  const check = (noun: string, count: number, min: number, max: number) => {
    if (min <= count && count <= max) return;
    const wanted = counted({ min, max }, noun);
    throw new Invalid(`\`${name}\` takes ${wanted}, but has ${count}`, call.span);
  };
  const arity = facts.arguments?.length ?? 0;
  const types = facts.strategies ? 1 : (facts.types?.length ?? 0);
  check("argument", call.args.length, arity, arity);
  check("type argument", typeArgumentsOf(call).length, facts.requiredTypes ?? 0, types);
}
