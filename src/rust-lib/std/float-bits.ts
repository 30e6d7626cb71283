/** The methods of `f32` and `f64` that work on a float's bits, or on its exact value. */
import { constructorOf, enumeration, type Table } from "../../rust/library.js";
import { exactDecimal, readFloat32 } from "../../rust/runtime/decimal.js";
import { floatOf, numberOf } from "../../rust/runtime/numbers.js";
import { Sequence, unsupported, type Value } from "../../rust/runtime/value.js";

export const floatCategory = enumeration(
  "std::num::FpCategory",
  { Nan: [], Infinite: [], Zero: [], Subnormal: [], Normal: [] },
  { lacks: ["Display", "Default"] },
);

/** JavaScript does not keep the sign of a `NaN`, and Rust does not promise it. */
export function isNegative(n: number): boolean {
  if (Number.isNaN(n)) unsupported("reading the sign or the bits of a `NaN`");
  return n < 0 || Object.is(n, -0);
}

const view = new DataView(new ArrayBuffer(8));

function toBits(n: number, single: boolean): bigint {
  const signed = isNegative(n) ? -Math.abs(n) : n;
  view[single ? "setFloat32" : "setFloat64"](0, signed);
  return single ? BigInt(view.getUint32(0)) : view.getBigUint64(0);
}

function fromBits(bits: bigint, single: boolean): number {
  view.setBigUint64(0, bits);
  return single ? view.getFloat32(4) : view.getFloat64(0);
}

function nextUp(n: number, single: boolean): number {
  if (!(n < Infinity)) return n;
  return fromBits(n === 0 ? 1n : toBits(n, single) + (n > 0 ? 1n : -1n), single);
}

/** `a * b + c`, rounded once. */
function fusedMultiplyAdd(a: number, b: number, c: number, single: boolean): number {
  if (!Number.isFinite(a) || !Number.isFinite(b) || a === 0 || b === 0) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const [x, y, z] = [a, b, c].map(exactDecimal);
  const sum =
    x.digits * y.digits * 10n ** BigInt(-z.exponent) +
    z.digits * 10n ** BigInt(-x.exponent - y.exponent);
  const digits = `${sum < 0n ? -sum : sum}e${x.exponent + y.exponent + z.exponent}`;
  return (sum < 0n ? -1 : 1) * (single ? readFloat32(digits) : Number(digits));
}

export function bitMethods(name: string, leastNormal: number): Table {
  const single = name === "f32";
  const [bitsType, size] = single ? ["u32", 4] : ["u64", 8];
  const categoryOf = (float: Value) => {
    const n = Math.abs(numberOf(float));
    if (!Number.isFinite(n)) return n === Infinity ? "Infinite" : "Nan";
    return n === 0 ? "Zero" : n < leastNormal ? "Subnormal" : "Normal";
  };
  const byteMethods = (order: string): Table => {
    const shifts = Array.from({ length: size }, (_, i) => BigInt(8 * i));
    if (order === "be") shifts.reverse();
    return {
      [`to_${order}_bytes(self) -> [u8; ${size}]`]: (float: Value) =>
        new Sequence(shifts.map((by) => (toBits(numberOf(float), single) >> by) & 0xffn)),
      [`from_${order}_bytes([u8; ${size}]) -> Self`]: ({ items }: Sequence) => {
        const bits = shifts.reduce((low, by, i) => low | ((items.get(i) as bigint) << by), 0n);
        return floatOf(fromBits(bits, single), name);
      },
    };
  };
  return {
    [`to_bits(self) -> ${bitsType}`]: (float: Value) => toBits(numberOf(float), single),
    [`from_bits(${bitsType}) -> Self`]: (bits: bigint) => floatOf(fromBits(bits, single), name),
    ...byteMethods("be"),
    ...byteMethods("le"),
    ...byteMethods("ne"),
    "next_up(self) -> Self": (n: Value) => floatOf(nextUp(numberOf(n), single), name),
    "next_down(self) -> Self": (n: Value) => floatOf(-nextUp(-numberOf(n), single), name),
    "mul_add(self, Self, Self) -> Self": (a: Value, b: Value, c: Value) =>
      floatOf(fusedMultiplyAdd(numberOf(a), numberOf(b), numberOf(c), single), name),
    "classify(self) -> FpCategory": (n: Value) => constructorOf(floatCategory, categoryOf(n))(),
    "is_normal(self) -> bool": (n: Value) => categoryOf(n) === "Normal",
    "is_subnormal(self) -> bool": (n: Value) => categoryOf(n) === "Subnormal",
  };
}
