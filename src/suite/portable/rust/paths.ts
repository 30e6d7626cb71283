/** Runs a closure once for each way through its branches, and joins the results with `if`. */
import type { Formula } from "../form.js";
import { unfit } from "./layouts.js";
import { DeadPath, formulaOf, operation, type Symbolic } from "./symbols.js";

/** Says which way this path goes at a condition. */
export type Decide = (condition: Symbolic) => boolean;

const mostPaths = 256;
const mostConditions = 64;

export function joinedPaths(walk: (decide: Decide) => Symbolic): Formula {
  let paths = 0;
  function follow(turns: readonly boolean[]): Formula | undefined {
    if (++paths > mostPaths) return unfit("a closure with so many branches");
    const { conditions, result } = walkOnce(walk, turns);
    // The walk went the `true` way at each condition after those that it was given.
    return conditions.slice(turns.length).reduceRight((then, condition, i) => {
      const otherwise = follow([...turns, ...Array<boolean>(i).fill(true), false]);
      return then && otherwise ? choice(condition, then, otherwise) : (then ?? otherwise);
    }, result);
  }
  return follow([]) ?? unfit("a closure that always panics");
}

function walkOnce(walk: (decide: Decide) => Symbolic, turns: readonly boolean[]) {
  const conditions: Formula[] = [];
  const decide: Decide = (given) => {
    const condition = formulaOf(given);
    if (condition[0] === "const") return condition[1] === true;
    const earlier = conditions.findIndex((it) => isSame(it, condition));
    const index = earlier < 0 ? conditions.push(condition) - 1 : earlier;
    return index < mostConditions ? (turns[index] ?? true) : unfit("a loop of unknown length");
  };
  try {
    return { conditions, result: formulaOf(walk(decide)) as Formula | undefined };
  } catch (error) {
    if (error instanceof DeadPath) return { conditions, result: undefined };
    throw error;
  }
}

function choice(condition: Formula, then: Formula, otherwise: Formula): Formula {
  if (isSame(then, otherwise)) return then;
  const isItself = isSame(then, ["const", true]) && isSame(otherwise, ["const", false]);
  return isItself ? condition : operation("if", condition, then, otherwise);
}

function isSame(a: Formula, b: Formula): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
