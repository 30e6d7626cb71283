import { caseOfSketch } from "../generate.js";
import { Random } from "../random.js";
import { hydroGenerator } from "./generator.js";
import { knownDeviation } from "./known.js";
import { isLingeringImitated, lingeringCalls } from "./lingering.js";

const input = (...items) => ({ site: "first", isOrdered: true, items });
const call = (operator, ...operands) => ({ operator, operands, constant: 1 });
const sketchOf = (...steps) => ({ steps, outputs: [steps.length - 1] });

function explain(sketch, outcomes, verdict = "ok") {
  const given = caseOfSketch(hydroGenerator("hydro-0.16", {}), sketch, "example", "hydro-0.16");
  const stdout = `${outcomes.map((it) => `outcome: ${it}\n`).join("")}test outcomes ... ${verdict}\n`;
  return knownDeviation(sketch, {
    case: given,
    observed: { kind: "exited", exit: 0, stdout, stderr: "" },
  });
}

describe.each([
  {
    id: "round-robin-drops",
    sketch: sketchOf(input(7), call("Stream::round_robin", 0)),
    outcomes: ["([], [])", "([7], [])", "([], [7])"],
  },
  {
    id: "keyed-singleton-batch",
    sketch: sketchOf(
      input(1, 2),
      call("Stream::into_keyed", 0),
      call("KeyedStream::first", 1),
      call("BoundedValue::batch", 2),
      call("KeyedSingleton::key_count", 3),
      call("Singleton::all_ticks", 4),
    ),
    outcomes: ["[2]", "[1, 2]"],
  },
  {
    id: "tick-input-lingers",
    sketch: sketchOf(
      input(1, 2),
      input(3),
      call("Stream::batch", 0),
      call("Stream::batch", 1),
      call("Stream::max", 3),
      call("Stream::filter_if", 2, 4),
      call("Stream::all_ticks", 5),
    ),
    // A right simulator also gives `[2]`, by dropping the 1 in a tick with no signal.
    outcomes: ["[]", "[1]", "[1, 2]"],
  },
])("$id", ({ id, sketch, outcomes }) => {
  test("explains the outcomes that the bug gives", () => {
    expect(explain(sketch, outcomes)).toBe(id);
  });

  test("explains no more, no fewer and no failure", () => {
    expect(explain(sketch, [...outcomes, "[9]"])).toBeUndefined();
    expect(explain(sketch, outcomes.slice(1))).toBeUndefined();
    expect(explain(sketch, outcomes, "FAILED")).toBeUndefined();
  });
});

describe("tick-input-lingers", () => {
  /** Step 2 is a batch, and step 4 an optional. */
  const filtered = (operator, signal = 3) =>
    sketchOf(
      input(1),
      input(2),
      call("Stream::batch", 0),
      call("Stream::batch", 1),
      call("Stream::max", signal),
      call(operator, 2),
      call("Stream::filter_if", 5, 4),
      call("Stream::all_ticks", 6),
    );

  test("needs a batch that nothing else reads whole", () => {
    expect(lingeringCalls(filtered("Stream::map"))).toHaveLength(1);
    expect(lingeringCalls(filtered("Stream::sort"))).toEqual([]);
    expect(lingeringCalls(filtered("Stream::map", 2))).toEqual([]);
  });

  test("is not imitated behind an operator that counts the items of a tick", () => {
    expect(isLingeringImitated(filtered("Stream::map"), "hydro-0.16")).toBe(true);
    expect(isLingeringImitated(filtered("Stream::enumerate"), "hydro-0.16")).toBe(false);
    expect(explain(filtered("Stream::enumerate"), ["[2]"])).toBeUndefined();
  });

  test("is avoided where it is not imitated, while known bugs are excused", () => {
    const isImitated = (options) =>
      isLingeringImitated(
        hydroGenerator("hydro-0.16", options).make(new Random(100, 2)),
        "hydro-0.16",
      );
    expect(isImitated({ lacksClock: true })).toBe(false);
    expect(isImitated({ lacksClock: true, excusesKnown: true })).toBe(true);
  });
});
