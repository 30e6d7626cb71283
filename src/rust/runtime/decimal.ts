/** The decimal digits of numbers. Signs, `NaN` and infinities are left to the caller. */

/** `digits` times ten to the `exponent`. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** Every binary float has a finite decimal expansion. */
export function exactDecimal(n: number): Decimal {
  let halvings = 0;
  for (; !Number.isInteger(n); halvings++) n *= 2;
  return { digits: BigInt(n) * 5n ** BigInt(halvings), exponent: -halvings };
}

/** Reads `12.5e-3` and the like. */
function readDecimal(text: string): Decimal {
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** Reading a double first would round twice, which matters if it falls midway between two `f32`. */
export function readFloat32(digits: string): number {
  const double = Number(digits);
  const [below, above] = [1 - 2 ** -52, 1 + 2 ** -52].map((nudge) => Math.fround(double * nudge));
  if (below === above) return below;
  const decimals = [readDecimal(digits), exactDecimal(double)];
  const exponent = Math.min(...decimals.map((decimal) => decimal.exponent));
  const [written, read] = decimals.map((decimal) => roundDecimal(decimal, exponent).digits);
  const isMidway = Math.abs(double - below) === Math.abs(above - double);
  return !isMidway || written === read ? Math.fround(double) : written < read ? below : above;
}

/** The fewest digits that read back as `n`, and of those the nearest, with a tie going up. */
export function shortestDecimal(n: number, single: boolean): Decimal {
  const read = single ? readFloat32 : Number;
  const readsBack = ({ digits, exponent }: Decimal) => read(`${digits}e${exponent}`) === n;
  for (let count = single ? 1 : lengthOf(readDecimal(n.toExponential())); ; count++) {
    const nearest = readDecimal(n.toExponential(count - 1));
    // At a power of two there is more room above than below.
    const found = [nearest, { ...nearest, digits: nearest.digits + 1n }].find(readsBack);
    if (found) return found;
  }
}

/** Rounds to a multiple of ten to the `exponent`, with a tie going to the even digit. */
export function roundDecimal(decimal: Decimal, exponent: number): Decimal {
  const scale = 10n ** BigInt(Math.abs(decimal.exponent - exponent));
  if (decimal.exponent >= exponent) return { digits: decimal.digits * scale, exponent };
  const down = decimal.digits / scale;
  const excess = 2n * (decimal.digits % scale) - scale;
  const up = excess > 0n || (excess === 0n && down % 2n === 1n);
  return { digits: up ? down + 1n : down, exponent };
}

/** As `1200` or `0.050`. */
export function positional({ digits, exponent }: Decimal): string {
  if (exponent >= 0) return `${digits}${"0".repeat(exponent)}`;
  const text = `${digits}`.padStart(1 - exponent, "0");
  return `${text.slice(0, exponent)}.${text.slice(exponent)}`;
}

/** As `1.2e3`, with `precision` digits after the point or else as many as it takes. */
export function scientific(decimal: Decimal, precision?: number): string {
  const rounded =
    precision === undefined ? decimal : roundDecimal(decimal, magnitude(decimal) - precision);
  const [first, ...rest] = `${rounded.digits}`;
  const fraction =
    precision === undefined
      ? rest.join("").replace(/0+$/, "")
      : rest.slice(0, precision).join("").padEnd(precision, "0");
  return `${first}${fraction && "."}${fraction}e${magnitude(rounded)}`;
}

function lengthOf({ digits }: Decimal): number {
  return `${digits}`.length;
}

function magnitude(decimal: Decimal): number {
  return decimal.digits === 0n ? 0 : decimal.exponent + lengthOf(decimal) - 1;
}
