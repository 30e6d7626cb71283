import { font, sizeOf, type Box, type Point } from "./geometry.js";
import { layOut, type Layout } from "./layout.js";
import { edgeText, nodeText, strokeOf } from "./picture.js";
import type { Picture, PictureEdge, PictureGroup, PictureNode } from "./picture.js";
import { arrowLength } from "./routes.js";
import { styleSheet } from "./svg-style.js";

export function toSvg(picture: Picture): string {
  const { nodes, edges, groups, ...size } = layOut(picture);
  const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
  const xmlns = "http://www.w3.org/2000/svg";
  const parts = [
    element("style", {}, styleSheet),
    element("rect", { class: "paper", width, height }),
    ...picture.groups.map((group, i) => groupBox(group, groups[i])),
    ...picture.edges.map((edge, i) => edgeElement(edge, i, edges[i])),
    ...picture.groups.map((group, i) => groupTitle(group, groups[i])),
    ...picture.nodes.map((node, i) => nodeElement(node, i, nodes[i])),
  ];
  const root = { xmlns, class: "burn-graph", width, height, viewBox: `0 0 ${width} ${height}` };
  return `${element("svg", root, `\n${parts.join("\n")}\n`)}\n`;
}

function groupBox({ group }: PictureGroup, box: Box): string {
  return rectangle(box, { class: group === undefined ? "group" : "group inner", rx: 10 });
}

/** It has a backing, since edges may pass under it. */
function groupTitle({ title, group }: PictureGroup, { x, y, width, height }: Box): string {
  const size = sizeOf(title, 3, 0);
  const box = { ...size, x: x - width / 2 + 8 + size.width / 2, y: y - height / 2 + font.size };
  const backing = rectangle(box, { class: group === undefined ? "group" : "group inner" });
  return element("g", { class: "title" }, backing + textLines(title, box));
}

function nodeElement(node: PictureNode, index: number, box: Box): string {
  const shape = rectangle(box, node.isRelation ? { class: "relation", rx: 14 } : { rx: 4 });
  const text = textLines(nodeText(node), box, node.name !== undefined);
  return element("g", { class: "node", "data-node": index }, shape + text);
}

function edgeElement(edge: PictureEdge, index: number, placed: Layout["edges"][number]): string {
  const { route, label } = placed;
  const [before, tip] = route.slice(-2);
  // The line stops short, or it would blunt the arrow's tip.
  const [start, ...curves] = [...route.slice(0, -1), towards(tip, before, arrowLength / 2)].map(
    spelt,
  );
  const parts = [
    element("path", { class: strokeOf(edge), d: `M${start} C${curves.join(" ")}` }),
    element("polygon", { points: arrowhead(towards(tip, before, arrowLength), tip) }),
    label ? rectangle(label, { rx: 4 }) + textLines(edgeText(edge), label) : "",
  ];
  const attributes = { class: "edge", "data-edge": index, "data-marks": edge.marks.join(",") };
  return element("g", attributes, parts.join(""));
}

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

function arrowhead(base: Point, tip: Point): string {
  const [x, y] = [(tip.y - base.y) / 2, (base.x - tip.x) / 2];
  const corners = [tip, { x: base.x + x, y: base.y + y }, { x: base.x - x, y: base.y - y }];
  return corners.map(spelt).join(" ");
}

/** The lines share a left edge, as code does, and are centred in the box as a whole. */
function textLines(text: string, box: Box, startsWithName = false): string {
  const { width, height } = sizeOf(text, 0, 0);
  const [x, top] = [box.x - width / 2, box.y - height / 2];
  const lines = text.split("\n").map((line, row) => {
    const at = { x, y: top + row * font.line + font.size - 1, "xml:space": "preserve" };
    const attributes = startsWithName && row === 0 ? { class: "name", ...at } : at;
    return element("text", attributes, escaped(line));
  });
  return lines.join("");
}

type Attributes = Readonly<Record<string, string | number>>;

function rectangle({ x, y, width, height }: Box, attributes: Attributes): string {
  return element("rect", { ...attributes, x: x - width / 2, y: y - height / 2, width, height });
}

function element(name: string, attributes: Attributes, markup = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}${markup ? `>${markup}</${name}>` : "/>"}`;
}

/** XML has no way at all to write most control characters, or half of a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[<>&"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

const spelt = ({ x, y }: Point) => `${rounded(x)},${rounded(y)}`;
const rounded = (value: number) => Math.round(value * 10) / 10;
