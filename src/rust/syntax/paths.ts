import type { Path } from "./ast.js";

/** The names of a path, without its generic arguments. */
export function namesOf({ segments }: Path): string[] {
  return segments.map(({ name }) => name);
}
