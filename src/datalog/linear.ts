import { calculate } from "./arithmetic.js";
import type { Formula } from "./clause.js";

/** `m * X + n`, where `m` is not 0. The value of such a term gives that of its variable. */
export interface Linear {
  readonly slot: number;
  readonly m: bigint;
  readonly n: bigint;
  /** It is `X` under minus signs only, and so has a value where `X` is a symbol. */
  readonly onlyNegates?: boolean;
}

/** As in gringo, the variable must occur just once, and all else must be constant. */
export function linearOf(formula: Formula): Linear | undefined {
  if (formula.kind === "slot") return { slot: formula.slot, m: 1n, n: 0n, onlyNegates: true };
  if (formula.kind !== "arithmetic") return undefined;
  const { operator, args } = formula;
  const side = args.findIndex((arg) => integerOf(arg) === undefined);
  const inner = side < 0 ? undefined : linearOf(args[side]);
  const other = operator === "negate" ? -1n : integerOf(args[1 - side]);
  if (!inner || other === undefined) return undefined;
  const { slot, m, n } = inner;
  switch (operator) {
    case "+":
      return { slot, m, n: n + other };
    case "-":
      return side === 0 ? { slot, m, n: n - other } : { slot, m: -m, n: other - n };
    case "negate":
      return { ...inner, m: -m, n: -n };
    case "*":
      return other === 0n ? undefined : { slot, m: m * other, n: n * other };
    default:
      return undefined;
  }
}

function integerOf(formula: Formula | undefined): bigint | undefined {
  if (formula?.kind === "constant" && typeof formula.value === "bigint") return formula.value;
  if (formula?.kind !== "arithmetic") return undefined;
  const [a, ...rest] = formula.args.map(integerOf);
  if (a === undefined || rest.includes(undefined)) return undefined;
  // gringo does not work out a product with 0 ahead of time, so to it that is no constant.
  if (formula.operator === "*" && (a === 0n || rest[0] === 0n)) return undefined;
  return calculate(formula.operator, a, rest[0]) as bigint | undefined;
}
