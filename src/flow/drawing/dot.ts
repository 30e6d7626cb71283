import { edgeText, membersOf, nodeText, strokeOf, type Picture } from "./picture.js";

export function toDot(picture: Picture): string {
  const nodes = (group?: number) =>
    membersOf(picture, group).map(([id, node]) => `n${id} [label=${quoted(nodeText(node))}];`);
  const groups = picture.groups.flatMap((title, group) => [
    `subgraph cluster_${group} {`,
    ...[`label=${quoted(title)};`, ...nodes(group)].map((line) => `  ${line}`),
    "}",
  ]);
  const edges = picture.edges.map((edge) => {
    const [text, stroke] = [edgeText(edge), strokeOf(edge)];
    const attributes = [text && `label=${quoted(text)}`, stroke !== "plain" && `style=${stroke}`];
    const list = attributes.filter(Boolean).join(", ");
    return `n${edge.from} -> n${edge.to}${list && ` [${list}]`};`;
  });
  const defaults = 'node [shape=box, fontname="monospace"];';
  return `${["digraph {", defaults, ...groups, ...nodes(), ...edges].join("\n  ")}\n}\n`;
}

/** Graphviz expands `\N` and its kin, and entities such as `&lt;`, in a label. */
function quoted(text: string): string {
  const escape = (line: string) =>
    line
      .replace(/["\\]/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replace(/\p{Cc}/gu, " ");
  return `"${text.split(/\r?\n/).map(escape).join("\\n")}"`;
}
