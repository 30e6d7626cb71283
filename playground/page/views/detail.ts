/** The pane that holds an explanation or a schedule. */
import type { Place } from "../../../src/index.js";
import { byId, fill, hint } from "../dom.js";

/** Highlights these places in the editor and in the graph, in place of any others. */
export type Point = (places: readonly Place[]) => void;

export function show(title: string, content: HTMLElement | string): void {
  byId("detail").hidden = false;
  fill(byId("detail-title"), title);
  fill(byId("detail-body"), typeof content === "string" ? hint(content) : content);
}

export function hide(): void {
  byId("detail").hidden = true;
  fill(byId("detail-body"));
}
