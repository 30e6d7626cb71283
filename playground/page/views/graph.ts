/** The picture of the graph, and the marks that are put on it. */
import type { Picture, Place } from "../../../src/index.js";
import type { Drawing } from "../../messages.js";
import { byId, fill, hint } from "../dom.js";
import type { Point } from "./detail.js";

const canvas = byId("canvas");
const zoom = byId("zoom");
let shown: Picture | undefined;
let pointed: readonly Place[] = [];

zoom.onclick = () => (zoom.ariaPressed = String(canvas.classList.toggle("full-size")));

export function showNoGraph(reason: string): void {
  shown = undefined;
  zoom.hidden = true;
  fill(canvas, hint(reason));
}

export function showGraph({ picture, svg }: Drawing, point: Point): void {
  if (picture.nodes.length === 0) return showNoGraph("This program has no flow graph.");
  shown = picture;
  zoom.hidden = false;
  fill(canvas, new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  for (const node of canvas.querySelectorAll<SVGElement>("[data-node]")) {
    const { place } = picture.nodes[Number(node.dataset.node)];
    node.onclick = () => point(place ? [place] : []);
  }
  pointAtNodes(pointed);
}

export function pointAtNodes(places: readonly Place[]): void {
  pointed = places;
  for (const node of canvas.querySelectorAll<SVGElement>("[data-node]")) {
    const own = shown?.nodes[Number(node.dataset.node)].place;
    const isPointed = places.some(({ file, start }) => file === own?.file && start === own.start);
    node.classList.toggle("pointed", isPointed);
  }
}

/** Lights up each edge that has items, by its index, and puts their number on it. */
export function showCounts(counts: readonly number[]): void {
  for (const badge of canvas.querySelectorAll(".count")) badge.remove();
  for (const edge of canvas.querySelectorAll<SVGElement>("[data-edge]")) {
    const count = counts[Number(edge.dataset.edge)];
    const line = edge.querySelector("path");
    edge.classList.toggle("busy", count > 0);
    if (count > 0 && line) edge.ownerSVGElement?.append(badgeOf(String(count), line));
  }
}

/** It sits near the start of the line, since the middle has the edge's own label. */
function badgeOf(count: string, line: SVGPathElement): SVGElement {
  const { x, y } = line.getPointAtLength(5);
  const width = 9 + 7 * count.length;
  const badge = svgElement("g", { class: "count", transform: `translate(${x} ${y})` });
  badge.append(svgElement("rect", { x: -width / 2, y: -8, width, height: 16, rx: 8 }));
  badge.appendChild(svgElement("text", { y: 4 })).append(count);
  return badge;
}

function svgElement(tag: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}
