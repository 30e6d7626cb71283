// DataScript, a Datalog engine with Clojure's syntax, behind burn-ref's adapter.
//
//   npm install --save-dev datascript
//   burn-ref conform --dialect rules --adapter 'node datascript.mjs'
//
// Each rule becomes one of DataScript's, which does the joins, the tests and the negation. Its own
// recursion need not end when the facts have a cycle, so this file applies a stratum's rules until
// no new row follows. `--own-recursion` leaves that to DataScript too, for `fuzz` to find the hang.
import { createInterface } from "node:readline";
import datascript from "datascript";

const ownRecursion = process.argv.includes("--own-recursion");
const features = ["recursion", "negation", "comparison", "assignment", "string", "symbol"];
const comparisons = { eq: "=", ne: "not=", lt: "<", le: "<=", gt: ">", ge: ">=" };

/** Orders the values that the features allow, as docs/portable.md does. */
function compare(a, b) {
  const kindOf = (value) =>
    ({ "#inf": 0, "#sup": 4 })[value.name] ?? { number: 1, object: 2, string: 3 }[typeof value];
  if (kindOf(a) !== kindOf(b)) return kindOf(a) - kindOf(b);
  if (typeof a === "number") return a - b;
  return Buffer.compare(Buffer.from(a.name ?? a), Buffer.from(b.name ?? b));
}

/** DataScript sees each value as its rank among the case's values, so its `<` has their order. */
function ranksOf({ facts, rules }) {
  const terms = rules
    .flatMap(({ head, body }) => [head, ...body])
    .flatMap((literal) => literal.args ?? [literal.left, literal.right]);
  const constants = terms.filter(([form]) => form === "const").map(([, value]) => value);
  const values = [...Object.values(facts).flat(2), ...constants].sort(compare);
  const ranks = new Map(values.map((value, rank) => [JSON.stringify(value), rank]));
  return { rankOf: (value) => ranks.get(JSON.stringify(value)), valueOf: (rank) => values[rank] };
}

/** Every rule's first parameter is `?unit`, since DataScript wants one even where a head has none. */
const callOf = (relation, words) =>
  `(r-${relation.replace(/\W/g, hexOf)} ?unit ${words.join(" ")})`;
const hexOf = (character) => `-${character.charCodeAt(0).toString(16)}-`;

/** An atom calls the rules of its relation if that is among `called`, or else matches its rows. */
function ruleOf({ head, body }, called, rankOf) {
  const variables = new Map();
  function variable(name = Symbol()) {
    if (!variables.has(name)) variables.set(name, `?v${variables.size}`);
    return variables.get(name);
  }
  const termOf = ([form, operand]) => (form === "const" ? rankOf(operand) : variable(operand));

  // DataScript does not match a variable that one clause repeats, so a repeat becomes a test.
  function atomOf({ relation, args }) {
    const tests = [];
    const words = args.map(termOf).map((word, i, all) => {
      if (args[i][0] !== "const" && all.indexOf(word) === i) return word;
      const other = variable();
      tests.push(`[(= ${other} ${word})]`);
      return other;
    });
    const row = `[${JSON.stringify(relation)} ${words.join(" ")}]`;
    return [called.includes(relation) ? callOf(relation, words) : row, ...tests].join(" ");
  }

  function negationOf(atom) {
    const shared = new Set(atom.args.filter(([form]) => form === "var").map(termOf));
    return `(not-join [?unit ${[...shared].join(" ")}] ${atomOf(atom)})`;
  }

  // A clause may read only what those before it bind. So each `=` that binds comes as soon as it can.
  function comparisonsOf(waiting, bound) {
    const isKnown = (term) => term[0] === "const" || bound.includes(termOf(term));
    const next = waiting.find((it) => it.op === "eq" && isKnown(it.left) !== isKnown(it.right));
    if (!next) {
      return waiting.map(
        (it) => `[(${comparisons[it.op]} ${termOf(it.left)} ${termOf(it.right)})]`,
      );
    }
    const [from, to] = (isKnown(next.left) ? [next.left, next.right] : [next.right, next.left]).map(
      termOf,
    );
    const rest = waiting.filter((it) => it !== next);
    return [`[(identity ${from}) ${to}]`, ...comparisonsOf(rest, [...bound, to])];
  }

  const literals = (kind) => body.filter((literal) => literal.kind === kind);
  const matched = literals("atom").flatMap(({ args }) => args.map(termOf));
  const parameters = head.args.map(() => variable());
  const clauses = [
    ...literals("atom").map(atomOf),
    ...comparisonsOf(literals("compare"), matched),
    ...literals("not").map(negationOf),
    ...head.args.map((term, i) => `[(identity ${termOf(term)}) ${parameters[i]}]`),
  ];
  return `[${callOf(head.relation, parameters)} ${clauses.join(" ")}]`;
}

/** Makes the rows that a relation starts with a part of what its rules give. */
function startOf(relation) {
  const args = columnsOf(relation).map((name) => ["var", name]);
  return { head: { relation, args }, body: [{ kind: "atom", relation, args }] };
}

function columnsOf(relation) {
  return Array.from({ length: Number(relation.split("/").at(-1)) }, (_, i) => `?c${i}`);
}

/** `database` holds each row as its relation's name and then its ranks, under its own JSON. */
function saturate(stratum, database, rankOf) {
  const heads = [...new Set(stratum.map(({ head }) => head.relation))];
  const rules = [
    ...heads.map((relation) => ruleOf(startOf(relation), [], rankOf)),
    ...stratum.map((rule) => ruleOf(rule, ownRecursion ? heads : [], rankOf)),
  ];
  for (let before; before !== database.size;) {
    before = database.size;
    for (const relation of heads) {
      const columns = columnsOf(relation);
      const query = `[:find ?unit ${columns.join(" ")} :in $ % ?unit :where ${callOf(relation, columns)}]`;
      const found = datascript.q(query, [...database.values()], `[${rules.join("\n")}]`, 0);
      for (const [, ...ranks] of found) add(database, [relation, ...ranks]);
    }
    if (ownRecursion) return;
  }
}

function add(database, row) {
  database.set(JSON.stringify(row), row);
}

function run(program) {
  const { rankOf, valueOf } = ranksOf(program);
  const database = new Map();
  for (const [relation, rows] of Object.entries(program.facts)) {
    for (const row of rows) add(database, [relation, ...row.map(rankOf)]);
  }
  for (const number of new Set(program.rules.map(({ stratum }) => stratum))) {
    const stratum = program.rules.filter((rule) => rule.stratum === number);
    saturate(stratum, database, rankOf);
  }
  const model = {};
  for (const [relation, ...ranks] of database.values()) {
    (model[relation] ??= []).push(ranks.map(valueOf));
  }
  return { model };
}

const say = (message) => console.log(JSON.stringify(message));

say({ adapter: 1, name: "DataScript", dialects: ["rules"], features });
for await (const line of createInterface({ input: process.stdin })) {
  const { id, case: program } = JSON.parse(line);
  try {
    say({ id, result: run(program) });
  } catch (error) {
    say({ id, error: String(error.message) });
  }
}
