import { dialects } from "../../flow/dialects.js";
import { flowExtension } from "../../flow/rust/extension.js";
import { hydroExtension } from "../../hydro/extension.js";
import { expandProgram } from "../expand.js";
import { loaderOf } from "../macros/loader.js";
import { loadRust } from "../program.js";
import { tokenize } from "../syntax/parse.js";
import { forEachNode } from "./children.js";
import type { Node } from "./tree.js";

const varied = `
use std::cell::RefCell;
use std::collections::HashMap;

#[derive(Debug, Clone, PartialEq, PartialOrd)]
struct Point { x: f32, y: i64 }

fn length<const N: usize>(_: [u8; N]) -> usize { N }

fn checked(n: u8) -> Result<(), String> { rassert!(n > 1, "{n} is small") }

fn snapshot() { assert_graphvis_snapshots!(flow); }

async fn waits() -> u8 {
    let (a, b) = tokio::join!(async { 1u8 }, async { 2u8 });
    tokio::select! { n @ 1..=3 = async { a + b } => n, else => 0 }
}

fn main() {
    let cell = RefCell::new(vec![0; 3]);
    let mut guard = cell.borrow_mut();
    guard[0] += -(length([1, 2]) as i32);
    drop(guard);
    let p = Point { x: 1.5, y: !2 };
    let q = Point { y: 3, ..p.clone() };
    assert_ne!(p, q, "both are {p:?}");
    let mut names = HashMap::from([(1, "one")]);
    let mut later;
    later = 0;
    let mut count = move || { later += 1; later };
    let copy = count;
    *names.get_mut(&1).unwrap() = "uno";
    'outer: for i in 0..3 {
        while p < q && i >= 1 { break 'outer; }
        match (i, dbg!(count())) {
            (0 | 1, n) if n == 2 => println!("{n:>i$x} {}", names[&1]),
            _ => unreachable!(),
        }
    }
    let mut flow = dfir_rs::dfir_syntax! {
        parts = source_iter([1, 2]) -> partition(|n, [odd, even]| if n % 2 == 1 { odd } else { even });
        parts[odd] -> map(|n| n * 2) -> for_each(|n| println!("{n}"));
        parts[even] -> null();
    };
}`;

const quoting = `
use hydro_lang::prelude::*;

fn doubled<'a>(process: &Process<'a>) {
    process.source_iter(q!([1, 2])).map(q!(|n| n * 2)).for_each(q!(|n| println!("{n}")));
}`;

function treesOf(text, extension) {
  const source = { name: "varied.rs", text };
  const expanded = expandProgram(source, tokenize(source), { loader: loaderOf(source) });
  const program = loadRust(source, expanded, extension);
  expect([...program.unsupported, ...program.faultsOfCrate()]).toEqual([]);
  return program.trees();
}

/** A node only refers to these: a type names its definition, and a flow's operator its page. */
const references = ["definition", "variant", "trait", "operator", "dialect"];

/** Every object and function that the trees hold, found with no help from `childrenOf`. */
function contentsOf(trees) {
  const found = new Set(trees);
  for (const holder of found as Set<object>) {
    const isType = "kind" in holder && holder.kind === "named";
    const parts = holder instanceof Map ? [...holder].entries() : Object.entries(holder);
    for (const [key, part] of parts) {
      const isReference = references.includes(`${key}`) || (isType && key === "data");
      if (typeof part === "function" || (Object(part) === part && !isReference)) found.add(part);
    }
  }
  return [...found];
}

function nodesOf(trees) {
  const nodes: Node[] = [];
  for (const tree of trees) forEachNode(tree, (node) => nodes.push(node));
  return nodes;
}

const flows = flowExtension(dialects[dialects.length - 1]);

describe.each([
  ["Rust with a flow", varied, flows, ["join", "select", "skipSnapshot", "startFlow"]],
  ["Hydro and its pages", quoting, hydroExtension("hydro-0.16"), ["addOperators", "quote"]],
])("the checked tree of %s", (_, text, extension, intrinsics) => {
  test("holds no function", () => {
    const contents = contentsOf(treesOf(text, extension));
    expect(contents.filter((it) => typeof it === "function").map(String)).toEqual([]);
  });

  test("hides no node from a pass, and has none pending", () => {
    const trees = treesOf(text, extension);
    const nodes = nodesOf(trees);
    const isUse = (it) => it.kind === "local" || it.kind === "intrinsic" || it.kind === "pending";
    const walked = new Set<unknown>(nodes);
    expect(contentsOf(trees).filter((it) => isUse(it) && !walked.has(it))).toEqual([]);
    expect(nodes.filter(({ kind }) => kind === "pending" || kind === "failure")).toEqual([]);
    const names = nodes.flatMap((node) => (node.kind === "extension" ? node.name : []));
    expect([...new Set(names)].sort()).toEqual(intrinsics);
  });
});
