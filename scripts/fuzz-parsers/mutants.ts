/** Makes mutants of the suite's files, for each grammar in turn. */
import { Random } from "../../src/fuzz/random.js";
import { readCases } from "../../src/node/runner/cases.js";
import { expectedPathOf, writeExpected, type Case } from "../../src/suite/case.js";
import { mutate } from "./mutations.js";

interface Grammar {
  readonly name: string;
  /** The dialects whose cases it draws on. By default, all. */
  readonly dialects?: RegExp;
  /** The parts of a file that are in this grammar. By default, the whole. */
  readonly focus?: RegExp;
  /** It mutates the case file, and leaves the program alone. */
  readonly isCaseFile?: true;
}

export const grammars: readonly Grammar[] = [
  { name: "rust", dialects: /^rust$/ },
  { name: "flow syntax", dialects: /^dfir|^hydroflow/, focus: /(?<=_syntax! *\{)[^]*?\};/g },
  { name: "macros", focus: /macro_rules![^]*?\n *\}\n/g },
  {
    name: "format strings",
    dialects: /^rust$/,
    focus: /(?<=!\(.*")[^"\n]*\{[^"\n]*:[^"\n]*(?=")/g,
  },
  { name: "hydro", dialects: /^hydro-/ },
  { name: "burn", dialects: /^burn$/ },
  { name: "rules", dialects: /^rules$/ },
  { name: "case files", isCaseFile: true },
];

export interface Mutant {
  readonly grammar: Grammar;
  readonly original: Case;
  /** Stands in for the case's program, or for its case file. */
  readonly source: Case["source"];
}

/** A mutant depends only on the suite, the seed and its number. */
export function mutantMaker(seed: number): (index: number) => Mutant {
  const cases = readCases("conformance/cases").filter(({ dialect }) => dialect !== "cargo");
  const corpora = grammars.map(({ dialects = /./, focus = /^/ }) =>
    cases.filter(({ dialect, source }) => dialects.test(dialect) && source.text.search(focus) >= 0),
  );
  return (index) => {
    const random = new Random(seed, index);
    const [grammar, corpus] = [grammars[index % grammars.length], corpora[index % grammars.length]];
    const fileOf = ({ source, expected }: Case) =>
      grammar.isCaseFile
        ? { name: expectedPathOf(source.name), text: writeExpected(expected) }
        : source;
    const original = random.pick(corpus);
    let { text } = fileOf(original);
    for (let edits = random.pick([1, 1, 1, 1, 2, 3]); edits > 0; edits--) {
      text = mutate(text, fileOf(random.pick(corpus)).text, random, grammar.focus);
    }
    return { grammar, original, source: { ...fileOf(original), text } };
  };
}
