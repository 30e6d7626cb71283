import { edgeText, nestedLines, nodeText, strokeOf, type Picture } from "./picture.js";

export function toDot(picture: Picture): string {
  const nodes = nestedLines(picture, {
    node: (node, id) =>
      `n${id} [label=${quoted(nodeText(node))}${node.isRelation ? ", style=rounded" : ""}];`,
    group: ({ title }, id, inside) => [
      `subgraph cluster_${id} {`,
      `  label=${quoted(title)};`,
      ...inside,
      "}",
    ],
  });
  const edges = picture.edges.map((edge) => {
    const [text, stroke] = [edgeText(edge), strokeOf(edge)];
    const attributes = [text && `label=${quoted(text)}`, stroke !== "plain" && `style=${stroke}`];
    const list = attributes.filter(Boolean).join(", ");
    return `n${edge.from} -> n${edge.to}${list && ` [${list}]`};`;
  });
  const defaults = 'node [shape=box, fontname="monospace"];';
  return `${["digraph {", defaults, ...nodes, ...edges].join("\n  ")}\n}\n`;
}

/** Graphviz expands `\N` and its kin, and entities such as `&lt;`, in a label. */
function quoted(text: string): string {
  const escape = (line: string) =>
    line
      .replace(/["\\]/g, "\\$&")
      .replaceAll("&", "&amp;")
      .replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
  return `"${text.split(/\r?\n/).map(escape).join("\\n")}"`;
}
