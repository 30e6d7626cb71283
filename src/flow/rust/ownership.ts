/**
 * Who drops the items of a flow. A closure that is given one by value does, as any function would.
 * An operator that keeps, copies or discards items does so by its rules, which know nothing of
 * drops, so there a run goes on only for as long as no drop can be seen.
 */
import { Unsupported } from "../../base/errors.js";
import { loseCount } from "../../rust-lib/std/rc.js";
import { fieldTypes, hasImpl } from "../../rust/exec/derived.js";
import { dropsInView } from "../../rust/exec/glue.js";
import type { Machine } from "../../rust/exec/machine.js";
import type { Frame } from "../../rust/extension.js";
import type { Callable } from "../../rust/runtime/value.js";
import { argsOf, dataOf, known, nameOf, showType, type Type } from "../../rust/types/type.js";
import type { TypedFlow } from "./typing.js";

/** These pass each item on once within its tick, or give it to a closure. */
const exact = new RegExp(
  "^(source_.*|dest_sink|map|filter|filter_map|flat_map.*|flatten.*|for_each|inspect|identity|" +
    "union|chain|enumerate|next_stratum|partition|demux.*|unzip|sort.*|resolve_futures.*)$",
);

/** `filter` only lends an item to its closure, so it must drop those that it turns away. */
export function droppingRejects(keeps: Callable, item: Type, host: Frame): Callable {
  const glue = host.glue(item);
  if (!glue) return keeps;
  return (value) => {
    const isKept = keeps(value);
    if (!isKept) glue.drop(value);
    return isKept;
  };
}

export function refuseSeenDrops({ graph, edgeTypes }: TypedFlow, host: Frame): void {
  for (const { id, from, to } of graph.edges) {
    if (!host.glue(edgeTypes[id])) continue;
    const [source, target] = [graph.nodes[from.node], graph.nodes[to.node]];
    // What `fold` takes goes to its closure, and only what it gives is kept.
    const ends = target.operator.name === "fold" ? [source] : [source, target];
    const inexact = ends.find(({ operator }) => !exact.test(operator.name));
    const seen =
      inexact && seenDrop(host.concrete(edgeTypes[id]), host.instance.machine, new Set());
    if (!seen) continue;
    const message = `\`${inexact.operator.name}\` is not supported on items that drop a \`${showType(seen)}\``;
    throw new Unsupported(message, inexact.span);
  }
}

/** A part of a type whose drop has an effect. Each `Rc` on the way is no longer counted. */
function seenDrop(type: Type, machine: Machine, visited: Set<string>): Type | undefined {
  if (!machine.glue(type) || visited.has(showType(type))) return undefined;
  visited.add(showType(type));
  const [data, name] = [dataOf(type), nameOf(type) ?? ""];
  if (known(type).kind === "dynamic" || name === "fn" || name === "std::iter::Iter")
    return dropsInView(type, machine) ? type : undefined;
  if (/^std::(rc|sync)::(Rc|Arc|Weak)$/.test(name)) loseCount(argsOf(type)[0], machine.run);
  else if (data?.options.drops || hasImpl(type, "Drop", machine)) return type;
  const fields = data?.variants.flatMap((variant) => fieldTypes(variant, type, machine)) ?? [];
  for (const part of fields.length > 0 ? fields : argsOf(type)) {
    const seen = seenDrop(part, machine, visited);
    if (seen) return seen;
  }
  return undefined;
}
