/** Writes a circuit in flow syntax, as few pipelines as its forks and junctions allow. */
import type { Edge, EdgeEnd, FlowGraph } from "../../flow/graph/graph.js";
import { catalogueOf, parametersOf } from "./catalogue.js";
import { prints, type Circuit } from "./circuit.js";
import { repeats } from "./early-loops.js";
import { sameScope, type Scope } from "./sketch.js";
import { rustOfBatch } from "./spelling.js";

export interface Pipeline {
  /** The first starts with the pipeline's name, if it needs one. */
  readonly stages: readonly string[];
  readonly scope: Scope;
  readonly isInSecondFlow: boolean;
}

export function pipelinesOf(circuit: Circuit): Pipeline[] {
  const { graph, parts } = circuit;
  const chains = chainsOf(circuit);
  const nameOf = (node: number) => {
    const chain = chains.find((chain) => chain.includes(node)) ?? [node];
    const namesake = graph.inputs[chain[0]].length > 1 ? chain[0] : chain[chain.length - 1];
    return `${graph.nodes[namesake].operator.name.replace(/^_/, "")}${namesake}`;
  };
  const source = ({ from }: Edge) => nameOf(from.node) + portOf(from);
  const target = ({ to }: Edge) => portOf(to) + nameOf(to.node);

  // An edge is written with the chain that has no other on that side, or else on its own.
  const isLeading = ({ to }: Edge) => graph.inputs[to.node].length === 1;
  const isTrailing = (edge: Edge) =>
    !isLeading(edge) &&
    graph.outputs[edge.from.node].length === 1 &&
    !isRead(graph, edge.from.node);
  const pipelines = chains.map((chain) => {
    const [inputs, outputs] = [graph.inputs[chain[0]], graph.outputs[chain[chain.length - 1]]];
    const stages = [
      ...inputs.filter(isLeading).map(source),
      ...chain.map((node) => callOf(circuit, node, nameOf)),
      ...outputs.filter(isTrailing).map(target),
    ];
    const isNamed =
      !inputs.every(isLeading) ||
      !outputs.every(isTrailing) ||
      isRead(graph, chain[chain.length - 1]);
    const direct = inputs.filter((edge) => !isLeading(edge) && !isTrailing(edge));
    const { scope, step } = parts[chain[0]];
    return [
      ...direct.map((edge) => [source(edge), target(edge)]),
      isNamed ? stages.with(0, `${nameOf(chain[0])} = ${stages[0]}`) : stages,
    ].map((stages) => ({ stages, scope, isInSecondFlow: step.isInSecondFlow ?? false }));
  });
  return pipelines.flat();
}

/** The nodes in the order in which the pipelines call their operators. */
export function writtenOrder(circuit: Circuit): number[] {
  return chainsOf(circuit).flat();
}

/** The longest runs of nodes that plain arrows join. `#name` is the last node of a pipeline. */
function chainsOf({ graph, parts }: Circuit): number[][] {
  const { nodes, inputs, outputs } = graph;
  const isPlain = ({ from, to }: Edge) =>
    outputs[from.node].length === 1 &&
    inputs[to.node].length === 1 &&
    !isRead(graph, from.node) &&
    sameScope(parts[from.node].scope, parts[to.node].scope);
  const chainFrom = (node: number): number[] => [
    node,
    ...outputs[node].filter(isPlain).flatMap(({ to }) => chainFrom(to.node)),
  ];
  return [...nodes.keys()].filter((node) => !inputs[node].some(isPlain)).map(chainFrom);
}

function isRead({ nodes }: FlowGraph, id: number): boolean {
  return nodes.some(({ references }) => references.some(({ node }) => node === id));
}

function portOf({ port }: EdgeEnd): string {
  return port === undefined ? "" : `[${port}]`;
}

function callOf(circuit: Circuit, id: number, nameOf: (node: number) => string): string {
  const { operator, references } = circuit.graph.nodes[id];
  const { call, lifetimes, step } = circuit.parts[id];
  const access = `${step.group === undefined ? "" : `{${step.group}} `}${call.mutates ? "mut " : ""}`;
  const generics = [...lifetimes.map((lifetime) => `'${lifetime}`), ...(call.types ?? [])];
  const names = references.map(({ node }) => nameOf(node));
  const args = parametersOf(operator)
    .map((name) => call.args?.[name] ?? suppliedArgument(circuit, id, name))
    .join(", ")
    .replaceAll("$id", `${step.id}`)
    .replace("$numbers", () => rustOfBatch(step, (key, value) => `(${key}, ${value})`))
    .replaceAll("#state", () => `#${access}${names.shift()}`);
  return `${operator.name}${generics.length > 0 ? `::<${generics.join(", ")}>` : ""}(${args})`;
}

/** Each printing operator has a letter of its own, so that no two lanes share text. */
export function letterOf({ parts }: Circuit, id: number): string {
  return (10 + parts.slice(0, id).filter(prints).length).toString(36);
}

function suppliedArgument(circuit: Circuit, id: number, name: string): string {
  const { parts } = circuit;
  const { call, step } = parts[id];
  if (call.page === "repeat_n") return `${repeats}`;
  if (!prints(parts[id])) return name === "stream" ? `input${step.id}` : rustOfBatch(step);
  if (step.feeds !== undefined) return `|x: Item| relay${step.id}.send(x).unwrap()`;
  const letter = letterOf(circuit, id);
  const { gives = "Item" } = catalogueOf(circuit.graph.dialect).entry(step.recipe);
  const type = call.page === "inspect" ? "&Item" : gives;
  const print = (format = "", value = "") =>
    `|x: ${type}| println!("{} ${letter} {x:?}${format}", context.current_tick()${value})`;
  switch (step.report) {
    case "counter":
      return print(" #{}", ", counter.replace(counter.get() + 1)");
    case "channel":
      return `|x: ${type}| log.send(('${letter}', x.0, x.1)).unwrap()`;
    case "set":
      return print(" {:?}", ", std::collections::HashSet::from([x.0, x.1, 7])");
    case undefined:
      return print();
  }
}
