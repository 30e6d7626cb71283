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
  const renamed = <T extends { relation: string }>(named: T): T => ({
    ...named,
    relation: rename(named.relation),
  });
  const renameIn = (literal: Literal): Literal => {
    if (literal.kind === "comparison") return literal;
    if (literal.kind === "atom") return renamed(literal);
    const elements = literal.elements.map(({ terms, condition }) => ({
      terms,
      condition: condition.map(renameIn),
    }));
    return { ...literal, elements };
  };
  return {
    declarations: program.declarations.map((it) => ({ ...renamed(it), host, span })),
    rules: program.rules.map(({ head, body, written }) => ({
      head: renamed(head),
      body: body.map(renameIn),
      host,
      span,
      written,
    })),
  };
}

export function combine(programs: readonly Program[]): Program {
  return {
    declarations: programs.flatMap((program) => program.declarations),
    rules: programs.flatMap((program) => program.rules),
  };
}
