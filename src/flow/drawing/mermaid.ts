import { edgeText, nestedLines, nodeText, strokeOf, type Picture } from "./picture.js";

const arrows = { plain: "-->", bold: "==>", dashed: "-.->" };

export function toMermaid(picture: Picture): string {
  const nodes = nestedLines(picture, {
    node(node, id) {
      const text = quoted(nodeText(node));
      return node.isRelation ? `n${id}(${text})` : `n${id}[${text}]`;
    },
    group: ({ title }, id, inside) => [`subgraph g${id} [${quoted(title)}]`, ...inside, "end"],
  });
  const edges = picture.edges.map((edge) => {
    const text = edgeText(edge);
    return `n${edge.from} ${arrows[strokeOf(edge)]}${text && `|${quoted(text)}|`} n${edge.to}`;
  });
  return `${["flowchart TD", ...nodes, ...edges].join("\n  ")}\n`;
}

/** Mermaid finds HTML, Markdown, directives, icons and formulas even in quotes, so little is left bare. */
function quoted(text: string): string {
  const escape = (line: string) =>
    line.replace(/[^\p{L}\p{N} (),.'=\u2192]/gu, (char) => `#${char.codePointAt(0)};`);
  return `"${text.split(/\r?\n/).map(escape).join("<br>") || " "}"`;
}
