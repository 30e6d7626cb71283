/** A handoff that is lent with `#` gives up its items later than it takes them, so it is two nodes. */
import type { Dialect } from "../dialects.js";
import { lastGroup } from "../graph/access.js";
import { isHandoff } from "../operators.js";
import type { WiredCall, Wiring } from "./wiring.js";

/** Moves the arrow that leaves each such handoff to a new call, which is the last to refer to it. */
export function withDrains(wiring: Wiring, dialect: Dialect): Wiring {
  const calls = [...wiring.calls];
  const lent = new Set(calls.flatMap(({ referents }) => referents.map(({ node }) => node)));
  const drains = new Map<number, number>();
  const links = wiring.links.map((link) => {
    const { node } = link.from;
    if (!lent.has(node) || !isHandoff(dialect, calls[node].name.name)) return link;
    const drain = drains.get(node) ?? calls.push(drainOf(calls[node], node)) - 1;
    drains.set(node, drain);
    return { ...link, from: { ...link.from, node: drain } };
  });
  return { ...wiring, calls, links };
}

function drainOf(call: WiredCall, node: number): WiredCall {
  const referent = { node, span: call.span, name: call.name.name, group: lastGroup };
  return { ...call, referents: [referent], drains: node };
}
