/** How soon, and in how much memory, a runaway program is refused under the default limits. */
import { join } from "node:path";
import { limitTable, type Limits } from "../../src/base/limits.js";
import { writeFile } from "../../src/node/runner/scratch.js";
import { inTurns, weighedBurnRef, type Work } from "./cost.js";
import type { Measurement } from "./measurement.js";

const mostSeconds = 10;
const mostMegabytes = 1536;

/** Each passes its limit on its second line. */
interface Runaway {
  readonly file: string;
  readonly source: string;
  /** For a limit that has no default. */
  readonly limit?: number;
}

const rust = (body: string): Runaway => ({ file: "a.rs", source: `fn main() {\n${body}\n}` });
const rules = (text: string): Runaway => ({ file: "a.dl", source: `\n${text}` });
const flow = (graph: string) =>
  rust(`let mut flow = dfir_rs::dfir_syntax! { ${graph} }; flow.run_available();`);

const runaways: Record<keyof Limits, () => Runaway> = {
  source: () => rust(`// ${"x".repeat(limitTable.source.default)}`),
  syntax: () => rust(`let x = ${"(".repeat(100_000)}1${")".repeat(100_000)};`),
  expansion: () => rust("macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*) } } m!(x);"),
  type: () => rust("fn f<T: Clone>(x: T) { f((x.clone(), x)) } f(1);"),
  facts: () => rules("n(0). n(X + 1) :- n(X)."),
  ticks: () => flow("source_iter([1]) -> again; again = union() -> defer_tick() -> again;"),
  iterations: () =>
    flow(
      "start = source_iter([1]); loop { start -> batch() -> again; again = union() -> next_iteration() -> again; };",
    ),
  depth: () => rust("fn f(n: u64) -> u64 { f(n + 1) + 1 } f(0);"),
  nesting: () => rules("t(a). t(f(X)) :- t(X)."),
  size: () => rust(`let _ = format!("{:?}", vec![vec![0u8; 100_000]; 100_000]);`),
  memory: () =>
    rust(
      'let mut all = vec![]; for i in 0u64.. { all.push(format!("a{i}").repeat(1000).to_uppercase()); }',
    ),
  steps: () => ({ ...rust("loop {}"), limit: 10_000_000 }),
  time: () => ({ ...rust("loop {}"), limit: 1 }),
};

export const limits: Measurement = {
  name: "limits",
  async *rows(runs, folder) {
    for (const [name, { flag }] of Object.entries(limitTable)) {
      const work = refusalOf(runaways[name as keyof Limits](), flag, folder);
      const [{ seconds, megabytes }] = await inTurns(runs, work);
      yield {
        job: `\`${flag}\`, as a share of ${mostSeconds} s or ${mostMegabytes} MB`,
        figures: [`${seconds.toFixed(2)} s`, `${megabytes.toFixed(0)} MB`],
        ratio: Math.max(seconds / mostSeconds, megabytes / mostMegabytes),
        wanted: { atMost: 1 },
      };
    }
  },
};

function refusalOf({ file, source, limit }: Runaway, flag: string, folder: string): Work {
  const path = join(folder, file);
  writeFile(path, source);
  return async () => {
    const child = await weighedBurnRef(["eval", path, ...(limit ? [flag, `${limit}`] : [])]);
    const says = (text: string) => child.stderr.includes(text);
    const isRefused = "exit" in child && child.exit === 75;
    if (isRefused && says(`${file}:2:`) && says(`\`${flag}\``)) return child;
    throw new Error(`a run past ${flag} was not refused as it should be:\n${child.stderr}`);
  };
}
