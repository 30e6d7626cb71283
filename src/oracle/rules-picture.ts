/** The picture of a rule program. Relations lead to the rules that read them, and rules to their heads. */
import { showRule } from "../datalog/print.js";
import { schemaOf } from "../datalog/schema.js";
import { locate } from "../base/source.js";
import { stratify } from "../datalog/stratify.js";
import { atomsOf, signatureOf, type Atom, type Program, type Rule } from "../datalog/syntax.js";
import type { Mark, Picture, PictureEdge, PictureNode } from "../flow/drawing/picture.js";
import { strataGroups } from "../flow/drawing/picture.js";
import { wrapped } from "../flow/drawing/shorten.js";

const mostFactsShown = 4;

export function pictureOfRules(program: Program): Picture {
  const strata = stratify(program.rules, schemaOf(program));
  const groupOf = (level: number) => (strata.length > 1 ? level : undefined);
  const relations = relationsOf(strata);
  const indexes = new Map([...relations.keys()].map((signature, index) => [signature, index]));
  const indexOf = (atom: Atom) => indexes.get(signatureOf(atom)) as number;

  const nodes = [...relations].map(([signature, relation]) => ({
    ...relationNode(signature, relation, program),
    group: groupOf(relation.level),
  }));
  const edges: PictureEdge[] = [];
  for (const [level, rules] of strata.entries()) {
    for (const rule of rules.filter((it) => !isFact(it))) {
      const id = nodes.push({ ...ruleNode(rule), group: groupOf(level) }) - 1;
      for (const { atom, marks } of readsOf(rule))
        edges.push({ from: indexOf(atom), to: id, marks });
      edges.push({ from: id, to: indexOf(rule.head), marks: rule.head.next ? ["next tick"] : [] });
    }
  }
  return { nodes, edges, groups: strataGroups(strata.length) };
}

interface Relation {
  readonly name: string;
  /** The stratum that completes it. */
  level: number;
  readonly facts: Rule[];
  /** The first rule that names it. */
  readonly mention: Rule;
}

const isFact = ({ head, body }: Rule) => body.length === 0 && !head.next;

function relationsOf(strata: readonly (readonly Rule[])[]): Map<string, Relation> {
  const relations = new Map<string, Relation>();
  function relationOf(atom: Atom, mention: Rule): Relation {
    const signature = signatureOf(atom);
    const known = relations.get(signature) ?? { name: atom.relation, level: 0, facts: [], mention };
    relations.set(signature, known);
    return known;
  }
  for (const [level, rules] of strata.entries()) {
    for (const rule of rules) {
      for (const atom of atomsOf(rule.body)) relationOf(atom, rule);
      const head = relationOf(rule.head, rule);
      if (!rule.head.next) head.level = level;
      if (isFact(rule)) head.facts.push(rule);
    }
  }
  return relations;
}

/** Its declarations and first facts, under its signature. */
function relationNode(signature: string, relation: Relation, program: Program): PictureNode {
  const { name, facts, mention } = relation;
  const kinds = program.declarations
    .filter((it) => it.relation === name)
    .map((it) => (it.kind === "lattice" ? `#lattice ${it.lattice}` : `#${it.kind}`));
  const shown = facts.length > mostFactsShown ? facts.slice(0, mostFactsShown - 1) : facts;
  const hidden = facts.length - shown.length;
  const lines = [
    [signature, ...kinds].join(" "),
    ...shown.map((fact) => wrapped(showRule(fact))),
    ...(hidden > 0 ? [`… and ${hidden} more`] : []),
  ];
  const { span } = facts[0] ?? mention;
  return { label: lines.join("\n"), isRelation: true, place: span && locate(span) };
}

function ruleNode(rule: Rule): PictureNode {
  return { label: wrapped(showRule(rule)), place: rule.span && locate(rule.span) };
}

/** A relation that a rule reads twice in one way is listed once. */
function readsOf({ head, body }: Rule): { atom: Atom; marks: Mark[] }[] {
  const reads = body.flatMap((literal) =>
    atomsOf([literal]).map((atom) => {
      const marks: Mark[] = atom.negated ? ["negation"] : [];
      if (literal.kind === "aggregate" || head.aggregator) marks.push("aggregation");
      return { atom, marks };
    }),
  );
  return [...new Map(reads.map((it) => [`${signatureOf(it.atom)} ${it.marks}`, it])).values()];
}
