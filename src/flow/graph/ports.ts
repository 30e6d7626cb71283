import { Invalid } from "../../base/errors.js";
import { counted, type Ports } from "../operators.js";
import type { EdgeEnd, FlowNode, LinkEnd } from "./graph.js";

type Side = "input" | "output";

/** Checks one end of each link against its operator's ports, and says which port it is. */
export function assignPorts(
  nodes: readonly FlowNode[],
  ends: readonly LinkEnd[],
  side: Side,
): EdgeEnd[] {
  const attached = nodes.map((): number[] => []);
  ends.forEach((end, link) => attached[end.node].push(link));

  const assigned: EdgeEnd[] = [];
  nodes.forEach((node, id) => {
    const links = attached[id].sort((a, b) => comparePorts(ends[a].port, ends[b].port));
    const ports = side === "input" ? node.operator.inputs : node.operator.outputs;
    checkEnds(
      node,
      ports,
      links.map((link) => ends[link]),
      side,
    );
    links.forEach((link, position) => {
      assigned[link] = { ...ends[link], role: roleOf(ends[link], ports), position };
    });
  });
  return assigned;
}

function checkEnds(node: FlowNode, ports: Ports, ends: readonly LinkEnd[], side: Side): void {
  const { name } = node.operator;
  const roles = Object.keys(ports.items);
  ends.forEach(({ port, span }, i) => {
    if (port !== undefined && port === ends[i - 1]?.port) {
      throw new Invalid(`the ${side} \`${port}\` of \`${name}\` is connected twice`, span);
    }
    if (ports.naming === "fixed" && !roles.includes(port ?? "")) {
      const fault =
        port === undefined ? `needs a port on each ${side}` : `has no ${side} \`${port}\``;
      const known = roles.map((role) => `\`[${role}]\``).join(" and ");
      throw new Invalid(`\`${name}\` ${fault}`, span, [`help: its ${side}s are ${known}`]);
    }
  });
  if (ends.length < ports.min || ends.length > ports.max) {
    const wanted = counted(ports, side);
    throw new Invalid(`\`${name}\` takes ${wanted}, but has ${ends.length}`, node.span);
  }
}

function roleOf({ port }: LinkEnd, { items, naming }: Ports): string {
  return naming === "fixed" && port !== undefined ? port : Object.keys(items)[0];
}

/** Numbers come first, then names, then the links that name no port in the order written. */
function comparePorts(a: string | undefined, b: string | undefined): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  const [isNumberA, isNumberB] = [a, b].map((port) => /^-?\d/.test(port));
  if (isNumberA !== isNumberB) return isNumberA ? -1 : 1;
  return isNumberA ? parseInt(a) - parseInt(b) : Number(a > b) - Number(a < b);
}
