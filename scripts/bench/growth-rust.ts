/** Rust programs that a careless library or formatter would run in quadratic time. */
import type { Workload } from "./workloads.js";

function rust(unit: string, size: number, at: (size: number) => [body: string, answer: number]) {
  return {
    unit,
    size,
    keepsState: true,
    file: `${unit}.rs`,
    at(count) {
      const [body, answer] = at(count);
      return { source: `fn main() { ${body} }`, stdout: `${answer}\n` };
    },
  } satisfies Workload;
}

/** The prime shares no factor with a size, so each key below the size comes once. */
const sortedVec = rust("inserts", 20_000, (size) => [
  `let mut sorted: Vec<usize> = Vec::new();
  for i in 0..${size} {
    let key = i * 7919 % ${size};
    if let Err(at) = sorted.binary_search(&key) { sorted.insert(at, key); }
  }
  println!("{}", sorted.iter().enumerate().filter(|(i, key)| i == *key).count());`,
  size,
]);

const emptiedSet = rust("removals", 10_000, (size) => [
  `let mut left: std::collections::HashSet<u64> = (0..${size}).collect();
  let mut sum = 0;
  while let Some(&key) = left.iter().next() { left.remove(&key); sum += key; }
  println!("{sum}");`,
  (size * (size - 1)) / 2,
]);

const shownList = rust("boxes", 10_000, (size) => [
  `#[derive(Debug)] enum List { Nil, Cons(u8, Box<List>) }
  let mut list = List::Nil;
  for _ in 0..${size} { list = List::Cons(7, Box::new(list)); }
  println!("{}", format!("{list:?}").len());`,
  size * "Cons(7, )".length + "Nil".length,
]);

export const rustGrowth: readonly Workload[] = [sortedVec, emptiedSet, shownList];
