/** Rules as portable trees, and back. */
import { Invalid, Unsupported } from "../../../base/errors.js";
import { signatureOf, type Atom, type Comparator } from "../../../datalog/syntax.js";
import type { Expression, Guard, Literal, Operator, Rule } from "../../../datalog/syntax.js";
import { Compound, type Term } from "../../../datalog/term.js";
import type { Ground, PortableAtom, PortableLiteral, PortableRule } from "../form.js";
import type { PortableTerm, Relation, TermOperation } from "../form.js";

const operations: Readonly<Record<Operator, TermOperation>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "\\": "rem",
  "**": "pow",
  negate: "neg",
  abs: "abs",
  "&": "bitand",
  "?": "bitor",
  "^": "bitxor",
  "~": "bitnot",
  "..": "interval",
};

const relations: Readonly<Record<Comparator, Relation>> = {
  "=": "eq",
  "!=": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
};

const mirrored = { eq: "eq", ne: "ne", lt: "gt", le: "ge", gt: "lt", ge: "le" } as const;

function keyOf<Key extends string>(table: Readonly<Record<Key, string>>, value: string): Key {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value) as Key;
}

export function groundOf(term: Term): Ground {
  if (term instanceof Compound) return { name: term.name, args: term.args.map(groundOf) };
  return typeof term === "string" ? term : Number(term);
}

export function atomTree(atom: Atom): PortableAtom {
  return { relation: signatureOf(atom), args: atom.args.map(termTree) };
}

export function literalTree(literal: Literal): PortableLiteral {
  switch (literal.kind) {
    case "atom":
      if (literal.view) throw new Unsupported(`\`@${literal.view}\` has no portable form`);
      return { kind: literal.negated ? "not" : "atom", ...atomTree(literal) };
    case "comparison": {
      const [left, right] = [literal.left, literal.right].map(termTree);
      return { kind: "compare", op: relations[literal.comparator], left, right };
    }
    case "aggregate": {
      const { name, before, after } = literal;
      const guard = (op: Relation, { bound }: Guard) => [{ op, term: termTree(bound) }];
      return {
        kind: "aggregate",
        op: name.slice(1) as "count",
        elements: literal.elements.map(({ terms, condition }) => ({
          terms: terms.map(termTree),
          body: condition.map(literalTree),
        })),
        guards: [
          ...(before ? guard(mirrored[relations[before.comparator]], before) : []),
          ...(after ? guard(relations[after.comparator], after) : []),
        ],
      };
    }
  }
}

function termTree(term: Expression): PortableTerm {
  if (term.kind === "variable") return term.name === "_" ? ["any"] : ["var", term.name];
  if (term.kind === "integer") return ["const", Number(term.digits)];
  if (term.kind === "string") return ["const", term.value];
  const args = term.args.map(termTree);
  const values = args.flatMap((it) => (it[0] === "const" ? [it[1]] : []));
  if (term.kind === "compound") {
    const isGround = values.length === args.length;
    return isGround
      ? ["const", { name: term.name, args: values }]
      : ["compound", term.name, ...args];
  }
  if (term.operator === "negate" && typeof values[0] === "number") return ["const", 0 - values[0]];
  return [operations[term.operator], ...args];
}

export function ruleOf({ head, body }: Omit<PortableRule, "stratum">): Rule {
  return { head: atomOf(head), body: body.map(literalOf) };
}

function atomOf({ relation, args }: PortableAtom): Atom {
  const atom = { relation: relation.replace(/\/\d+$/, ""), args: args.map(termOf) };
  if (signatureOf(atom) === relation) return atom;
  throw new Invalid(`\`${relation}\` has an atom or a row of another arity`);
}

function literalOf(literal: PortableLiteral): Literal {
  switch (literal.kind) {
    case "atom":
    case "not":
      return { kind: "atom", negated: literal.kind === "not", ...atomOf(literal) };
    case "compare": {
      const [left, right] = [literal.left, literal.right].map(termOf);
      return { kind: "comparison", left, comparator: keyOf(relations, literal.op), right };
    }
    case "aggregate": {
      const [first, second] = literal.guards;
      const guard = (op: Relation, term: PortableTerm) => ({
        comparator: keyOf(relations, op),
        bound: termOf(term),
      });
      return {
        kind: "aggregate",
        name: `#${literal.op}`,
        elements: literal.elements.map(({ terms, body }) => ({
          terms: terms.map(termOf),
          condition: body.map(literalOf),
        })),
        before: first && guard(mirrored[first.op], first.term),
        after: second && guard(second.op, second.term),
      };
    }
  }
}

function termOf(term: PortableTerm): Expression {
  switch (term[0]) {
    case "const":
      return constantOf(term[1]);
    case "var":
      if (term[1] === "_") throw new Invalid('a variable cannot be named `_`: write `["any"]`');
      return { kind: "variable", name: term[1] };
    case "any":
      return { kind: "variable", name: "_" };
    case "compound":
      return { kind: "compound", name: plain(term[1]), args: subtermsOf(term).map(termOf) };
    case "neg":
      return termOf(["sub", ["const", 0], ...subtermsOf(term)]);
    default: {
      const operator = keyOf(operations, term[0]);
      return { kind: "operation", operator, args: subtermsOf(term).map(termOf) };
    }
  }
}

function constantOf(value: Ground): Expression {
  if (typeof value === "number") return { kind: "integer", digits: `${value}` };
  if (typeof value === "string") return { kind: "string", value };
  return { kind: "compound", name: plain(value.name), args: value.args.map(constantOf) };
}

/** gringo orders `-a` apart from the other symbols. */
function plain(name: string): string {
  if (name.startsWith("-")) throw new Unsupported("a negated symbol has no portable form");
  return name;
}

export function subtermsOf([form, ...rest]: PortableTerm): PortableTerm[] {
  if (form === "const" || form === "var") return [];
  return rest.slice(form === "compound" ? 1 : 0) as PortableTerm[];
}
