import { Invalid } from "../../base/errors.js";
import { Random } from "../random.js";
import { hydroGenerator } from "./generator.js";
import { lingeringCalls } from "./lingering.js";

const generator = hydroGenerator("hydro-0.16", {});
const sketchesOf = ({ make }, count) =>
  Array.from({ length: count }, (_, index) => make(new Random(0, index)));
const sketches = sketchesOf(generator, 400);

test("a program depends on its seed and number alone", () => {
  const textOf = (seed) => generator.render(generator.make(new Random(seed, 9)));
  expect(textOf(0)).toBe(generator.render(sketches[9]));
  expect(textOf(1)).not.toBe(textOf(0));
});

test("400 programs call every operator, and each has a name of its own", () => {
  const called = new Set(sketches.flatMap(generator.features));
  expect([...called].sort()).toEqual(generator.whole.operators.toSorted());
});

test("every word of a template is filled in", () => {
  expect(sketches.map(generator.render).filter((text) => /\$|undefined/.test(text))).toEqual([]);
});

test("`avoid` leaves out every program that could meet a known bug", () => {
  const faulty = ["Stream::round_robin", "BoundedValue::batch"];
  const isAtRisk = (sketch) =>
    lingeringCalls(sketch).length > 0 ||
    generator.features(sketch).some((it) => faulty.includes(it));
  expect(sketches.some(isAtRisk)).toBe(true);
  expect(sketchesOf(hydroGenerator("hydro-0.16", { avoid: true }), 100).filter(isAtRisk)).toEqual(
    [],
  );
});

test("cuts lead from a program to one that has only the operator at fault, and its operands", () => {
  const isAtFault = (sketch) => generator.features(sketch).includes("Stream::max");
  const sizeOf = (sketch) => {
    try {
      return generator.render(sketch).length;
    } catch (error) {
      if (error instanceof Invalid) return Infinity;
      throw error;
    }
  };
  const shrunk = (sketch) => {
    const cut = generator.cuts(sketch).find((it) => isAtFault(it) && sizeOf(it) < sizeOf(sketch));
    return cut ? shrunk(cut) : sketch;
  };
  const long = sketches.filter((it) => isAtFault(it) && it.steps.length > 5);
  expect(long.map((it) => generator.features(shrunk(it)))).toContainEqual([
    "Optional::all_ticks",
    "Stream::batch",
    "Stream::max",
  ]);
});
