import fc from "fast-check";
import { matchTrace, showMismatch } from "./match.js";

function lane(id, ordered, texts, after = []) {
  const calls = texts.map((text) => [{ stream: "stdout", text }]);
  return { id, operator: "for_each", place: `a.rs:${id}:1`, ordered, after, calls };
}
const tick = (lanes, interrupted = false) => ({ kind: "tick", tick: 0, lanes, interrupted });
const host = (text) => ({ kind: "host", writes: [{ stream: "stdout", text }] });
const verdictOf = (trace, output, options) => matchTrace(trace, output, options).verdict;

/** The definition, by enumeration. */
function outputsOf(lanes, interrupted) {
  const outputs = new Set();
  const walk = (rests, text) => {
    const mayEnd = (id) => rests[id].length === 0 || lanes[id].partial;
    if (interrupted || lanes.every(({ id }) => mayEnd(id))) outputs.add(text);
    for (const { id, ordered, after } of lanes.filter(({ after }) => after.every(mayEnd))) {
      rests[id].slice(0, ordered ? 1 : undefined).forEach(([write], i) => {
        const next = rests.map((rest, other) => (after.includes(other) ? [] : rest));
        walk(next.with(id, rests[id].toSpliced(i, 1)), text + write.text);
      });
    }
  };
  walk(
    lanes.map(({ calls }) => calls),
    "",
  );
  return outputs;
}

const texts = fc.constantFrom("a", "b", "ab", "a\n", "b\n");
const someLanes = fc
  .array(
    fc.tuple(
      fc.boolean(),
      fc.array(texts, { minLength: 1, maxLength: 2 }),
      fc.subarray([0, 1]),
      fc.constantFrom(false, false, true),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((plans) =>
    plans.map(([ordered, items, after, partial], id) => {
      const earlier = after.filter((other) => other < id);
      return { ...lane(id, ordered, items, earlier), partial };
    }),
  );

test("exactly the interleavings are allowed, whatever is dropped, added or moved", () => {
  const property = fc.property(someLanes, fc.boolean(), fc.gen(), (lanes, interrupted, draw) => {
    const legal = outputsOf(lanes, interrupted);
    const items = lanes.flatMap(({ calls }) => calls.map(([write]) => write.text));
    const shuffled = (minLength) => draw(fc.shuffledSubarray, items, { minLength }).join("");
    const others = [shuffled(items.length), shuffled(0), shuffled(0) + draw(() => texts)];
    for (const output of [...legal, ...others]) {
      const verdict = verdictOf([host("<"), tick(lanes, interrupted), host(">")], `<${output}>`);
      expect(verdict).toBe(legal.has(output) ? "allowed" : "not allowed");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("two bags of the same 10,000 lines need no backtracking", () => {
  const lines = Array.from({ length: 10_000 }, (_, i) => `${i}\n`);
  const trace = [tick([lane(0, false, lines), lane(1, false, lines)])];
  const output = [...lines.toReversed(), ...lines];
  expect(verdictOf(trace, output.join(""), { budget: 0 })).toBe("allowed");
  const { mismatch } = matchTrace(trace, output.with(15_000, "7\n").join(""), { budget: 0 });
  expect(mismatch).toMatchObject({ missing: ["5000\n"], extra: ["7\n"] });
});

test("a search that runs out of budget accuses nobody", () => {
  const lanes = [0, 1, 2].map((id) => lane(id, true, [..."aaaab"]));
  const output = "aaabbbaaaaaaaaa";
  expect(verdictOf([tick(lanes)], output, { budget: 3 })).toBe("undecided");
  expect(verdictOf([tick(lanes)], output)).toBe("not allowed");
});

test.each([
  [
    "1\nend\n",
    'line 2 of the output differs, in tick 0, from `for_each` at a.rs:4:1\n  missing: "2\\n"\n',
  ],
  [
    "1\n2\n2\nend\n",
    'line 3 of the output differs, in tick 0, from `for_each` at a.rs:4:1\n  extra:   "2\\n"\n',
  ],
  [
    "2\n1\nend\n",
    'line 1 of the output differs, in tick 0, from `for_each` at a.rs:4:1\n  too early: "2\\n"\n',
  ],
  ["1\n2\n", 'line 3 of the output differs, outside any tick\n  missing: "end\\n"\n'],
])("the mismatch of %j is spelled", (output, message) => {
  const { mismatch } = matchTrace([tick([lane(4, true, ["1\n", "2\n"])]), host("end\n")], output);
  expect(showMismatch(mismatch)).toBe(message);
});
