import type { BurnFunction } from "../../../src/burn/check/tree.js";

/**
 * A lazy call pauses when its output is written, even by a function that it called. Only a function
 * that is given a stream can reach such an output, so the others need not be generators.
 */
export function canPause({ isLazy, parameters, variables }: BurnFunction): boolean {
  return isLazy || parameters.some((slot) => variables[slot].type.kind === "stream");
}

/** The function that is being compiled. */
export class Frame {
  readonly temporaries: string[] = [];

  constructor(
    readonly owner: BurnFunction,
    readonly functions: readonly BurnFunction[],
  ) {}

  temporary(): string {
    const name = `t${this.temporaries.length}`;
    this.temporaries.push(name);
    return name;
  }

  /** Code that runs a generator to its end, and gives its result. */
  await(generator: string): string {
    return canPause(this.owner) ? `(yield* ${generator})` : `rt.finish(${generator})`;
  }
}
