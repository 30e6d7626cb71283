import { Unsupported } from "../../base/errors.js";
import { toDot } from "./dot.js";
import { toMermaid } from "./mermaid.js";
import type { Picture } from "./picture.js";
import { toSvg } from "./svg.js";

export type PictureFormat = "mermaid" | "dot" | "svg";

const writers = new Map([
  ["mermaid", toMermaid],
  ["dot", toDot],
  ["svg", toSvg],
]);

export function draw(picture: Picture, format: PictureFormat = "mermaid"): string {
  const write = writers.get(format);
  if (write) return write(picture);
  throw new Unsupported(`there is no format \`${format}\``, undefined, [
    `help: the formats are ${[...writers.keys()].join(", ")}`,
  ]);
}
