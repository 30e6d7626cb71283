/** The examples in the manual of Rust's standard library, read from where rustup put it. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "../../src/oracle/evaluate.js";
import type { TestResult } from "../../src/oracle/tests.js";

const pages = `
  primitive.u32 primitive.i64 primitive.f64 primitive.char primitive.bool
  primitive.str primitive.slice primitive.array
  vec/struct.Vec string/struct.String option/enum.Option result/enum.Result
  iter/trait.Iterator iter/trait.DoubleEndedIterator iter/struct.Peekable iter/index
  fmt/index fmt/struct.Formatter cmp/enum.Ordering cmp/trait.Ord ops/struct.Range ops/trait.Drop
  collections/struct.HashMap collections/struct.HashSet
  collections/struct.BTreeMap collections/struct.BTreeSet
  collections/struct.VecDeque collections/struct.BinaryHeap
  collections/hash_map/enum.Entry collections/btree_map/enum.Entry
  rc/struct.Rc cell/struct.Cell cell/struct.RefCell boxed/struct.Box
  borrow/enum.Cow time/struct.Duration mem/fn.swap mem/fn.take mem/fn.replace mem/fn.drop
`
  .trim()
  .split(/\s+/);

/** Unsafe and unstable Rust, threads, addresses and capacities. */
const outOfScope =
  /unsafe|#!\[feature|thread::|\*(const|mut) |_ptr|NonNull|MaybeUninit|Pin\b|capacity|reserve|shrink_to/;

interface Example {
  readonly name: string;
  readonly text: string;
  readonly mustPanic: boolean;
}

/** Gives nothing if rustup's `rust-docs` component is not installed. */
export function manualFolder(): string | undefined {
  const sysroot = execFileSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).trim();
  const folder = join(sysroot, "share/doc/rust/html/std");
  return existsSync(folder) ? folder : undefined;
}

export function stdExamples(folder: string, only: RegExp): TestResult[] {
  const all = pages
    .filter((page) => only.test(page))
    .flatMap((page) => examplesOn(page, readFileSync(join(folder, `${page}.html`), "utf8")));
  // A page repeats the examples of the type that it dereferences to.
  const distinct = all.filter((it) => all.find(({ text }) => text === it.text) === it);
  return distinct.map(resultOf);
}

/** An example's link to the playground holds the whole program, with the lines that rustdoc hides. */
function examplesOn(page: string, html: string): Example[] {
  const [, ...boxes] = html.split('<div class="example-wrap');
  return boxes.flatMap((box, index) => {
    const classes = box.slice(0, box.indexOf('"'));
    const link = /href="https:\/\/play\.rust-lang\.org\/\?(code=[^"&]*)/.exec(box);
    const text = link && new URLSearchParams(link[1]).get("code");
    if (!text || /compile_fail|ignore/.test(classes) || outOfScope.test(text)) return [];
    return { name: `${page}::${index + 1}`, text, mustPanic: classes.includes("should_panic") };
  });
}

function resultOf({ name, text, mustPanic }: Example): TestResult {
  const { exit, failure } = evaluate({ name: "main.rs", text }, { limits: { steps: 2_000_000 } });
  const isRight = exit === (mustPanic ? 101 : 0);
  const verdict = isRight ? "ok" : exit === 69 || exit === 75 ? "unsupported" : "FAILED";
  return { name, verdict, failure, output: "", remarks: [] };
}
