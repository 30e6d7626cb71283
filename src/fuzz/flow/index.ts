/** Random flow programs that are well typed, finite and independent of open choices. */
export { featuresOf, type FlowFeatures } from "./features.js";
export { generateFlow, type FlowOptions } from "./grow.js";
export { render } from "./render.js";
export type { FlowSketch } from "./sketch.js";
