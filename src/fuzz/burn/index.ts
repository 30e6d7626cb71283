import type { Generator } from "../generator.js";
import { growBurn } from "./grow.js";
import { render } from "./render.js";
import type { BurnSketch } from "./sketch.js";
import { featuresOf } from "./walk.js";

export const burnGenerator: Generator<BurnSketch> = {
  extension: "burn",
  make: growBurn,
  render,
  features: featuresOf,
  inputs: inputsRead,
};

/** A case holds only the inputs that its program can read. */
function inputsRead(sketch: BurnSketch) {
  const features = featuresOf(sketch);
  const reads = (source: string) => features.includes(`SOURCES::${source}`);
  const { stdin, args, files } = sketch.inputs;
  return {
    ...(reads("stdin") && { stdin }),
    ...((reads("args") || reads("raw_args")) && { args }),
    ...(reads("file") && { files }),
  };
}
