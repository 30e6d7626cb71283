/** Programs that can be made in any size, with what they must print. */

export interface Workload {
  /** What its size counts. */
  readonly unit: string;
  /** The smaller of the two sizes that are compared. */
  readonly size: number;
  /** Whether what the program has to remember grows with the size. */
  readonly keepsState: boolean;
  readonly file: string;
  at(size: number): { source: string; stdin?: string; stdout: string };
}

const rowsPerTick = 10;

/** Each tick stores some rows, and looks up as many from half as long ago. */
const store: Workload = {
  unit: "ticks",
  size: 1000,
  keepsState: true,
  file: "store.rs",
  at: (ticks) => ({
    source: `fn main() {
      let (put, puts) = dfir_rs::util::unbounded_channel::<(u64, u64)>();
      let (get, gets) = dfir_rs::util::unbounded_channel::<(u64, ())>();
      let mut flow = dfir_rs::dfir_syntax! {
        source_stream(puts) -> [0]found;
        source_stream(gets) -> [1]found;
        found = join::<'static, 'tick>() -> for_each(|(_, (value, ()))| println!("{value}"));
      };
      for tick in 0..${ticks} {
        for key in tick * ${rowsPerTick}..(tick + 1) * ${rowsPerTick} {
          put.send((key, key / ${rowsPerTick})).unwrap();
          get.send((tick / 2 * ${rowsPerTick} + key % ${rowsPerTick}, ())).unwrap();
        }
        flow.run_tick_sync();
      }
    }`,
    stdout: repeat(ticks, (tick) => `${tick >> 1}\n`.repeat(rowsPerTick)),
  }),
};

const filter: Workload = {
  unit: "bytes",
  size: 200_000,
  keepsState: false,
  file: "shout.burn",
  at(bytes) {
    const stdin = "".padEnd(bytes, "Sphinx of black quartz, judge my vow.\n");
    const source = `fn shout(text stream<u8>) -> (loud stream<u8>) {
      for byte in text {
        if byte >= 97 && byte <= 122 { byte - 32 -> loud; } else { byte -> loud; }
      }
    }
    fn main() { shout(SOURCES::stdin()) -> SINKS::stdout(); }`;
    return { source, stdin, stdout: stdin.toUpperCase() };
  },
};

/** Half of the lines are functions, and half are the operators of one flow that calls them. */
const longSource: Workload = {
  unit: "lines",
  size: 500,
  keepsState: true,
  file: "long.rs",
  at(lines) {
    const count = lines / 2;
    const step = (i: number) => `fn step${i}(n: u64) -> u64 { if n > ${i} { n + 1 } else { 0 } }\n`;
    const stage = (i: number) => `stage${i + 1} = stage${i} -> map(|n| step${i}(n));\n`;
    const source = `${repeat(count, step)} fn main() { let mut flow = dfir_rs::dfir_syntax! {
      stage0 = source_iter([1]); ${repeat(count, stage)}
      stage${count} -> for_each(|n| println!("{n}")); }; flow.run_available_sync(); }`;
    return { source, stdout: `${count + 1}\n` };
  },
};

const busyTick: Workload = {
  unit: "items",
  size: 10_000,
  keepsState: true,
  file: "busy.flow",
  at: (items) => ({
    source: `numbers = source_iter(0..${items}u64) -> tee();
      numbers -> map(|n| (n, n)) -> [0]pairs;
      numbers -> map(|n| (${items} - 1 - n, n)) -> [1]pairs;
      pairs = join() -> map(|(_, (a, b))| a + b) -> sort()
        -> fold(|| 0, |sum: &mut u64, n| *sum += n) -> for_each(|sum| println!("{sum}"));`,
    stdout: `${items * (items - 1)}\n`,
  }),
};

export const workloads = [store, filter, longSource, busyTick];

function repeat(count: number, textOf: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => textOf(index)).join("");
}
