import { edgeText, membersOf, nodeText, strokeOf, type Picture } from "./picture.js";

const arrows = { plain: "-->", bold: "==>", dashed: "-.->" };

export function toMermaid(picture: Picture): string {
  const nodes = (group?: number) =>
    membersOf(picture, group).map(([id, node]) => `n${id}[${quoted(nodeText(node))}]`);
  const groups = picture.groups.flatMap((title, group) => [
    `subgraph g${group} [${quoted(title)}]`,
    ...nodes(group).map((line) => `  ${line}`),
    "end",
  ]);
  const edges = picture.edges.map((edge) => {
    const text = edgeText(edge);
    return `n${edge.from} ${arrows[strokeOf(edge)]}${text && `|${quoted(text)}|`} n${edge.to}`;
  });
  return `${["flowchart TD", ...groups, ...nodes(), ...edges].join("\n  ")}\n`;
}

/** Mermaid finds HTML, Markdown, directives, icons and formulas even in quotes, so little is left bare. */
function quoted(text: string): string {
  const escape = (line: string) =>
    line.replace(/[^\p{L}\p{N} (),.'=\u2192]/gu, (char) => `#${char.codePointAt(0)};`);
  return `"${text.split(/\r?\n/).map(escape).join("<br>") || " "}"`;
}
