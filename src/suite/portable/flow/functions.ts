/** Turns a portable node's expressions into the functions that its page's rules call. */
import { Invalid, located } from "../../../base/errors.js";
import { Compound, sameTerm, tuple } from "../../../datalog/term.js";
import type { Operator } from "../../../flow/operators.js";
import type { RunningFlow } from "../../../flow/running/flow.js";
import { panic, pointee, Sequence, unit } from "../../../rust/runtime/value.js";
import type { Callable, Place, Value } from "../../../rust/runtime/value.js";
import type { Formula, Item, PortableNode } from "../form.js";
import { array, boolean, fail, integer, valueOf } from "./formula.js";
import { sinks } from "./graph.js";

export function heldAs(item: Item): Value {
  if (typeof item === "object") return new Compound("", item.map(heldAs));
  return typeof item === "number" ? BigInt(item) : item;
}

export function itemHeld(value: Value): Item {
  const held = pointee(value);
  if (held instanceof Compound) return held.args.map(itemHeld);
  return typeof held === "bigint" ? Number(held) : (held as Item);
}

const supplied: Readonly<Record<string, Callable>> = {
  elements: (list) => new Sequence(array(itemHeld(list)).map(heldAs)),
  position: (count) => count,
  collect: (entries) => entries,
  index: (list, i) => (list as Compound).args[Number(i)] ?? panic("`assert_eq` got too many items"),
  eq: sameTerm,
  fail: () => panic("`assert_eq` got another item"),
  written: () => "f",
};

/** All but a sink's `f`, and a `stream`. */
export function functionsOf(node: PortableNode, id: number, flow: RunningFlow) {
  const { operator, span } = flow.graph.nodes[id];
  checkArguments(node, operator);
  const stateOf = (target: number) => {
    const state = itemHeld(flow.singletons[target].get());
    if (!flow.graph.nodes[target].operator.facts.unwrapped) return state;
    return array(state)[0] ?? fail("reads an empty `singleton`");
  };
  const functions = new Map(Object.entries(supplied));
  for (const [name, formula] of Object.entries<Formula>(node.args ?? {})) {
    const use = useOf(name, node, operator);
    functions.set(name, (...values) => {
      try {
        const setting = { args: values.map(itemHeld), tick: Number(flow.tick), stateOf };
        return use(valueOf(formula, setting), values[0] as Place);
      } catch (error) {
        throw located(error, span);
      }
    });
  }
  functions.set("pair", (value) => {
    if (value instanceof Compound && value.args.length === 2) return unit;
    throw new Invalid(`\`${node.op}\` takes pairs, not ${JSON.stringify(itemHeld(value))}`, span);
  });
  functions.set("variant", (value) => {
    const [variant, ...fields] = array(itemHeld(value));
    return tuple(routeOf(node, variant), heldAs(fields));
  });
  return functions;
}

/** What the page's rules want done with the value of an expression. */
function useOf(name: string, node: PortableNode, operator: Operator) {
  const { router, accumulators = {} } = operator.facts;
  const isStep = Object.values(accumulators).some((it) => it.step === name && !it.byValue);
  return (value: Item, accumulator: Place): Value => {
    if (isStep) accumulator.set(heldAs(value));
    if (isStep) return unit;
    if (name !== "f") return heldAs(value);
    if (router === "index") return routeOf(node, value);
    if (router === "pushers") {
      const given = array(value).map(pairOf);
      return heldAs(given.map(([route, item]) => [routeOf(node, route), item]));
    }
    if (node.op === "filter" || node.op === "assert") return boolean(value);
    if (node.op === "filter_map") return heldAs(optionOf(value));
    if (node.op !== "scan") return heldAs(value);
    const [state, emitted] = pairOf(value);
    accumulator.set(heldAs(state));
    return heldAs(optionOf(emitted));
  };
}

function pairOf(item: Item): readonly Item[] {
  return array(item).length === 2 ? array(item) : fail("gives no pair where one is needed");
}

function optionOf(item: Item): Item {
  return array(item).length < 2 ? item : fail("gives several items where one at most is needed");
}

function routeOf({ routes = [] }: PortableNode, position: Item): string {
  return routes[integer(position)] ?? fail(`picks output ${position}, which is not in \`routes\``);
}

function checkArguments({ op, args = {} }: PortableNode, { facts }: Operator): void {
  const declared = (facts.arguments ?? []).map((it) => it.split(":")[0]);
  const needed = sinks.includes(op) ? [] : declared.filter((name) => name !== "stream");
  const starts = Object.values(facts.accumulators ?? {}).flatMap(({ init, from }) => [init, from]);
  const missing = needed.find((name) => !Object.hasOwn(args, name));
  if (missing) throw new Invalid(`\`${op}\` needs the argument \`${missing}\``);
  const stray = Object.keys(args).find((name) => ![...needed, ...starts].includes(name));
  if (stray !== undefined) throw new Invalid(`\`${op}\` has no argument \`${stray}\``);
}
