/**
 * rand 0.8 and 0.9. The numbers are burn-ref's own, and the same in each run. rand does not promise
 * its numbers even for a fixed seed, so each draw forgoes the others.
 */
import {
  functions,
  implement,
  opaque,
  reexport,
  structure,
  trait,
  type Call,
  type Library,
  type Table,
} from "../../rust/library.js";
import { tuple } from "../../datalog/term.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { floatOf, integerRange, numberOf } from "../../rust/runtime/numbers.js";
import { touchShared } from "../../rust/runtime/touch.js";
import {
  Char,
  type Data,
  itemPlace,
  Native,
  panic,
  pointee,
  Sequence,
  unsupported,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { isFloatName, isIntegerName } from "../../rust/types/scalars.js";
import { argsOf, constantOf, nameOf, showType, type Type } from "../../rust/types/type.js";
import type { Run } from "../../world/run.js";
import { gathered, itemsOf } from "../std/iter/arguments.js";
import { none, option, some } from "../std/option.js";

declare module "../../world/run.js" {
  interface Run {
    threadRng?: Rng;
    hasSeeded?: boolean;
  }
}

/** SplitMix64. */
class Rng extends Native {
  constructor(
    private state: bigint,
    private readonly run: Run,
  ) {
    super();
  }

  next(): bigint {
    this.run.step();
    this.run.choices.forgo?.("which random numbers are drawn");
    if (this === this.run.threadRng) touchShared();
    let z = (this.state = BigInt.asUintN(64, this.state + 0x9e3779b97f4a7c15n));
    z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  }

  /** It draws 64 bits more than any range needs, so the bias is too small to see. */
  below(count: bigint): bigint {
    return ((this.next() << 128n) | (this.next() << 64n) | this.next()) % count;
  }

  index(count: number): number {
    return Number(this.below(BigInt(count)));
  }

  /** At least zero and less than one, with as many bits as the type holds. */
  fraction(type = "f64"): number {
    const bits = type === "f32" ? 24 : 53;
    return Number(this.next() >> BigInt(64 - bits)) / 2 ** bits;
  }

  shuffled(items: Iterable<Value>): Value[] {
    const all = [...items];
    for (let i = all.length - 1; i > 0; i--) {
      const other = this.index(i + 1);
      [all[i], all[other]] = [all[other], all[i]];
    }
    return all;
  }

  override clone(): Value {
    return this === this.run.threadRng ? this : new Rng(this.state, this.run);
  }
}

const threadRng = ({ run }: Call) => (run.threadRng ??= new Rng(0n, run));
const fresh = (call: Call) => new Rng(threadRng(call).next(), call.run);

/** A user who gives a seed expects certain numbers, and must be told that these are others. */
function seeded(seed: bigint, run: Run): Rng {
  if (!run.hasSeeded)
    run.warn?.("a seed gives other random numbers here than with the real `rand`");
  run.hasSeeded = true;
  return new Rng(seed, run);
}

function generatorOf(value: Value): Rng {
  const rng = pointee(value);
  return rng instanceof Rng ? rng : unsupported("a hand-written random number generator");
}

function anyValue(rng: Rng, type: Type): Value {
  const [name, parts] = [nameOf(type) ?? "", argsOf(type)];
  if (name === "bool") return rng.index(2) === 1;
  if (isFloatName(name)) return floatOf(rng.fraction(name), name);
  if (name === "()") return tuple(...parts.map((part) => anyValue(rng, part)));
  const length = name === "[;]" ? constantOf(parts[1]) : undefined;
  if (length !== undefined)
    return new Sequence(Array.from({ length: Number(length) }, () => anyValue(rng, parts[0])));
  if (!isIntegerName(name)) return unsupported(`a random \`${showType(type)}\``);
  const { min, max } = integerRange(name);
  return min + rng.below(max - min + 1n);
}

const emptyRange = () => panic("cannot sample empty range");

function inRange(rng: Rng, range: Data, call: Call): Value {
  const [low, high] = range.args;
  const isInclusive = range.name === "RangeInclusive";
  const between = (start: bigint, end: bigint) =>
    start < end + BigInt(isInclusive)
      ? start + rng.below(end + BigInt(isInclusive) - start)
      : emptyRange();
  if (typeof low === "bigint") return between(low, high as bigint);
  if (low instanceof Char && high instanceof Char && high.code < 0xd800)
    return new Char(Number(between(BigInt(low.code), BigInt(high.code))));
  const name = nameOf(call.type("T")) ?? "";
  if (!isFloatName(name)) return unsupported("a random value in this range");
  const [start, end] = [numberOf(low), numberOf(high)];
  if (!(isInclusive ? start <= end : start < end)) emptyRange();
  if (!Number.isFinite(end - start)) unsupported("a random float in a range with no end");
  const drawn = floatOf(start + rng.fraction() * (end - start), name);
  return numberOf(drawn) < end ? drawn : low;
}

function chance(rng: Rng, probability: number): boolean {
  if (probability >= 0 && probability <= 1) return rng.fraction() < probability;
  return panic(`p=${probability} is outside range [0.0, 1.0]`);
}

/** The draws, by what follows `random` in their names in 0.9, and `gen` in 0.8. */
const draws: Record<string, (rng: Rng, ...rest: never[]) => Value> = {
  "<T>(SELF) -> T": (rng, call: Call) => anyValue(rng, call.type("T")),
  "_range<T, R>(SELF R) -> T where R: SampleRange<T>": inRange,
  "_bool(SELF f64) -> bool": chance,
  "_ratio(SELF u32, u32) -> bool": (rng, times: bigint, outOf: bigint) =>
    chance(rng, Number(times) / Number(outOf)),
};

function drawMethods(prefix: string): Table {
  const entries = Object.entries(draws).map(([head, draw]) => [
    prefix + head.replace("SELF", "&mut self,"),
    (self: Value, ...rest: never[]) => draw(generatorOf(self), ...rest),
  ]);
  return Object.fromEntries(entries) as Table;
}

const drawFunctions = Object.entries(draws).map(([head, draw]) => [
  `random${head.replace("SELF", "")}`,
  (...args: never[]) => draw(threadRng(args[args.length - 1]), ...args),
]);

function fill(self: Value, buffer: Place<Sequence>, call: Call): void {
  buffer.update(
    ({ items }) => new Sequence(items.map(() => anyValue(generatorOf(self), call.type("u8")))),
  );
}

const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const letter = (rng: Value) => BigInt(letters.charCodeAt(generatorOf(rng).index(letters.length)));

const sliceMethods: Table = {
  "type Item": null,
  "choose(&self, &mut R) -> Option<&Self::Item>": ({ items }: Sequence, rng: Value) =>
    items.size === 0 ? none : option(items.get(generatorOf(rng).index(items.size))),
  "choose_mut(&mut self, &mut R) -> Option<&mut Self::Item>": (
    self: Place<Sequence>,
    rng: Value,
  ) =>
    self.get().size === 0 ? none : some(itemPlace(self, generatorOf(rng).index(self.get().size))),
  "choose_multiple(&self, &mut R, usize) -> Iter<&Self::Item>": (
    { items }: Sequence,
    rng: Value,
    count: bigint,
  ) => Iter.of(generatorOf(rng).shuffled(items).slice(0, Number(count))),
  "shuffle(&mut self, &mut R)": (self: Place<Sequence>, rng: Value) =>
    self.update(({ items }) => new Sequence(generatorOf(rng).shuffled(items))),
};

/** Some of an iterator's items. The others are dropped. */
function chosen(items: Value, rng: Value, count: number, call: Call): Value[] {
  const all = generatorOf(rng).shuffled(gathered(itemsOf(items, "Self", call), call));
  for (const item of all.splice(count)) call.dropper(call.type("Self::Item"))?.(item);
  return all;
}

const generators = ["ThreadRng", "StdRng", "SmallRng"];

const prelude = [
  ...["Rng", "RngCore", "SeedableRng", "random", "thread_rng"],
  ...["SliceRandom", "IteratorRandom"].map((name) => `seq::${name}`),
  ...generators.map((name) => `rngs::${name}`),
];

export const randLibrary: Library = [
  trait("rand::RngCore", {
    "next_u32(&mut self) -> u32": (self: Value) => generatorOf(self).next() >> 32n,
    "next_u64(&mut self) -> u64": (self: Value) => generatorOf(self).next(),
    "fill_bytes(&mut self, &mut [u8])": fill,
  }),
  trait("rand::Rng: RngCore", {
    ...drawMethods("random"),
    ...drawMethods("gen"),
    "fill(&mut self, &mut [u8])": fill,
    "sample(&mut self, D) -> u8 where D: Letters": letter,
    "sample_iter(self, D) -> Iter<u8> where D: Letters": (self: Value) =>
      new Iter({ pull: () => letter(self) }),
  }),
  trait("rand::SeedableRng", {
    "seed_from_u64(u64) -> Self": (seed: bigint, { run }: Call) => seeded(seed, run),
    "from_seed([u8; 32]) -> Self": ({ items }: Sequence, { run }: Call) =>
      seeded(
        items.toArray().reduce((seed: bigint, byte) => seed * 257n + (byte as bigint), 0n),
        run,
      ),
    "from_entropy() -> Self": fresh,
    "from_os_rng() -> Self": fresh,
  }),
  ...generators.flatMap((name) => [
    opaque(`rand::rngs::${name}`, { stateful: true, lacks: ["Debug", "Display", "PartialEq"] }),
    implement(`RngCore for ${name}`),
    implement(`Rng for ${name}`),
    name === "ThreadRng"
      ? implement(`Default for ${name}`, { default: threadRng })
      : implement(`SeedableRng for ${name}`),
  ]),
  implement("RngCore for &mut R where R: RngCore"),
  implement("Rng for &mut R where R: RngCore"),
  functions("rand", {
    ...(Object.fromEntries(drawFunctions) as Table),
    "rng() -> ThreadRng": threadRng,
    "thread_rng() -> ThreadRng": threadRng,
  }),
  trait("rand::distr::uniform::SampleRange<T>"),
  implement("SampleRange<T> for std::ops::Range<T>"),
  implement("SampleRange<T> for std::ops::RangeInclusive<T>"),
  // rand has no such trait. It stands for `Distribution<u8>`, of which only one is here.
  trait("rand::distr::Letters"),
  structure("rand::distr::Alphanumeric", []),
  implement("Letters for Alphanumeric"),
  implement("Letters for &Alphanumeric"),
  reexport("rand::distributions", "rand::distr"),
  trait("rand::seq::SliceRandom", sliceMethods),
  implement("SliceRandom for [T]", { "type Item = T": null }),
  reexport("rand::seq::IndexedRandom", "rand::seq::SliceRandom"),
  reexport("rand::seq::IndexedMutRandom", "rand::seq::SliceRandom"),
  trait("rand::seq::IteratorRandom: Iterator", {
    "choose(self, &mut R) -> Option<Self::Item>": (items: Value, rng: Value, call: Call) =>
      option(chosen(items, rng, 1, call).at(0)),
    "choose_multiple(self, &mut R, usize) -> Vec<Self::Item>": (
      items: Value,
      rng: Value,
      count: bigint,
      call: Call,
    ) => new Sequence(chosen(items, rng, Number(count), call)),
  }),
  implement("IteratorRandom for I where I: Iterator"),
  ...prelude.map((path) => reexport(`rand::prelude::${path.replace(/.*::/, "")}`, `rand::${path}`)),
];
