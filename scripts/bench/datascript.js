// Prints the closure of a chain, by the rules of closure.ts, as DataScript finds it.
// usage: node scripts/bench/datascript.js NODES
import datascript from "datascript";

const nodes = Number(process.argv[2]);
const edges = Array.from({ length: nodes - 1 }, (_, i) => [":db/add", i + 1, "edge", i + 2]);
const rules = `[[(path ?x ?y) [?x "edge" ?y]]
                [(path ?x ?z) [?x "edge" ?y] (path ?y ?z)]]`;
const database = datascript.db_with(datascript.empty_db(), edges);
const paths = datascript.q("[:find ?x ?y :in $ % :where (path ?x ?y)]", database, rules);
console.log(paths.map(([from, to]) => `path(${from},${to}).`).join("\n"));
