import { concatenated } from "../base/concatenated.js";
import type { Host } from "./host.js";
import type { Span } from "../base/source.js";
import type { Literal, Program } from "./syntax.js";

/** One use of a program's rules, such as one operator of a flow. */
export interface Instance {
  rename(relation: string): string;
  readonly host: Host;
  /** Where errors in these rules are reported. */
  readonly span?: Span;
}

export function instantiate(program: Program, { rename, host, span }: Instance): Program {
  const renameIn = (literal: Literal): Literal => {
    if (literal.kind === "comparison") return literal;
    if (literal.kind === "atom") {
      const { args, negated, view } = literal;
      return { kind: "atom", relation: rename(literal.relation), args, negated, view };
    }
    const elements = literal.elements.map(({ terms, condition }) => ({
      terms,
      condition: condition.map(renameIn),
    }));
    return { ...literal, elements };
  };
  return {
    declarations: program.declarations.map((it) => {
      const relation = rename(it.relation);
      return it.kind === "lattice"
        ? { ...it, relation, host, span }
        : { kind: it.kind, relation, span };
    }),
    rules: program.rules.map(({ head, body, written }) => ({
      head: {
        relation: rename(head.relation),
        args: head.args,
        aggregator: head.aggregator,
        next: head.next,
      },
      body: body.map(renameIn),
      host,
      span,
      written,
    })),
  };
}

export function combine(programs: readonly Program[]): Program {
  return {
    declarations: concatenated(programs.map((program) => program.declarations)),
    rules: concatenated(programs.map((program) => program.rules)),
  };
}
