/** Spells rules as the parser reads them, and facts as `gringo --text` does. */
import type { Aggregate, Declaration, Expression, Head, Literal, Operation } from "./syntax.js";
import { contradiction, shownTerm, type Program, type Rule } from "./syntax.js";
import { Compound, type Term } from "./term.js";

export function showFact(fact: { relation: string; args: readonly Term[] }): string {
  if (fact.relation === contradiction) return ":-.";
  if (fact.relation === shownTerm) return `${showTerm(fact.args[0])}.`;
  return `${applied(fact.relation, fact.args.map(showTerm), ",")}.`;
}

export function showTerm(term: Term): string {
  if (term instanceof Compound) return applied(term.name, term.args.map(showTerm), ",");
  return typeof term === "string" ? quoted(term) : String(term);
}

export function showProgram({ declarations, rules, shown }: Program): string {
  const shows = shown?.length === 0 ? ["#show."] : (shown ?? []).map((it) => `#show ${it}.`);
  const lines = [...declarations.map(showDeclaration), ...rules.map(showRule), ...shows];
  return lines.map((line) => `${line}\n`).join("");
}

export function showRule({ head, body }: Rule): string {
  const premises = body.map(showLiteral).join(", ");
  if (head.relation === shownTerm) return `#show ${showExpression(head.args[0])} : ${premises}.`;
  if (head.relation === contradiction) return `:- ${premises}.`;
  return `${showHead(head)}${body.length > 0 ? " :- " : ""}${premises}.`;
}

function showDeclaration(declaration: Declaration): string {
  const lattice = declaration.kind === "lattice" ? ` ${declaration.lattice}` : "";
  return `#${declaration.kind} ${declaration.relation}${lattice}.`;
}

function showHead({ relation, args, aggregator, next }: Head): string {
  const shown = args.map(showExpression);
  if (aggregator) shown.push(`${aggregator}<${shown.pop()}>`);
  return applied(relation, shown) + (next ? "@next" : "");
}

function showLiteral(literal: Literal): string {
  switch (literal.kind) {
    case "atom": {
      const atom = applied(literal.relation, literal.args.map(showExpression));
      return `${literal.negated ? "not " : ""}${atom}${literal.view ? `@${literal.view}` : ""}`;
    }
    case "comparison":
      return [literal.left, literal.right].map(showExpression).join(` ${literal.comparator} `);
    case "aggregate":
      return showAggregate(literal);
  }
}

function showAggregate({ name, elements, before, after }: Aggregate): string {
  const shown = elements.map(
    ({ terms, condition }) =>
      `${terms.map(showExpression).join(", ")} : ${condition.map(showLiteral).join(", ")}`,
  );
  const left = before ? `${showExpression(before.bound)} ${before.comparator} ` : "";
  const right = after ? ` ${after.comparator} ${showExpression(after.bound)}` : "";
  return `${left}${name} { ${shown.join("; ")} }${right}`;
}

function showExpression(expression: Expression): string {
  switch (expression.kind) {
    case "variable":
      return expression.name;
    case "integer":
      return expression.digits;
    case "string":
      return quoted(expression.value);
    case "compound":
      return applied(expression.name, expression.args.map(showExpression));
    case "operation":
      return showOperation(expression);
  }
}

function showOperation({ operator, args }: Operation): string {
  if (operator === "abs") return `|${showExpression(args[0])}|`;
  const operands = args.map((arg) =>
    arg.kind === "operation" ? `(${showExpression(arg)})` : showExpression(arg),
  );
  if (operands.length === 2) return operands.join(` ${operator} `);
  return (operator === "negate" ? "-" : operator) + operands[0];
}

export function applied(name: string, args: readonly string[], comma = ", "): string {
  if ((name === "" || name === "-") && args.length === 1) return `${name}(${args[0]},)`;
  // Without its brackets, `None()` would be a variable.
  return args.length === 0 && /^-?_*[a-z#]/.test(name) ? name : `${name}(${args.join(comma)})`;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
