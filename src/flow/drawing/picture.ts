/** A graph to be drawn. It knows nothing of flows, and each writer knows nothing else. */
export interface Picture {
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly PictureEdge[];
  /** The titles of the boxes that nodes may sit in, such as strata or locations. */
  readonly groups: readonly string[];
}

export interface PictureNode {
  /** Any text, of any number of lines. */
  readonly label: string;
  readonly name?: string;
  /** An index into `groups`. */
  readonly group?: number;
}

export type Mark = "negation" | "barrier" | "next tick" | "unordered" | "reference";

export interface PictureEdge {
  /** Indexes into `nodes`. */
  readonly from: number;
  readonly to: number;
  readonly fromPort?: string;
  readonly toPort?: string;
  readonly marks: readonly Mark[];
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

/** How an edge's line is drawn. */
export function strokeOf({ marks }: PictureEdge): "dashed" | "bold" | "plain" {
  if (marks.includes("next tick") || marks.includes("reference")) return "dashed";
  return marks.includes("negation") || marks.includes("barrier") ? "bold" : "plain";
}

/** The nodes of a group, or those outside every group, with their indexes. */
export function membersOf({ nodes }: Picture, group?: number): [number, PictureNode][] {
  return [...nodes.entries()].filter(([, node]) => node.group === group);
}
