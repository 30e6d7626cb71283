/** Holds rough runs to random runs of the definition, on flows too large for it to list. */
import { dialectNamed } from "../flow/dialects.js";
import { generateOpenFlow } from "../fuzz/flow/open.js";
import { render } from "../fuzz/flow/render.js";
import { Random } from "../fuzz/random.js";
import { sampledSchedule } from "../world/schedule.js";
import { check, showJudgement } from "./check.js";
import { isConclusive, prepare } from "./rerun.js";
import { roughSearch } from "./rough.js";

const seed = Number(process.env.ORDER_SEED ?? 0);
const count = Number(process.env.ROUGH_COUNT ?? 3);
const allowance = { runs: 100, deadline: Infinity };

test.each(["dfir-0.14", "dfir-0.16", "dfir-0.17"])(
  "no output of a generated %s flow is refuted",
  (dialect) => {
    let fitting = 0;
    for (let index = 0; index < count; index++) {
      const text = render(generateOpenFlow(new Random(seed, index), dialectNamed(dialect)));
      const program = prepare({ name: "flow.rs", text }, { dialect });
      for (let sample = 0; sample < 3; sample++) {
        const run = program.run(sampledSchedule(seed, sample));
        if (!isConclusive(run)) continue;
        const { result } = roughSearch(program, run.stdout, allowance);
        expect([text, run.stdout, result]).not.toEqual([text, run.stdout, "refuted"]);
        if (result === "fits") fitting++;
      }
    }
    expect(fitting).toBeGreaterThan(0);
  },
  3_600_000,
);

const programOf = (flow: string, before = "", after = "") => ({
  name: "flow.rs",
  text: `fn main() {
    ${before}
    let mut flow = dfir_rs::dfir_syntax! {
      source_iter([1u32, 2, 3, 4, 5, 6]) -> both;
      source_iter([11u32, 12, 13, 14, 15, 16]) -> both;
      both = union() -> ${flow};
    };
    flow.run_tick_sync();
    ${after}
  }`,
});
const dialect = "dfir-0.16";
const print = 'for_each(|n| println!("{n:?}"))';
const counter = "let c = &std::cell::Cell::new(0u32);";
const channel = "let (log, logged) = std::sync::mpsc::channel::<u32>(); let log = &log;";
const linesOf = (text: string) => text.split(/(?<=\n)/);

test.each([
  ["numbered", programOf(`enumerate() -> ${print}`)],
  ["summed so far", programOf(`scan(|| 0, |s: &mut u32, n| { *s += n; Some(*s) }) -> ${print}`)],
  [
    "printed with a shared counter",
    programOf('for_each(|n| println!("{n} {}", c.replace(c.get() + 1)))', counter),
  ],
  [
    "printed with the closure's own counter",
    programOf('for_each({ let mut i = 0; move |n| { i += 1; println!("{n} {i}") } })'),
  ],
  [
    "printed in sets",
    programOf('for_each(|n| println!("{:?}", std::collections::HashSet::from([n, 0, 99])))'),
  ],
  [
    "sent to `main`",
    programOf(
      "for_each(|n| log.send(n).unwrap())",
      channel,
      'for n in logged.try_iter() { println!("{n}"); }',
    ),
  ],
])("items that are %s fit, until a line is dropped, doubled or changed", (_, source) => {
  const program = prepare(source, { dialect });
  const lines = linesOf(program.run(sampledSchedule(0, 1)).stdout);
  const outputs = [
    lines,
    lines.slice(0, -1),
    lines.toSpliced(5, 0, lines[5]),
    lines.with(5, lines[5].replace(/\d+/, "777")),
  ];
  const results = outputs.map((it) => roughSearch(program, it.join(""), allowance).result);
  expect(results).toEqual(["fits", "refuted", "refuted", "refuted"]);
});

test.each([
  ["changes state in silence", `map(|n| c.replace(n)) -> ${print}`],
  ["keeps state of its own", `map({ let mut s = 0; move |n| { s += n; s } }) -> ${print}`],
  [
    "reads what a printer changes",
    `inspect(|n| { c.set(*n); println!("{n}") }) -> map(|n| n + c.get()) -> ${print}`,
  ],
  ["emits what a printer changes", `map(|n| { println!("{n}"); c.replace(n) }) -> ${print}`],
  ["may panic", `enumerate() -> map(|(i, n): (usize, u32)| n - i as u32) -> ${print}`],
  ["prints a set that outlives it", 'for_each(|n| println!("{n} {set:?}"))'],
  [
    "prints between its items",
    `flat_map(|n| [n, n].into_iter().inspect(|n| println!("{n}"))) -> null()`,
  ],
])("there is no bound for a closure that %s", (_, flow) => {
  const source = programOf(flow, `${counter} let set = &std::collections::HashSet::from([1, 2]);`);
  const program = prepare(source, { dialect });
  const { stdout, exit } = program.run();
  expect(exit).toBe(0);
  expect(roughSearch(program, stdout, allowance).result).toBe("no bound");
});

test("`check` refuses by rough runs what its search has too few schedules for", () => {
  const source = programOf(`enumerate() -> sort_by_key(|(_, n): &(usize, u32)| n) -> ${print}`);
  const observed = prepare(source, { dialect }).run().stdout.replace(/.*\n$/, "");
  const judgement = check(source, { dialect, observed, budget: 20 });
  expect(showJudgement(judgement)).toMatch(/^not allowed under any schedule\nline 12 /);
});
