/** Arithmetic that cannot leave 32 bits, in whatever order an engine takes a rule's literals. */
import type { Random } from "../random.js";

export const largestInteger = 2 ** 31 - 1;

/** `A`, `B` and `C` are operands, and `N` is from 2 to 7. The function bounds each step's result. */
type Form = readonly [text: string, bound: (magnitude: number) => number];

const bitwise = (m: number) => Math.min(2 * m + 1, largestInteger);

const forms: readonly Form[] = [
  ["A+1", (m) => m + 1],
  ["A-1", (m) => m + 1],
  ["A+B", (m) => 2 * m],
  ["A-B", (m) => 2 * m],
  ["A-B-C", (m) => 3 * m],
  ["A-(B+C)", (m) => 3 * m],
  ["N-A", (m) => m + 8],
  ["A*B", (m) => m * m],
  ["A*-N", (m) => 7 * m],
  ["A+B*C", (m) => m * m + m],
  ["(A+B)*C", (m) => 2 * m * m],
  ["(A*B+C)\\N", (m) => m * m + m],
  ["A/N", (m) => m / 2],
  ["A/-N", (m) => m / 2],
  ["A\\N", () => 7],
  ["A\\-N", () => 7],
  ["A/2+B/3", (m) => m * 0.9],
  ["A/N*2", (m) => m],
  // These may divide by zero, which drops the derivation. The least integer over -1 would overflow.
  ["A/B", (m) => m + 1],
  ["A\\B", (m) => m + 1],
  ["N/(A-B)", (m) => 2 * m + 7],
  ["|A|", (m) => m + 1],
  ["|A-B|", (m) => 2 * m + 1],
  ["~A", bitwise],
  ["A&B", bitwise],
  ["A?B", bitwise],
  ["A^B", bitwise],
  ["A^B&C", bitwise],
  ["A?B^C", bitwise],
  ["A&B+1", (m) => 2 * m + 3],
  ["A**2", (m) => m * m],
  ["(A\\4)**(B\\4)", () => 27],
];

/** No operand is further from zero than `magnitude`. Gives a term, and the same bound for it. */
export function arithmetic(
  random: Random,
  operand: () => string,
  magnitude: number,
): [text: string, magnitude: number] {
  const [text, bound] = random.pick(forms.filter(([, it]) => it(magnitude) <= largestInteger));
  const fill = (hole: string) => (hole === "N" ? `${random.between(2, 7)}` : operand());
  return [text.replace(/[ABCN]/g, fill), bound(magnitude)];
}
