/**
 * Gives a circuit's nodes the functions that their recipes' Rust means. Checking Rust is slow, and
 * the generator tries many circuits. So each recipe is checked once, in a flow of its own, and
 * every step that uses the recipe borrows that flow's closures.
 */
import type { Dialect } from "../../flow/dialects.js";
import { parseFlow } from "../../flow/parse.js";
import type { RunningFlow } from "../../flow/running/flow.js";
import { bindArguments } from "../../flow/rust/binding.js";
import { flowExtension, partsOfFlow } from "../../flow/rust/extension.js";
import { readFlow } from "../../flow/rust/graph.js";
import { typeFlow, type TypedFlow } from "../../flow/rust/typing.js";
import {
  extensionNode,
  withIntrinsic,
  type Frame,
  type ExtensionIntrinsic,
} from "../../rust/extension.js";
import { loaderOf } from "../../rust/macros/loader.js";
import { expandProgram } from "../../rust/expand.js";
import { loadRust } from "../../rust/program.js";
import { unit, type Callable } from "../../rust/runtime/value.js";
import { tokenize } from "../../rust/syntax/parse.js";
import { unitType } from "../../rust/types/type.js";
import { FirstChoices } from "../../world/choices.js";
import { arityOf, catalogueOf } from "./catalogue.js";
import { circuitOf, type Circuit } from "./circuit.js";
import { writtenOrder } from "./pipelines.js";
import type { Call } from "./recipes/recipe.js";
import { render } from "./render.js";
import { silentRun } from "./silent-run.js";
import type { FlowSketch, Item, Step } from "./sketch.js";

/** A flow that has been checked, and the frame of the `main` that it stands in. */
interface CheckedFlow {
  readonly typed: TypedFlow;
  readonly host: Frame;
}

interface BoundRecipe extends CheckedFlow {
  /** The node of that flow for each of the recipe's calls. */
  readonly nodes: ReadonlyMap<Call, number>;
}

type Use = Pick<Step, "recipe" | "lifetimes">;

/** A node's arguments and trait methods, by their names on its page. */
export function recipeFunctions(
  { graph, parts }: Circuit,
  id: number,
  flow: RunningFlow,
): ReadonlyMap<string, Callable> {
  // It has no functions, and could not be checked outside a loop.
  if (parts[id].step.recipe === "next_iteration") return new Map();
  const { typed, host, nodes } = boundRecipe(graph.dialect, parts[id].step);
  const own = nodes.get(parts[id].call);
  // A `tee` or a sink that the circuit added is no part of the recipe.
  if (own === undefined) return new Map();
  // `#state` must read this circuit's node, and not the one that it was checked with.
  const references = typed.nodes[own].references.map(
    ([binding], i) => [binding, graph.nodes[id].references[i].node] as const,
  );
  const redirected = typed.nodes.with(own, { ...typed.nodes[own], references });
  return bindArguments({ ...typed, nodes: redirected }, host)(own, flow);
}

const boundRecipes = new Map<string, BoundRecipe>();

/** Throws a `Failure` if the Rust does not check. A page's types may depend on the persistence. */
export function boundRecipe(dialect: Dialect, use: Use): BoundRecipe {
  const catalogue = catalogueOf(dialect);
  const { persistence } = catalogue.operator(catalogue.entry(use.recipe), use.lifetimes);
  const key = [dialect.name, use.recipe, ...persistence].join();
  const bound = boundRecipes.get(key) ?? bind(dialect, use);
  boundRecipes.set(key, bound);
  return bound;
}

function bind(dialect: Dialect, use: Use): BoundRecipe {
  const sketch = sketchOf(dialect, use);
  const circuit = circuitOf(sketch);
  // Rust's flow numbers its nodes in the order in which they are written.
  const calls = writtenOrder(circuit).map((id) => circuit.parts[id].call);
  const nodes = new Map(calls.map((call, id) => [call, id]));
  return { ...checkedFlow(dialect, render(sketch)), nodes };
}

/** The step alone, with a source for each input, and a holder for its reference. */
function sketchOf(dialect: Dialect, { recipe, lifetimes }: Use): FlowSketch {
  const items: Item[] = [[0, 0]];
  const entry = catalogueOf(dialect).entry(recipe);
  const length = arityOf(entry).inputs + (entry.refers ? 1 : 0);
  const sources = Array.from({ length }, (_, id) => {
    return { id, recipe: "source_iter", lifetimes: [], inputs: [], items };
  });
  const inputs = sources.map(({ id }) => ({ step: id, output: 0 }));
  const holders = entry.refers
    ? [{ id: length + 1, recipe: entry.refers, lifetimes: [], inputs: inputs.splice(-1), items }]
    : [];
  inputs.push(...holders.map(({ id }) => ({ step: id, output: 0 })));
  const steps = [...sources, ...holders, { id: length, recipe, lifetimes, inputs, items }];
  return { dialect: dialect.name, steps, rounds: [] };
}

/** Runs a program's `main` with a flow macro that hands its flow over, and does not start it. */
function checkedFlow(dialect: Dialect, text: string): CheckedFlow {
  const flows: CheckedFlow[] = [];
  const keep: ExtensionIntrinsic<TypedFlow> = {
    name: "keepFlow",
    run(typed, host) {
      flows.push({ typed, host });
      return unit;
    },
  };
  const handOver = withIntrinsic(keep, ({ tokens, inside, span }, cx) => {
    const data = typeFlow(readFlow(parseFlow(tokens, inside, dialect), dialect), cx);
    return { node: extensionNode(keep, { data, ...partsOfFlow(data) }), type: unitType, span };
  });
  const usual = flowExtension(dialect);
  const extension = { ...usual, macros: new Map([[dialect.macros[0], handOver]]) };
  const source = { name: "recipe.rs", text };
  const expanded = expandProgram(source, tokenize(source), { loader: loaderOf(source) });
  // The closures stay in this run. They may walk a hash set, but no recipe shows its order.
  loadRust(source, expanded, extension).runMain(silentRun(new FirstChoices()));
  return flows[0];
}
