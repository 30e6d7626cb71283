/** Explains a fact of a rule program. */
import { Failure } from "../../base/errors.js";
import { defaultLimits, type Limits } from "../../base/limits.js";
import { lastFactsOf, linesOf } from "../../datalog/model.js";
import type { Observer } from "../../datalog/observer.js";
import { parseRules } from "../../datalog/parse.js";
import { applied, showFact, showTerm } from "../../datalog/print.js";
import { Prover, type Narrator, type Origin, type Proof } from "../../datalog/proof.js";
import type { Fact } from "../../datalog/relation.js";
import { positionOf, textOf } from "../../base/source.js";
import { signatureOf, type Program, type Rule } from "../../datalog/syntax.js";
import { Compound } from "../../datalog/term.js";
import { explanationOf, MalformedQuestion, NothingToExplain } from "./explanation.js";
import type { Explanation } from "./explanation.js";
import { pastTheEnd } from "./lines.js";

export function explainFact(program: Program, text: string, limits: Limits): Explanation {
  const wanted = parseFact(text);
  const isWanted = ({ relation, args }: Fact) =>
    relation === wanted.relation && new Compound("", args).equals(new Compound("", wanted.args));
  const prover = new Prover(narrator());
  let latest: Proof | undefined;
  const observer: Observer = {
    ...prover.observer,
    arrived(args, fact, earlier) {
      prover.observer.arrived(args, fact, earlier);
      if (isWanted(fact)) latest = prover.proofOf(fact);
    },
  };
  const fact = lastFactsOf(program, limits, observer).find(isWanted);
  if (!fact) throw notHolding(wanted, program, latest);
  const proof = prover.proofOf(fact) as Proof;
  return explanationOf(proof.fact, proof);
}

export function explainModelLine(program: Program, line: number, limits: Limits): Explanation {
  const prover = new Prover(narrator());
  const facts = lastFactsOf(program, limits, prover.observer);
  const lines = linesOf(facts, program, limits);
  if (line > lines.length) throw pastTheEnd(line, lines.length);
  const text = lines[line - 1];
  // A bag prints one line for each of its occurrences.
  const fact = facts.filter((it) => showFact(it) === text)[line - 1 - lines.indexOf(text)];
  return explanationOf(`line ${line}: ${text}`, prover.proofOf(fact) as Proof);
}

function narrator(): Narrator {
  const origins = new Map<Rule, Origin>();
  return {
    showTerm,
    apply: (name, args) => applied(name, args, ","),
    nameOf: (relation) => relation,
    originOf: (rule) => origins.get(rule) ?? origins.set(rule, originOf(rule)).get(rule),
  };
}

function originOf({ span }: Rule): Origin {
  return { span, rule: span && { text: textOf(span), line: positionOf(span).line } };
}

/** A fact is a program of one bodiless rule that gives one fact. Its full stop is optional. */
function parseFact(text: string): Fact {
  try {
    const program = parseRules({ name: "fact", text: text.trim().replace(/\.?$/, ".") });
    const [rule, ...others] = program.rules;
    const isPlain = rule?.body.length === 0 && !rule.head.next && !rule.head.aggregator;
    if (isPlain && others.length === 0) {
      const [fact] = lastFactsOf(program, { ...defaultLimits, facts: 1 });
      if (fact) return fact;
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  const help = "spell one fact as `eval` prints it, with no variables, such as `path(1,3)`";
  throw new MalformedQuestion(`\`${text}\` is not a fact`, help);
}

function notHolding(fact: Fact, { rules }: Program, latest?: Proof): NothingToExplain {
  const notes = [];
  if (latest) notes.push(`note: it held in tick ${latest.tick}, but was replaced or not kept`);
  if (!rules.some(({ head }) => signatureOf(head) === signatureOf(fact))) {
    notes.push(`note: no rule concludes \`${signatureOf(fact)}\``);
  }
  return new NothingToExplain(`\`${showFact(fact).slice(0, -1)}\` does not hold`, undefined, notes);
}
