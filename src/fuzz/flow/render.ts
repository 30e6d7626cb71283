import type { FlowSketch } from "./sketch.js";

export function render(sketch: FlowSketch): string {
  throw new Error("the flow generator is not written yet");
}
