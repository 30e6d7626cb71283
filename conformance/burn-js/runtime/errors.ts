/** Ends the program with this status, and with its message if it has one. */
export class Stop extends Error {
  place?: string;

  constructor(
    message: string,
    readonly exit = 101,
  ) {
    super(message);
  }
}

/** The innermost statement gives an error its place. */
export function located(error: unknown, place: string): unknown {
  if (error instanceof Stop) error.place ??= place;
  return error;
}

export function some<T>(value: T | undefined): T {
  if (value === undefined) throw new Stop("a value is needed, but this is `none`");
  return value;
}

export function divisor(value: number | bigint): number | bigint {
  if (value === 0 || value === 0n) throw new Stop("division by zero");
  return value;
}

export function assert(holds: boolean): void {
  if (!holds) throw new Stop("assertion failed");
}
