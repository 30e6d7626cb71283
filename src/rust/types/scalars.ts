/** The types of numbers, on a 64-bit target. */

export interface IntegerRange {
  readonly min: bigint;
  readonly max: bigint;
  readonly bits: number;
}

export const integerRanges = new Map<string, IntegerRange>();
for (const [suffix, bits] of Object.entries({ 8: 8, 16: 16, 32: 32, 64: 64, 128: 128, size: 64 })) {
  const half = 1n << BigInt(bits - 1);
  integerRanges.set(`i${suffix}`, { min: -half, max: half - 1n, bits });
  integerRanges.set(`u${suffix}`, { min: 0n, max: 2n * half - 1n, bits });
}

export const integerNames: readonly string[] = [...integerRanges.keys()];
export const floatNames: readonly string[] = ["f32", "f64"];

export function isIntegerName(name: string | undefined): boolean {
  return name !== undefined && integerRanges.has(name);
}

export function isFloatName(name: string | undefined): boolean {
  return name === "f64" || name === "f32";
}
