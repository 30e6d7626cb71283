import { evaluate } from "../oracle/evaluate.js";
import { caseOf } from "../suite/case.js";
import { deviations } from "./deviations.js";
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

const exited = (stdout, exit = 0) => ({ kind: "exited", exit, stdout, stderr: "" });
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
    fault: without("[1] a (0, 1)"),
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
    fault: withExtra("1 a (0, 2)"),
  },
  {
    id: "lattice-join-stops",
    sketch: sketchOf("hydroflow-0.1", [channel, once, step("lattice_join", [0, 1])], [[item]]),
    bug: without("0 a (0, 6)"),
    fault: withExtra("0 a (0, 6)"),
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

const isImitated = ({ id }) => deviations.find((it) => it.id === id).symptom.imitation;

test.each(wrongOutputs.filter(isImitated))(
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
    "pushed-identity",
    "hydroflow-0.1",
    afterTee("identity"),
    "identity",
    ": expected one of `.`, `;`, `?`, `else`, or an operator, found keyword `let`",
  ],
])("%s, in rustc's errors", (id, dialect, steps, operator, message) => {
  const errorAt = (name, text) =>
    `error${text}\n  |\n6 |   -> ${name}()\n  |      ${"^".repeat(name.length)}\n\n`;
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

test("an error is not known without its shape", () => {
  const stderr = "error[E0061]: too few\n6 | scan()\n  | ^^^^\n";
  const pulled = sketchOf("dfir-0.14", [once, step("scan", [0])]);
  expect(known(pulled, () => ({ kind: "refused", stderr }))).toBeUndefined();
});

const folded = (lifetimes) => [once, step("fold sum", [0], lifetimes)];
const cycle = [step("union", [1, 3]), step("filter_map countdown", [2]), step("for_each", [2])];

test.each([
  ["fold-feeds-cycle", sketchOf("dfir-0.14", [...folded(["static"]), ...cycle])],
  [
    "static-fold-never-rests",
    sketchOf("hydroflow-0.1", [...folded(["static"]), step("sort", [1])], [[]], "run_available"),
  ],
])("%s excuses a hang, and no crash", (id, sketch) => {
  const stopped = (cause) => () => ({ kind: "stopped", cause, stdout: "", stderr: "" });
  expect(known(sketch, stopped("output"))).toBe(id);
  expect(known(sketch, stopped("signal"))).toBeUndefined();
  expect(known(sketchOf(sketch.dialect, folded(["tick"])), stopped("time"))).toBeUndefined();
});
