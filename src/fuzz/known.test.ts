import { evaluate } from "../oracle/evaluate.js";
import { caseOf } from "../suite/case.js";
import { render } from "./flow/render.js";
import { knownDeviation, mayGoUnrecognised } from "./known.js";

const item = [0, 1];
const other = [2, 3];

/** A step that reads the first outputs of earlier steps. */
function step(recipe, inputs = [], lifetimes = []) {
  const outlets = inputs.map((it) => (typeof it === "number" ? { step: it, output: 0 } : it));
  return { recipe, inputs: outlets, lifetimes, items: recipe === "source_iter" ? [item] : [] };
}
const once = step("source_iter");
const channel = step("source_stream");

/** Each tick lists what step 0 is sent. A last step prints `other`, clear of any bug. */
function sketchOf(dialect, steps, ticks = [[]], call = "run_tick") {
  const all = [...steps, { ...once, items: [other] }];
  const rounds = ticks.map((items) => ({ sends: [{ step: 0, items }], call }));
  return { dialect, steps: all.map((it, id) => ({ ...it, id })), rounds };
}

function known(sketch, observed) {
  const { dialect } = sketch;
  const source = { name: "flow.rs", text: render(sketch) };
  const outcome = evaluate(source, { dialect });
  const given = { name: "flow", dialect, source, expected: caseOf(outcome) };
  return knownDeviation(sketch, { case: given, observed: observed(outcome.stdout) });
}

const errorAt = (name, text) =>
  `error${text}\n  |\n6 |   -> ${name}()\n  |      ${"^".repeat(name.length)}\n\n`;
const exited = (stdout, exit = 0) => ({ kind: "exited", exit, stdout, stderr: "" });
const stopped = (stdout, cause = "output") => ({ kind: "stopped", cause, stdout, stderr: "" });
const without = (line) => (stdout) => stdout.replace(`${line}\n`, "");
const withExtra = (line) => (stdout) => `${stdout}${line}\n`;
const withoutOther = (stdout) => stdout.replace(/.*\(2, 3\)\n/, "");

/** Each bug's program, what the bug does to its output, and a different fault in the same lane. */
const wrongOutputs = [
  {
    id: "static-positive-idle",
    sketch: sketchOf(
      "dfir-0.14",
      [channel, once, step("difference", [1, 0], ["static"])],
      [[], [], [[1, 1]]],
    ),
    bug: without("[1] a (0, 1)"),
    fault: without("[2] a (0, 1)"),
  },
  {
    id: "multiset-delta-skips-idle",
    sketch: sketchOf(
      "dfir-0.14",
      [channel, step("multiset_delta", [0])],
      [[item], [], [item], [[1, 1]]],
    ),
    bug: without("[2] a (0, 1)"),
    fault: without("[3] a (1, 1)"),
  },
  {
    id: "lattice-emits-early",
    sketch: sketchOf("dfir-0.14", [channel, step("lattice_fold max", [0])], [[item], [item]]),
    bug: (stdout) => stdout.replace("[1] a", "[1] a (0, 0)\n[1] a"),
    fault: (stdout) => stdout.replace("[1] a", "[1] a (0, 1)\n[1] a"),
  },
  {
    id: "lattice-emits-early",
    sketch: sketchOf(
      "dfir-0.14",
      [channel, step("tee", [0]), step("_lattice_fold_batch max", [1, 0])],
      [[[0, 9]], [item]],
    ),
    bug: (stdout) => stdout.replace("(0, 9)", "(0, 0)").replace("[1] a (0, 1)", "[1] a (0, 9)"),
    fault: (stdout) => stdout.replace("(0, 9)", "(0, 0)"),
  },
  {
    id: "lattices-share-state",
    sketch: sketchOf(
      "dfir-0.16",
      [channel, once, step("lattice_fold max", [0]), step("lattice_fold max", [1])],
      [[[0, 9]]],
    ),
    bug: (stdout) => stdout.replace("b (0, 1)", "b (0, 9)"),
    fault: (stdout) => stdout.replace("a (0, 9)", "a (0, 1)"),
  },
  {
    id: "cross-singleton-leaves-input",
    sketch: sketchOf(
      "dfir-0.16",
      [channel, once, step("defer_tick", [1]), step("cross_singleton", [0, 2])],
      [[item], [], []],
    ),
    bug: withExtra("[1] a (0, 6)"),
    fault: withExtra("[2] a (0, 6)"),
  },
  {
    id: "chain-first-n-leaves-input",
    sketch: sketchOf(
      "dfir-0.16",
      [channel, once, step("chain_first_n", [1, 0])],
      [[item, item, [1, 1]], []],
    ),
    bug: withExtra("[1] a (1, 1)"),
    fault: withExtra("[0] a (1, 1)"),
  },
  {
    id: "pushed-reduce-drops-item",
    sketch: sketchOf(
      "dfir-0.17",
      [channel, step("null sink", [0]), step("reduce_no_replay sum", [0])],
      [[], [item], [item, item]],
    ),
    bug: without("[1] a (0, 1)"),
    fault: without("[2] a (0, 2)"),
  },
  {
    id: "static-sort-idle",
    sketch: sketchOf("hydroflow-0.1", [channel, step("sort", [0], ["static"])], [[item], []]),
    bug: without("1 a (0, 1)"),
    fault: without("0 a (0, 1)"),
  },
  {
    id: "persist-replays-again",
    sketch: sketchOf(
      "hydroflow-0.1",
      [channel, step("sort", [0]), step("persist", [1]), step("next_stratum", [2])],
      [[item], [item]],
    ),
    bug: withExtra("1 a (0, 1)"),
    fault: withExtra("0 a (0, 1)"),
  },
  {
    id: "lattice-join-stops",
    sketch: sketchOf(
      "hydroflow-0.1",
      [channel, once, step("lattice_join", [0, 1])],
      [[item, [1, 1]], [[0, 2]]],
    ),
    bug: without("0 a (0, 6)"),
    fault: without("1 a (0, 11)"),
  },
];

describe.each(wrongOutputs)("$id", ({ id, sketch, bug, fault }) => {
  const after = (change, exit) => known(sketch, (stdout) => exited(change(stdout), exit));

  test("is known", () => expect(after(bug)).toBe(id));

  test("excuses no other fault of the same operator", () => {
    expect(after(fault)).toBeUndefined();
  });

  test("excuses no fault in another lane, even beside the bug", () => {
    expect(after(withoutOther)).toBeUndefined();
    expect(after((stdout) => withoutOther(bug(stdout)))).toBeUndefined();
  });

  test("excuses no panic", () => expect(after(bug, 101)).toBeUndefined());
});

test.each(wrongOutputs)(
  "$id excuses its output with no line dropped, doubled or changed",
  ({ sketch, bug }) => {
    const right = evaluate({ name: "flow.rs", text: render(sketch) }, sketch).stdout;
    const lines = bug(right).match(/.*\n/g);
    const spoiled = lines.flatMap((line, index) =>
      ["", line + line, line.replace(/\d+\)/, "77)")].map((it) => lines.with(index, it).join("")),
    );
    const excused = (stdout) => stdout !== right && known(sketch, () => exited(stdout));
    expect(spoiled.filter(excused)).toEqual([]);
  },
);

test("a bug is known by what it does to the operators below it", () => {
  const steps = [channel, once, step("defer_tick", [1]), step("cross_singleton", [0, 2])];
  const summed = sketchOf("dfir-0.16", [...steps, step("fold sum", [3])], [[item], []]);
  const withSum = (sum) => (stdout) => exited(stdout.replace("[1] a (0, 1)", `[1] a (0, ${sum})`));
  expect(known(summed, withSum(7))).toBe("cross-singleton-leaves-input");
  expect(known(summed, withSum(13))).toBeUndefined();
});

const twoFolds = [once, step("lattice_fold max", [0]), step("lattice_fold max", [0])];

test.each([
  ["alike", "dfir-0.16", twoFolds, false],
  ["that may also emit early", "dfir-0.14", twoFolds, true],
  ["over different lattices", "dfir-0.16", twoFolds.with(2, step("lattice_fold set", [0])), true],
  ["before one junction", "dfir-0.16", [...twoFolds, step("union", [1, 2])], true],
])("whether two `lattice_fold`s %s may go unrecognised", (_, dialect, steps, expected) => {
  expect(mayGoUnrecognised(sketchOf(dialect, steps))).toBe(expected);
});

const afterTee = (recipe) => [once, step(recipe, [0]), step("for_each", [0])];
const sides = [0, 1].map((output) => ({ step: 1, output }));

describe.each([
  ["pushed-scan", "dfir-0.14", afterTee("scan"), "scan", "[E0061]: this function takes 2"],
  [
    "untyped-handoff",
    "dfir-0.14",
    [once, step("_lattice_join_fused_join", [0, 0])],
    "_lattice_join_fused_join",
    "[E0282]: type annotations needed",
  ],
  [
    "pushed-multiset-delta",
    "dfir-0.16",
    afterTee("multiset_delta"),
    "multiset_delta",
    "[E0282]: type annotations needed for `&_`",
  ],
  [
    "lattices-share-state",
    "dfir-0.16",
    [once, step("lattice_reduce max", [0]), step("lattice_reduce max", [1])],
    "lattice_reduce",
    "[E0282]: type annotations needed",
  ],
  [
    "state-before-junction",
    "dfir-0.16",
    [once, once, step("state_by", [0]), step("union", [1, 2])],
    "state_by",
    "[E0271]: type mismatch resolving `<impl Pull as Pull>::CanEnd == Yes`",
  ],
  [
    "partition-without-sink",
    "dfir-0.16",
    [once, step("partition numbered", [0]), step("union", sides)],
    "partition",
    "[E0283]: type annotations needed\ncannot infer type of the type parameter `Meta`",
  ],
  [
    "mutable-fold-keyed",
    "dfir-0.16",
    [once, step("fold_keyed mutable", [0], ["mutable"])],
    "fold_keyed",
    "[E0277]: the trait bound `Iter<Drain<'_, PersistenceKeyed<u32, u32>>>: Stream` is not",
  ],
  [
    "files-lack-feature",
    "dfir-0.14",
    [{ ...step("source_file lf"), items: [item] }],
    "source_file",
    "[E0433]: cannot find `fs` in `tokio`",
  ],
  [
    "pushed-identity",
    "hydroflow-0.1",
    afterTee("identity"),
    "identity",
    ": expected one of `.`, `;`, `?`, `else`, or an operator, found keyword `let`",
  ],
])("%s, in rustc's errors", (id, dialect, steps, operator, message) => {
  const refused = (stderr) => known(sketchOf(dialect, steps), () => ({ kind: "refused", stderr }));
  const own = errorAt(operator, message);
  const unheardOf = errorAt(operator, "[E0382]: use of moved value");

  test("is known", () => expect(refused(`${own}error: aborting due to 1 error\n`)).toBe(id));

  test("excuses no other error, and none at another operator", () => {
    expect(refused(unheardOf)).toBeUndefined();
    expect(refused(own + unheardOf)).toBeUndefined();
    expect(refused(errorAt("for_each", message))).toBeUndefined();
  });
});

test("a known error excuses the types that are lost below it, and not those above", () => {
  const steps = [once, step("fold_keyed mutable", [0], ["mutable"]), step("sort", [1])];
  const refused = (stderr) =>
    known(sketchOf("dfir-0.16", steps), () => ({ kind: "refused", stderr }));
  const own = errorAt("fold_keyed", "[E0277]: `Iter<PersistenceKeyed<u32, u32>>: Stream` fails");
  const lostAt = (name) => errorAt(name, "[E0277]: `[_]` is not an iterator");
  expect(refused(own + lostAt("sort"))).toBe("mutable-fold-keyed");
  expect(refused(own + lostAt("source_iter"))).toBeUndefined();
  expect(refused(lostAt("sort"))).toBeUndefined();
});

test("an error is not known without its shape", () => {
  const stderr = "error[E0061]: too few\n6 | scan()\n  | ^^^^\n";
  const pulled = sketchOf("dfir-0.14", [once, step("scan", [0])]);
  expect(known(pulled, () => ({ kind: "refused", stderr }))).toBeUndefined();
});

const folded = (lifetimes) => [once, step("fold sum", [0], lifetimes)];

test("where paths meet, a lattice may emit any part of a tick's input, and no other value", () => {
  const steps = [channel, once, step("union", [0, 1]), step("lattice_fold max", [2])];
  const sketch = sketchOf("dfir-0.14", steps, [[[0, 5]], [[0, 9]]]);
  const early = (...lines) => known(sketch, (stdout) => exited(`${lines.join("\n")}\n${stdout}`));
  expect(early("[0] a (0, 0)", "[0] a (0, 1)", "[0] a (0, 5)")).toBe("lattice-emits-early");
  expect(early("[0] a (0, 2)")).toBeUndefined();
  expect(early("[0] a (0, 9)")).toBeUndefined();
});

test("a batch may lack what one path brings, but the next batch must have it", () => {
  const steps = [channel, once, step("union", [0, 1]), step("_lattice_fold_batch max", [2, 0])];
  const sketch = sketchOf("dfir-0.14", steps, [[[0, 9]], [[0, 3]]]);
  const released = (first, second) =>
    known(sketch, () => exited(`[0] b (2, 3)\n[0] a (0, ${first})\n[1] a (0, ${second})\n`));
  expect(released(1, 9)).toBe("lattice-emits-early");
  expect(released(1, 3)).toBeUndefined();
});

// The cycle counts `item` down. What the channel is sent joins that lane by another way.
const intoCycle = [
  channel,
  once,
  step("reduce sum", [1], ["static"]),
  step("union", [2, 4]),
  step("filter_map countdown", [3]),
  step("union", [3, 0]),
];

describe("fold-feeds-cycle", () => {
  const sketch = sketchOf("dfir-0.14", intoCycle, [[], [[1, 1]]]);
  const inTick0 = "[0] a (0, 1)\n[0] a (0, 0)\n";
  const hung = (stdout, cause = "output") => known(sketch, () => stopped(stdout, cause));

  test("excuses repeats of only those lines that come from the fold", () => {
    const repeating = (line) => known(sketch, (stdout) => exited(withExtra(line)(stdout)));
    expect(repeating("[1] a (0, 1)")).toBe("fold-feeds-cycle");
    expect(repeating("[1] a (1, 1)")).toBeUndefined();
  });

  test("excuses a hang that repeats them, though its last line is cut off", () => {
    expect(hung(`${inTick0.repeat(3)}[0] a (`)).toBe("fold-feeds-cycle");
  });

  test.each([
    ["a wrong line", `${inTick0}[0] a (0, 7)\n`],
    ["a repeat in another lane", `${inTick0}${"[0] b (2, 3)\n".repeat(2)}`],
    ["a line missing from an earlier tick", `${inTick0}[1] a (0, 1)\n`],
    ["a tick too many", `${inTick0}[0] b (2, 3)\n[2] a (0, 1)\n`],
  ])("excuses no hang with %s", (_, stdout) => expect(hung(stdout)).toBeUndefined());

  test("excuses no crash, and no hang without a cycle", () => {
    expect(hung(inTick0, "signal")).toBeUndefined();
    expect(known(sketchOf("dfir-0.14", folded(["tick"])), () => stopped(""))).toBeUndefined();
  });
});

describe("static-fold-never-rests", () => {
  const steps = [...folded(["static"]), step("sort", [1], ["tick"])];
  const sketch = sketchOf("hydroflow-0.1", steps, [[]], "run_available");
  const ticks = Array.from({ length: 50 }, (_, tick) => `${tick} a (0, 2)\n`);
  const endless = `0 b (2, 3)\n${ticks.join("")}`;
  const hung = (stdout, cause) => known(sketch, () => stopped(stdout, cause));

  test("excuses a hang in which each tick is right, and no crash", () => {
    expect(hung(endless)).toBe("static-fold-never-rests");
    expect(hung(endless, "signal")).toBeUndefined();
  });

  test.each([
    ["no output", ""],
    ["a wrong line", endless.replace("3 a (0, 2)", "3 a (0, 3)")],
    ["a missing line", without("3 a (0, 2)")(endless)],
    ["a line missing from another lane", withoutOther(endless)],
    ["no end to one tick", `0 b (2, 3)\n${ticks[0].repeat(50)}`],
  ])("excuses no hang with %s", (_, stdout) => expect(hung(stdout)).toBeUndefined());
});
