/** A flag that takes one text. It imports nothing, so that every command can start without the rest. */

/** Of an option that is given twice, the later wins. */
export function lastOf<T>(given: T | T[]): T {
  return Array.isArray(given) ? given[given.length - 1] : given;
}

export const textOption = { type: "string", requiresArg: true, coerce: lastOf<string> } as const;
