/** Holds `check` equal to the definition in src/flow/machine/machine.ts, on small random flows. */
import { Station } from "../flow/machine/station.js";
import { Random } from "../fuzz/random.js";
import { Schedule } from "../world/schedule.js";
import { check } from "./check.js";
import { prepare } from "./rerun.js";
import { roughSearch } from "./rough.js";

const seed = Number(process.env.ORDER_SEED ?? 0);
const count = Number(process.env.ORDER_COUNT ?? 40);
const mostRuns = Number(process.env.ORDER_RUNS ?? 400);

/** `@` stands for a letter that tells one operator's output from another's, or for none. */
const stages = [
  'inspect(|n: &u8| print!("@{n} "))',
  'inspect(|n: &u8| if n % 2 == 0 { print!("@{n} ") })',
  "map(|n: u8| n % 2)",
  "filter(|n: &u8| *n != 2)",
  "flat_map(|n: u8| [n, n + 1])",
  "unique()",
  "unique::<'static>()",
  "sort()",
  "map(|n: u8| (n % 2, n)) -> sort_by_key(|(key, _)| key) -> map(|(_, n)| n)",
  "enumerate() -> map(|(i, n): (usize, u8)| n + i as u8)",
  "fold(|| 0, |sum: &mut u8, n: u8| *sum += n)",
  "flat_map(|n: u8| [n, n + 1]) -> reduce(|a: &mut u8, n: u8| *a = (*a * 2 + n) % 5)",
  "reduce::<'static>(|last: &mut u8, n: u8| *last = n)",
  "map(|n: u8| (n % 2, n)) -> reduce_keyed(|a: &mut u8, n| *a = *a * 2 + n) -> map(|(_, n)| n)",
  "map(|n: u8| (n, ())) -> reduce_keyed(|_: &mut (), _| ()) -> map(|(n, _)| n)",
  "scan::<'tick>(|| 0, |sum: &mut u8, n: u8| { *sum += n; (*sum < 4).then_some(*sum) })",
  "fold(Vec::new, |all: &mut Vec<u8>, n: u8| all.push(n)) -> flatten()",
  "persist::<'static>()",
  "map(|n: u8| if n == 1 { Delete(1) } else { Persist(n % 2, n) }) -> persist_mut_keyed::<'mutable>() -> map(|(_, n): (u8, u8)| n)",
  "map(|n: u8| if n == 2 { Persistence::Delete(1) } else { Persistence::Persist(n) }) -> persist_mut::<'mutable>()",
  "enumerate::<'static>() -> map(|(i, n): (usize, u8)| n + i as u8)",
  "multiset_delta()",
  "defer_tick()",
  "defer_tick() -> scan::<'tick>(|| (), |_: &mut (), n: u8| (n < 3).then_some(n))",
  "map(|n: u8| { assert!(n != 3); n })",
  "map(|n: u8| { cell.set(cell.get() / 2 + n); n })",
  "map(|n: u8| n + cell.get())",
  "inspect(|n: &u8| log.send(n + 4).unwrap())",
  "map({ let mut seen = 0; move |n: u8| { seen += 1; n + seen } })",
  "flat_map(|n: u8| std::collections::HashSet::from([n, 1]))",
];
const sinks = [
  'for_each(|n: u8| print!("@{n} "))',
  'for_each(|n: u8| print!("@{n} "))',
  'for_each(|n: u8| print!("@{} ", n % 2))',
  'for_each(|n: u8| println!("{n} @ "))',
  'for_each(|n: u8| print!("@{} ", cell.replace(n)))',
  'for_each(|n: u8| print!("@{:?} ", std::collections::HashSet::from([n, 1])))',
  'for_each({ let mut seen = 0; move |n: u8| { seen += n; print!("@{seen} ") } })',
  "for_each(|n: u8| cell.set(n))",
  "for_each(|n: u8| log.send(n).unwrap())",
];
const collected = "let mut all: Vec<u8> = dfir_rs::util::collect_ready(&mut logged);";
const receivers = [
  'for n in dfir_rs::util::ready_iter(&mut logged) { print!("{n} "); }',
  `${collected} for n in all { print!("{n} "); }`,
  `${collected} all.sort(); for n in all { print!("{n} "); }`,
];
/** Each joins two streams, which it is given by name. */
const junctions = [
  (a, b, to) => `${a} -> ${to}; ${b} -> ${to}; ${to} = union()`,
  (a, b, to) =>
    `${a} -> [0]${to}; ${b} -> [1]${to}; ${to} = zip::<'static>() -> map(|(a, b): (u8, u8)| a + 2 * b)`,
  (a, b, to) =>
    `${a} -> [0]${to}; ${b} -> [1]${to}; ${to} = zip::<'tick, 'static>() -> map(|(a, b): (u8, u8)| a + 2 * b)`,
  (a, b, to) =>
    `${a} -> [0]${to}; ${b} -> [1]${to}; ${to} = zip_longest() -> map(|it: EitherOrBoth<u8, u8>| match it { Both(a, b) => a + 2 * b, Left(a) => a, Right(b) => b + 1 })`,
  (a, b, to) =>
    `${a} -> map(|n: u8| (n % 2, n)) -> [0]${to}; ${b} -> map(|n: u8| (n % 2, n)) -> [1]${to}; ${to} = join::<'static, 'tick>() -> map(|(_, (a, b)): (u8, (u8, u8))| a + b)`,
  (a, b, to) => `${a} -> [input]${to}; ${b} -> [signal]${to}; ${to} = defer_signal()`,
  (a, b, to) => `${a} -> ${to}; ${b} -> ${to}; ${to} = union()`,
  (a, b, to) => `${a} -> [0]${to}; ${b} -> [1]${to}; ${to} = chain()`,
  (a, b, to) => `${a} -> [pos]${to}; ${b} -> [neg]${to}; ${to} = difference()`,
  (a, b, to) => `${a} -> [pos]${to}; ${b} -> [neg]${to}; ${to} = difference::<'static, 'tick>()`,
  (a, b, to) =>
    `${a} -> [0]${to}; ${b} -> [1]${to}; ${to} = zip() -> map(|(a, b): (u8, u8)| a + 2 * b)`,
  (a, b, to) =>
    `${a} -> [0]${to}; ${b} -> [1]${to}; ${to} = cross_join() -> map(|(a, b): (u8, u8)| a + b)`,
  (a, b, to) =>
    `${a} -> [input]${to}; ${b} -> [single]${to}; ${to} = cross_singleton() -> map(|(a, b): (u8, u8)| a + b)`,
];

function randomProgram(random, dialect) {
  const hasLoops = dialect === "dfir-0.17";
  const statements = [];
  let streams = [];
  let depth = 0;
  let names = 0;
  const add = (pipeline) => {
    statements.push(`s${names} = ${pipeline};`);
    streams.push(`s${names++}`);
  };
  const take = () => streams.splice(below(random, streams.length), 1)[0];
  const source = () => {
    const items = Array.from({ length: 1 + below(random, 2) }, () => `${1 + below(random, 4)}u8`);
    add(`source_iter([${items}])`);
  };
  const join = (junction) => {
    while (streams.length < 2) (depth > 0 ? moves.fork : source)();
    statements.push(`${junction(take(), take(), `s${names}`)};`);
    streams.push(`s${names++}`);
  };
  const moves = {
    stage() {
      const from = take();
      const stage = random.pick(stages.filter((it) => !hasLoops || !/mutable/.test(it)));
      // After a `fold`, a `defer_tick` would keep a nested loop going for ever.
      add(`${from} -> ${depth === 2 ? stage.replace("defer_tick", "defer_tick_lazy") : stage}`);
    },
    join: () => join(random.pick(junctions)),
    fork() {
      add(`${take()} -> tee()`);
      streams.push(streams.at(-1));
    },
    cycle() {
      const name = `s${names}`;
      const back = `filter_map(|n: u8| n.checked_sub(3))${hasLoops ? " -> defer_tick()" : ""}`;
      statements.push(`${take()} -> ${name}; ${name} -> ${back} -> ${name};`);
      add("union() -> tee()");
    },
    loop() {
      const [first, second] = [take(), below(random, 3) === 0 ? take() : undefined];
      const outside = streams;
      [streams, depth] = [[], depth + 1];
      statements.push("loop {");
      add(`${first} -> ${depth === 1 && below(random, 4) === 0 ? "batch_eager" : "batch"}()`);
      if (second) add(`${second} -> ${random.pick(["batch", "batch_lazy"])}()`);
      if (depth === 2) moves.cycle();
      else if (below(random, 2) > 0) moves.loop();
      moveOn(below(random, 2), ["stage", "stage", "stage", "join"]);
      const leaving = streams.length > 0 && below(random, 3) > 0 ? [take()] : [];
      endAll();
      statements.push("};");
      [streams, depth] = [outside, depth - 1];
      for (const name of leaving) add(`${name} -> all_iterations()`);
    },
  };
  const moveOn = (times, kinds) => {
    for (; times > 0 && streams.length > 0; times--) moves[random.pick(kinds)]();
  };
  const endAll = () => {
    while (streams.length > 0) statements.push(`${take()} -> ${random.pick(sinks)};`);
  };
  source();
  if (below(random, 3) > (hasLoops ? 1 : 0)) join(junctions[0]);
  if (hasLoops) {
    moveOn(below(random, 2), ["stage", "fork"]);
    moves.loop();
    moveOn(below(random, 2), ["stage", "stage", "stage", "loop"]);
  } else {
    moveOn(1 + below(random, 3), [
      "stage",
      "stage",
      "stage",
      "stage",
      "join",
      "fork",
      "fork",
      "cycle",
    ]);
  }
  endAll();
  const flow = statements.join("\n").replace(/@/g, () => random.pick(["", "a", "b"]));
  const ticks = /static|mutable|defer/.test(flow) ? 2 : 1;
  return `fn main() {
    ${hasLoops ? "" : "use dfir_rs::util::{Persistence, PersistenceKeyed::{Delete, Persist}};"}
    use dfir_rs::itertools::EitherOrBoth::{self, Both, Left, Right};
    let cell = &std::cell::Cell::new(0u8);
    let (log, mut logged) = dfir_rs::util::unbounded_channel::<u8>();
    let log = &log;
    let mut flow = dfir_rs::dfir_syntax! {\n${flow}\n};
    for _ in 0..${ticks} { flow.run_tick${hasLoops ? "_sync" : ""}(); print!("/ "); }
    ${random.pick(receivers)}
    print!("{} ", cell.get());
  }`;
}

const below = (random, bound) => random.between(0, bound - 1);

class Known extends Error {}

/**
 * Every output of the definition, with its exit statuses. A run is cut short only at a state that
 * was seen before, which it knows by what each operator has done and by the text so far.
 */
function outputsOf(source, dialect) {
  const program = prepare(source, { dialect });
  const [outputs, seen] = [new Map(), new Set()];
  let log, world, isInStep;
  const note = (station, event) => {
    const { start, end } = station.graph.nodes[station.id].span;
    const shared = /cell|log/.exec(source.text.slice(start, end))?.[0];
    log[shared ?? station.id] += `${station.id} ${event};`;
  };
  const { take, step, cut, startTick } = Station.prototype;
  const spell = (value) => (value.args ? `(${value.args.map(spell)})` : `${value}`);
  const logging = (method, eventOf) =>
    function (...args) {
      note(this, eventOf(...args));
      isInStep = (event) => note(this, event);
      const result = method.apply(this, args);
      isInStep = undefined;
      return result;
    };
  Object.assign(Station.prototype, {
    take: logging(take, (edge, value) => `${edge.id}:${spell(value)}`),
    step: logging(step, () => "step"),
    cut: logging(cut, () => "cut"),
    startTick: logging(startTick, () => "tick"),
  });
  try {
    for (let picks = [], runs = 0; picks; runs++) {
      if (runs > (dialect === "dfir-0.17" ? mostRuns / 4 : mostRuns)) return undefined;
      [log, world, isInStep] = [{}, program.newWorld(), undefined];
      const schedule = new Schedule(picks, () => {
        const state = JSON.stringify([log, world.textOf("stdout")]);
        if (!isInStep && seen.has(state)) throw new Known();
        if (!isInStep) seen.add(state);
        return 0;
      });
      const pick = schedule.pick.bind(schedule);
      schedule.pick = (options) => {
        const option = pick(options);
        if (isInStep) isInStep(`pick ${option}`);
        return option;
      };
      try {
        const { stdout, exit, failure } = program.run(schedule, world);
        if (failure && exit !== 101) throw new Error(`${failure.message}, in\n${source.text}`);
        outputs.set(stdout, (outputs.get(stdout) ?? new Set()).add(exit));
      } catch (error) {
        if (!(error instanceof Known)) throw error;
      }
      picks = schedule.successor()?.given;
    }
    return outputs;
  } finally {
    Object.assign(Station.prototype, { take, step, cut, startTick });
  }
}

function mutated(output, random) {
  const words = output.match(/\S+ [ab]? \n|\S+ /g) ?? ["9 "];
  const [i, j] = [below(random, words.length), below(random, words.length)];
  const moved = words.toSpliced(i, 1).toSpliced(j, 0, words[i]);
  const changed = words.with(i, words[i].replace(/\d+/, below(random, 8)));
  const others = [words.toSpliced(i, 1), words.toSpliced(i, 0, words[i]), words.slice(0, i)];
  return random.pick([moved, moved, moved, changed, ...others]).join("");
}

/** What spec/loops.md says that a search may leave open. */
const doubtsOfLoops = /interleaves with the operators beside it|may split its items/;

test.each(["dfir-0.14", "dfir-0.17"])(
  "check agrees with the definition in %s, on its outputs and on changed ones",
  (dialect) => {
    const verdicts = { allowed: 0, "not allowed": 0, undecided: 0 };
    let refutedRoughly = 0;
    for (let index = 0; index < count; index++) {
      const random = new Random(seed, index);
      const source = { name: "flow.rs", text: randomProgram(random, dialect) };
      const outputs = outputsOf(source, dialect);
      if (!outputs) continue;
      const program = prepare(source, { dialect });
      const own = program.run().stdout;
      expect([source.text, own, outputs.has(own)]).toEqual([source.text, own, true]);
      const allowed = random.shuffled([...outputs.keys()]).slice(0, 6);
      const changed = Array.from({ length: 10 }, () => mutated(random.pick(allowed), random));
      for (const observed of new Set([...allowed, ...changed])) {
        const exit = random.pick([undefined, undefined, 0, 101]);
        const fits = exit === undefined ? outputs.has(observed) : outputs.get(observed)?.has(exit);
        const result = check(source, { dialect, observed, exit });
        const { verdict } = result;
        const isExcused = verdict === "undecided" && doubtsOfLoops.test(JSON.stringify(result));
        const question = { index, program: source.text, observed, exit };
        expect({ ...question, verdict }).toEqual({
          ...question,
          verdict: isExcused ? verdict : fits ? "allowed" : "not allowed",
        });
        verdicts[verdict]++;
      }
      // A search this small ends before it is the turn of rough runs, so they are asked directly.
      for (const observed of new Set([...allowed, ...changed])) {
        const rough = roughSearch(program, observed, { runs: 50, deadline: Infinity });
        if (rough.result !== "refuted") continue;
        expect([source.text, observed, outputs.has(observed)]).toEqual([
          source.text,
          observed,
          false,
        ]);
        refutedRoughly++;
      }
    }
    expect(Math.min(verdicts.allowed, verdicts["not allowed"])).toBeGreaterThan(count / 4);
    // A rough run has no bound for a `loop`, and each dfir-0.17 flow here has one.
    expect(refutedRoughly > 0).toBe(dialect !== "dfir-0.17");
    expect(verdicts.undecided).toBeLessThan(verdicts["not allowed"]);
  },
  3_600_000,
);
