/** The operators that read from or write to something that the host has set up. */
import type { Dialect } from "../../../flow/dialects.js";
import { clockedRecipes } from "./clocked.js";
import { map, type Recipe } from "./recipe.js";

const address = "std::net::SocketAddr::from(([127, 0, 0, 1], 9))";

/** A channel for a sink, whose content the host prints. */
function sinkOf(type: string): Partial<Recipe> {
  return {
    standIn: "for_each",
    args: { sink: "sink$id" },
    setUp: `let (sink$id, mut sunk$id) = $crate::util::unsync_channel::<${type}>(None);`,
    afterRound: 'for x in $crate::util::ready_iter(&mut sunk$id) { println!("sink$id {x:?}"); }',
  };
}

const sources: Recipe[] = [
  {
    page: "source_json",
    standIn: "source_iter",
    types: ["Vec<(u32, u32)>"],
    args: { path: '"items$id.json"' },
    reads: { file: "items$id.json", text: (items) => JSON.stringify(items) },
    after: {
      page: "flat_map",
      args: { f: "|all: Vec<(u32, u32)>| all.into_iter().map(|(k, v)| ($K{k}, $V{v}))" },
    },
  },
  {
    page: "source_stream_serde",
    standIn: "source_iter",
    args: {
      stream: `$crate::futures::stream::iter($numbers.map(|x: (u32, u32)| Ok::<_, std::io::Error>(($crate::bytes::BytesMut::from(&$crate::util::serialize_to_bytes(x)[..]), ${address}))))`,
    },
    after: map(
      "|x: Result<((u32, u32), std::net::SocketAddr), _>| { let (k, v) = x.unwrap().0; ($K{k}, $V{v}) }",
    ),
  },
];

const sinks: Recipe[] = [
  { ...sinkOf("Item"), page: "dest_sink" },
  {
    ...sinkOf("($crate::bytes::Bytes, std::net::SocketAddr)"),
    page: "dest_sink_serde",
    needsRuntime: true,
    before: [map(`|(k, v): Item| (($k(k), $v(v)), ${address})`)],
  },
  {
    page: "dest_file",
    standIn: "for_each",
    needsRuntime: true,
    args: { path: '"out$id.txt"', append: "false" },
    before: [map('|x: Item| format!("{x:?}")')],
    afterRound: 'println!("out$id {:?}", std::fs::read_to_string("out$id.txt").unwrap());',
  },
];

/** The task that prints its count first runs when `main` yields. */
const counter: Recipe = {
  page: "_counter",
  standIn: "identity",
  needsRuntime: true,
  args: { tag: '"count$id"', period: "std::time::Duration::from_secs(3600)" },
  afterRound: "$crate::tokio::task::yield_now().await;",
};

export const pause = "$crate::tokio::time::sleep(std::time::Duration::from_millis(1)).await;";

/** The older engines leave a sink's items to a task, which `main` must wait for. */
function byTask(sink: Recipe): Recipe {
  const waiting = { ...sink, needsRuntime: true, afterRound: `${pause} ${sink.afterRound}` };
  if (sink.page !== "dest_file") return waiting;
  // Another thread writes the file, so no pause is sure to be long enough.
  const written = `std::fs::read_to_string("out$id.txt").unwrap().matches('\\n').count()`;
  return {
    ...waiting,
    setUp: "let due$id = std::rc::Rc::new(std::cell::Cell::new(0)); let sent$id = due$id.clone();",
    before: [map('|x: Item| { sent$id.set(sent$id.get() + 1); format!("{x:?}") }')],
    afterRound: `while ${written} < due$id.get() { ${pause} } ${sink.afterRound}`,
  };
}

export function ioRecipes({ asyncTicks }: Dialect): Recipe[] {
  return [...sources, ...clockedRecipes, ...(asyncTicks ? sinks : sinks.map(byTask)), counter];
}
