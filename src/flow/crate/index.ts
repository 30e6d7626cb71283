/** What a program sees of the `hydroflow` or `dfir_rs` crate, apart from its macros. */
import { derivingSerde } from "../../rust-lib/crates/serde/index.js";
import { alias, opaque, reexport, type Library } from "../../rust/library.js";
import { hasScheduler, type Dialect } from "../dialects.js";
import { metaGraphLibrary } from "../drawing/meta-graph.js";
import { bookLatticesLibrary, latticesLibrary } from "../lattices/index.js";
import { multisetLibrary } from "./multiset.js";
import { networkLibrary } from "./network.js";
import { operatorIoLibrary } from "./operator-io.js";
import { pushersLibrary } from "./pushers.js";
import { schedulingLibrary } from "./scheduling.js";
import { stateLibrary } from "./state.js";
import { ticksLibrary } from "./ticks.js";
import { persistenceLibrary, utilLibrary } from "./util.js";

const dependencies = [
  "futures",
  "itertools",
  "lattices",
  "pusherator",
  "rustc_hash",
  "serde",
  "variadics",
];
const tokio = ["tokio", "tokio_stream", "tokio_util"];
const wire = ["bincode", "bytes", "serde_json"];

/** As much of the other crates as operators and derives need. */
const dependenciesLibrary: Library = [
  alias("rustc_hash::FxHashMap<K, V>", "HashMap<K, V>"),
  alias("rustc_hash::FxHashSet<T>", "HashSet<T>"),
];

const libraries = new Map<string, Library>();

/** Equal dialects get the very same library, so that a process declares it only once. */
export function crateLibrary(dialect: Dialect): Library {
  const key = JSON.stringify(dialect);
  const library = libraries.get(key) ?? libraryOf(dialect);
  libraries.set(key, library);
  return library;
}

function libraryOf(dialect: Dialect): Library {
  const { crate, formerCrate, tickInstants } = dialect;
  const joinParts = ["HalfSetJoinState", "HalfMultisetJoinState", "Fold", "FoldFrom", "Reduce"];
  return [
    ...dependenciesLibrary,
    ...derivingSerde(tickInstants ? [...latticesLibrary, ...ticksLibrary] : bookLatticesLibrary),
    ...schedulingLibrary(dialect),
    ...metaGraphLibrary(dialect),
    ...utilLibrary(crate),
    ...(dialect.handoffs ? [] : persistenceLibrary(crate)),
    ...pushersLibrary(crate),
    ...(tickInstants && hasScheduler(dialect) ? stateLibrary(crate) : []),
    ...networkLibrary(dialect),
    ...operatorIoLibrary,
    ...(tickInstants ? multisetLibrary(crate) : []),
    ...joinParts.map((name) => opaque(`${crate}::compiled::pull::${name}`)),
    reexport("web_time", "std::time"),
    reexport("lattices::variadics", "variadics"),
    reexport(`${crate}::dfir_pipes::pull`, `${crate}::compiled::pull`),
    ...[...dependencies, ...tokio, ...wire].map((name) => reexport(`${crate}::${name}`, name)),
    ...(formerCrate ? formerNames(crate, formerCrate) : []),
  ];
}

function formerNames(crate: string, formerCrate: string): Library {
  return [
    reexport(formerCrate, crate),
    reexport(`${crate}::scheduled::graph::Hydroflow`, `${crate}::scheduled::graph::Dfir`),
  ];
}
