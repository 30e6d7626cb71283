import type { Case } from "../../src/suite/case.js";
import type { Implementation } from "../../src/suite/implementation.js";

/** An implementation whose code is mutated. */
export interface Subject {
  readonly name: string;
  readonly dialect: string;
  /** As the commands run it, with no mutant. */
  open(): Promise<Implementation>;
  /** Throws unless the code as it is passes all of `cases`, in the way that the mutants run. */
  mutants(cases: readonly Case[], real: Implementation): Promise<Mutant[]>;
}

export interface Mutant {
  /** Its file, the line as it is and the change. It outlasts edits to other lines. */
  readonly name: string;
  /** The name of a case that it fails. It is run on no more than it takes to find one. */
  failure(cases: readonly Case[]): Promise<string | undefined>;
}

/** Where a mutant is, and what it does there. */
export interface Edit {
  readonly file: string;
  readonly line: string;
  readonly original: string;
  readonly replacement: string;
}

const widest = 70;

export function namesOf(edits: readonly Edit[]): string[] {
  const brief = (code: string) => code.replaceAll(/\s+/g, " ").trim().slice(0, widest).trim();
  const seen = new Map<string, number>();
  return edits.map(({ file, line, original, replacement }) => {
    const name = `${file}: ${brief(line)} | ${brief(original)} => ${brief(replacement)}`;
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}
