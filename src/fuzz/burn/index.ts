import { evaluate } from "../../oracle/evaluate.js";
import { generatedLimits, type Generator, type GeneratorOptions } from "../generator.js";
import { cutsOf } from "./cuts.js";
import { growBurn } from "./grow.js";
import { render } from "./render.js";
import { integerTypes, type BurnSketch } from "./sketch.js";
import { allFeatures, featuresOf } from "./walk.js";

/** What it takes to name a value and to print it. */
const printing = ["declare", "write", "if", "ascii", "chain", "SINKS::stdout", "SINKS::stderr"];
const commonplace = new Set([...integerTypes, "bool", ...printing]);

export const burnGenerator = (options: GeneratorOptions = {}): Generator<BurnSketch> => ({
  extension: "burn",
  make: (random) => growBurn(random, options),
  render,
  features: featuresOf,
  inputs: inputsRead,
  coverage: (sketch) => ({ operators: featuresOf(sketch) }),
  whole: options.selection ? undefined : { operators: allFeatures },
  suspects: (sketch) => featuresOf(sketch).filter((feature) => !commonplace.has(feature)),
  cuts: cutsOf,
  isFair: ignoresItsName,
});

/** A cut may lay bare the program's path, which differs from run to run. */
function ignoresItsName(sketch: BurnSketch): boolean {
  if (!inputsRead(sketch).args) return true;
  const options = { ...sketch.inputs, dialect: "burn", limits: generatedLimits, keepTrace: false };
  const [first, second] = ["p", "/a path/to,a.burn"].map((name) => {
    const { exit, stdout, stderr } = evaluate({ name, text: render(sketch) }, options);
    return JSON.stringify([exit, stdout, stderr]);
  });
  return first === second;
}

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
