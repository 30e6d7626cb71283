import type { Place } from "../../base/source.js";

/** A graph to be drawn. It knows nothing of flows, and each writer knows nothing else. */
export interface Picture {
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly PictureEdge[];
  readonly groups: readonly PictureGroup[];
}

/** A program's picture, with a sentence if the program has others that were passed over. */
export interface Drawing {
  readonly picture: Picture;
  readonly notice?: string;
}

/** A box that nodes and other boxes sit in, such as a stratum, a loop or a location. */
export interface PictureGroup {
  readonly title: string;
  /** The index of the group around it. */
  readonly group?: number;
  /** Its number, if it is a stratum. Then the group before it is the stratum before. */
  readonly stratum?: number;
}

export interface PictureNode {
  /** Any text, of any number of lines. */
  readonly label: string;
  readonly name?: string;
  /** An index into `groups`. */
  readonly group?: number;
  /** It holds facts, where other nodes make them. */
  readonly isRelation?: boolean;
  readonly place?: Place;
}

export type Mark =
  | "negation"
  | "aggregation"
  | "barrier"
  | "next tick"
  | "next iteration"
  | "unordered"
  | "reference"
  | "runs before"
  | "network"
  | "batch"
  | "snapshot";

export interface PictureEdge {
  /** Indexes into `nodes`. */
  readonly from: number;
  readonly to: number;
  readonly fromPort?: string;
  readonly toPort?: string;
  readonly marks: readonly Mark[];
  /** Names the flow's edge that it stands for, as a timeline does. */
  readonly key?: string;
}

/** A lone stratum gets no box. */
export function strataGroups(count: number): PictureGroup[] {
  const length = count > 1 ? count : 0;
  return Array.from({ length }, (_, stratum) => ({ title: `stratum ${stratum}`, stratum }));
}

export function nodeText({ name, label }: PictureNode): string {
  return name === undefined ? label : `${name}:\n${label}`;
}

/** Marks are spelt out, so that a picture needs no legend and no colour. */
export function edgeText({ fromPort, toPort, marks }: PictureEdge): string {
  const ends = [fromPort, toPort].map((port) => (port === undefined ? "" : `[${port}]`));
  const ports = ends.some(Boolean) ? ends.join(" → ").trim() : "";
  return [ports, marks.join(", ")].filter(Boolean).join("\n");
}

/** How an edge's line is drawn: dashed if its items are not passed on at once, bold if all are awaited. */
export function strokeOf({ marks }: PictureEdge): "dashed" | "bold" | "plain" {
  const hasAny = (...some: Mark[]) => some.some((mark) => marks.includes(mark));
  if (
    hasAny(
      "next tick",
      "next iteration",
      "reference",
      "runs before",
      "network",
      "batch",
      "snapshot",
    )
  )
    return "dashed";
  return hasAny("negation", "aggregation", "barrier") ? "bold" : "plain";
}

interface Nesting {
  node(node: PictureNode, index: number): string;
  group(group: PictureGroup, index: number, inside: readonly string[]): string[];
}

/** The lines of all that is in a group, or of the whole picture, indented as its groups nest. */
export function nestedLines(picture: Picture, write: Nesting, within?: number): string[] {
  const inside = (index: number) => nestedLines(picture, write, index).map((line) => `  ${line}`);
  return [
    ...picture.groups.flatMap((it, i) =>
      it.group === within ? write.group(it, i, inside(i)) : [],
    ),
    ...picture.nodes.flatMap((it, i) => (it.group === within ? write.node(it, i) : [])),
  ];
}

/** Several pictures as one, each in a group with its title. */
export function sideBySide(parts: readonly { title: string; picture: Picture }[]): Picture {
  const [nodes, edges, groups]: [PictureNode[], PictureEdge[], PictureGroup[]] = [[], [], []];
  for (const { title, picture } of parts) {
    const [first, outer] = [nodes.length, groups.push({ title }) - 1];
    const moved = (group?: number) => (group === undefined ? outer : outer + 1 + group);
    for (const it of picture.groups) groups.push({ ...it, group: moved(it.group) });
    for (const it of picture.nodes) nodes.push({ ...it, group: moved(it.group) });
    for (const it of picture.edges) edges.push({ ...it, from: first + it.from, to: first + it.to });
  }
  return { nodes, edges, groups };
}
