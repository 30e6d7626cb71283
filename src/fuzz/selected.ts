/** Holds a generator to a selection, by the same reading of its programs that a user's case gets. */
import { Failure } from "../base/errors.js";
import { keepsTo, type Selection } from "../oracle/features/selection.js";
import { noProgram, type Generator } from "./generator.js";
import type { Random } from "./random.js";

/** A generator builds within the selection, so that few draws are lost. */
const mostDraws = 300;

export function selected<Sketch>(
  generator: Generator<Sketch>,
  dialect: string,
  selection: Selection,
): Generator<Sketch> {
  const fits = (sketch: Sketch) => {
    const source = { name: `generated.${generator.extension}`, text: generator.render(sketch) };
    return keepsTo(selection, { dialect, source });
  };
  const make = (random: Random) => {
    for (let draw = 0; draw < mostDraws; draw++) {
      const sketch = generator.make(random);
      if (fits(sketch)) return sketch;
    }
    throw noProgram();
  };
  const isFair = (sketch: Sketch) => {
    try {
      return generator.isFair?.(sketch) !== false && fits(sketch);
    } catch (error) {
      if (error instanceof Failure) return false;
      throw error;
    }
  };
  return { ...generator, make, isFair };
}
