/** What the `loop` blocks of dfir-0.14 and dfir-0.15 add to an operator, and what they refuse. */
import { components } from "../../base/components.js";
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Dialect } from "../dialects.js";
import type { FlowNode, Link } from "../graph/graph.js";
import { loopsAround, type Block } from "../graph/loops.js";
import { operatorFor, type Operator, type OperatorRequest } from "../operators.js";
import { hasLattice, outlastsTick } from "../traits.js";

/** By the loop's own clock, `'none` is what `'tick` is outside, and `'loop` what `'static` is. */
const inLoops = new Map([
  ["none", "tick"],
  ["loop", "static"],
]);

export function operatorIn(loop: Block, dialect: Dialect, request: OperatorRequest): Operator {
  const { name, lifetimes, modes = [], span } = request;
  const barred = lifetimes.find((it) =>
    loop ? it === "tick" || it === "static" : inLoops.has(it),
  );
  const where = `${loop ? "inside" : "outside"} a \`loop\` block`;
  if (barred) throw new Invalid(`\`${name}\` cannot take \`'${barred}\` ${where}`, span);
  if (!loop) return operatorFor(dialect, request);

  const operator = operatorFor(dialect, {
    name,
    lifetimes: lifetimes.map((it) => inLoops.get(it) ?? it),
    modes: lifetimes.includes("loop") ? [...modes, "Looped"] : modes,
    span,
  });
  const { facts, persistence } = operator;
  const isChoosy =
    facts.lifetimes && !["'tick", "'static"].every((it) => facts.lifetimes?.includes(it));
  if (isChoosy && inLoops.has(lifetimes[0]))
    throw new Invalid(`\`${name}\` cannot take \`'${lifetimes[0]}\``, span);
  const mayEmitUnfed =
    !facts.delays && (facts.accumulators || hasLattice(operator) || outlastsTick(operator));
  return {
    ...operator,
    lifespans: persistence.map((it) => (it === "static" ? "loop" : undefined)),
    sleeps: Boolean(mayEmitUnfed),
  };
}

/** These go by ticks even inside a loop, in ways that the engine's documents do not describe. */
const ofTicks =
  /^(defer_tick|multiset_delta|persist|resolve_futures|_counter|_lattice_|initialize)/;

export function checkEarlyLoops(nodes: readonly FlowNode[], links: readonly Link[]): void {
  checkAcyclic(nodes, links);
  const iterates = (block: Block) =>
    nodes.some(
      ({ loop, operator: { page } }) => loop === block && /^(repeat_n|next_iteration)$/.test(page),
    );
  for (const { operator, loop, references, span } of nodes) {
    const { name, page, persistence } = operator;
    const refuse = (what: string) => new Unsupported(`${what} is not supported`, span);
    if (references.some(({ node }) => nodes[node].loop))
      throw refuse("a `#name` of an operator inside a `loop` block");
    if (!loop && page === "next_iteration") throw refuse("`next_iteration` outside a `loop` block");
    if (!loop) continue;
    if (ofTicks.test(page) || persistence.includes("mutable"))
      throw refuse(`\`${name}\` inside a \`loop\` block`);
    if (/^join_fused_/.test(page) && persistence.includes("static"))
      throw refuse(`\`${name}\` with \`'loop\``);
    const goesByTicks =
      page === "cross_singleton" ||
      (page.startsWith("state") && persistence[0] === "tick") ||
      (/^(difference|anti_join)/.test(page) && persistence[0] === "static");
    if (goesByTicks && loopsAround(loop).some(iterates))
      throw refuse(`this \`${name}\` in a \`loop\` block that iterates within a tick`);
  }
}

function checkAcyclic(nodes: readonly FlowNode[], links: readonly Link[]): void {
  const inside = links.filter(({ from, to }) => {
    const { loop, operator } = nodes[to.node];
    return loop && loop === nodes[from.node].loop && operator.page !== "next_iteration";
  });
  const sourcesOf = (node: number) =>
    inside.filter(({ to }) => to.node === node).map(({ from }) => from.node);
  for (const members of components([...nodes.keys()], sourcesOf)) {
    if (!sourcesOf(members[0]).some((node) => members.includes(node))) continue;
    throw new Invalid("a `loop` block has a cycle within one iteration", nodes[members[0]].span, [
      "help: put `next_iteration()` on the cycle",
    ]);
  }
}
