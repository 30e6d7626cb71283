/** Writes an operator's closure as an expression. */
import type { TypedFlow, TypedNode } from "../../../flow/rust/typing.js";
import type { Frame } from "../../../rust/exec/frame.js";
import type { Binding } from "../../../rust/ir/tree.js";
import type { Formula } from "../form.js";
import { unfit, type Layouts } from "./layouts.js";
import { joinedPaths } from "./paths.js";
import { constant, list, nothing, opened, target, variable } from "./symbols.js";
import type { Reference, Routine, Symbolic } from "./symbols.js";
import { at, symbolOf } from "./walk.js";

export type TypedArgument = TypedNode["args"][number];

export interface Surroundings {
  readonly typed: TypedFlow;
  readonly frame: Frame;
  readonly layouts: Layouts;
  /** Where each node of the graph stands in the portable case. */
  readonly positions: ReadonlyMap<number, number>;
}

export function formulaOfArgument(id: number, argument: TypedArgument, around: Surroundings) {
  const { typed, frame, layouts } = around;
  return at(argument.expression.span, (): Formula =>
    joinedPaths((decide) => {
      const variables = new Map(variablesOf(id, around));
      const value = target(
        symbolOf(argument.node, { frame, layouts, decide, variables, depth: 0 }),
      );
      if (typeof value !== "function") return value;
      return applied(value, argument, typed.nodes[id], typed.graph.nodes[id].operator.page);
    }),
  );
}

/** `context`, and each `#name`. */
function variablesOf(id: number, { typed, positions }: Surroundings): [Binding, Reference][] {
  const { context, references } = typed.nodes[id];
  const states = references.map(([binding, node]): [Binding, Reference] => {
    const state: Formula = ["state", positions.get(node) as number];
    const { handoff, singleton } = typed.graph.nodes[node].operator.facts;
    if (singleton?.startsWith("HashMap")) unfit("a reference to a `HashMap`");
    return [binding, variable(handoff ? () => state : state)];
  });
  return [[context, variable(nothing)], ...states];
}

function applied(f: Routine, argument: TypedArgument, node: TypedNode, page: string): Symbolic {
  const [first, second]: Formula[] = [0, 1].map((i) => ["arg", i]);
  const { by, ports = [] } = node.routing ?? {};
  if (by === "number") return f(first, constant(ports.length));
  if (by === "name") return f(first, constant([...ports.keys()]));
  if (by === "pushers") return givenBy(f, first, ports.length);
  const changed = node.types.get(/^impl FnMut\(&mut (\w+)/.exec(argument.type)?.[1] ?? "");
  if (!changed) return /^[^)]*,/.test(argument.type) ? f(first, second) : f(first);
  const accumulator = variable(opened(first, changed));
  const result = f(accumulator, second);
  return page === "scan" ? list(accumulator, result) : accumulator;
}

function givenBy(f: Routine, item: Symbolic, outputs: number): Symbolic {
  const given: Symbolic[] = [];
  const pusherTo = (route: number) =>
    variable((pushed) => {
      given.push(list(constant(route), pushed));
      return nothing;
    });
  const routes = Array.from({ length: outputs }, (_, route) => pusherTo(route));
  f(
    item,
    routes.reduceRight<Symbolic>((rest, pusher) => list(pusher, rest), nothing),
  );
  return list(...given);
}
