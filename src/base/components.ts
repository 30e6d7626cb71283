/** Tarjan's strongly connected components, each after those that it needs. */
export function components<Node>(
  roots: readonly Node[],
  needsOf: (node: Node) => readonly Node[],
): Node[][] {
  const found: Node[][] = [];
  const open: Node[] = [];
  const lowest = new Map<Node, number>();
  const visit = (node: Node): number => {
    const known = lowest.get(node);
    if (known !== undefined) return known;
    const position = open.push(node) - 1;
    let reach = position;
    lowest.set(node, position);
    for (const on of needsOf(node)) reach = Math.min(reach, visit(on));
    if (reach < position) return reach;
    const component = open.splice(position);
    for (const member of component) lowest.set(member, Infinity);
    found.push(component);
    return Infinity;
  };
  roots.forEach(visit);
  return found;
}
