/** Calls the functions of spec/hydro/scheduler.md and faults.md, and remembers their answers. */
import { tuple } from "../../datalog/term.js";
import { constructorOf, enumeration } from "../../rust/library.js";
import { Sequence, type Callable, type Data, type Value } from "../../rust/runtime/value.js";
import { option } from "../../rust-lib/std/option.js";

/** How much of what waits in a channel may pass in one go. */
const releases = [
  "All",
  "Prefix",
  "Subset",
  "Version",
  "Latest",
  "AnyOne",
  "AnySome",
  "NextOne",
] as const;
export type Release = (typeof releases)[number];

/** What a link does when its connection fails. */
const policies = ["FailStop", "Lossy", "DelayedForever"] as const;
export type Policy = (typeof policies)[number];

const plainEnum = (name: string, variants: readonly string[]) =>
  enumeration(`hydro_primitives::${name}`, Object.fromEntries(variants.map((it) => [it, []])));
export const releaseType = plainEnum("Release", releases);
export const policyType = plainEnum("Policy", policies);

export type Fate = "Arrives" | "Lost" | "Breaks" | "Crashes" | "Unsent";

export interface Option {
  readonly name: "Work" | "EarlyBeat" | "IdleBeat" | "Expiry" | "Crash" | "Rest";
  readonly position: number;
}

type Row = readonly (number | boolean)[];
type Positions = readonly (readonly number[])[];

/** What is known of one call of `passing` after some choices: the next choice, or the result. */
interface Branch {
  count?: number;
  readonly next: (Branch | undefined)[];
  passed?: Positions;
}

/** A release of more items than this is seldom made twice in the same way. */
const mostRemembered = 10;
const mostBranches = 100_000;

export class Scheduler {
  private readonly runnable = new Map<string, boolean>();
  private readonly options = new Map<string, readonly Option[]>();
  private readonly destinies = new Map<string, readonly Fate[]>();
  private readonly branches = new Map<string, Branch>();
  private branchCount = 0;

  constructor(
    private readonly page: Readonly<Record<"canRun" | "moves" | "passing" | "fates", Callable>>,
  ) {}

  canRun(channels: readonly (readonly [hasNews: boolean, isLacking: boolean])[]): boolean {
    let key = "";
    for (const [hasNews, isLacking] of channels) key += 2 * Number(hasNews) + Number(isLacking);
    return recall(this.runnable, key, () => this.page.canRun(rowsOf(channels)) === true);
  }

  moves(work: number, timers: readonly Row[], timeouts: readonly Row[], mortals: number) {
    const key = `${work} ${timers.join()} ${timeouts.join()} ${mortals}`;
    return recall(this.options, key, () =>
      itemsOf<Data>(
        this.page.moves(BigInt(work), rowsOf(timers), rowsOf(timeouts), BigInt(mortals)),
      ).map(({ name, args }) => ({ name: name as Option["name"], position: Number(args[0]) })),
    );
  }

  fates(policy: Policy | undefined, sender: Row, allowed: Row): readonly Fate[] {
    return recall(this.destinies, `${policy} ${sender.join()} ${allowed.join()}`, () => {
      const given = option(policy && constructorOf(policyType, policy)());
      const fates = this.page.fates(given, rowOf(sender), rowOf(allowed));
      return itemsOf<Data>(fates).map(({ name }) => name as Fate);
    });
  }

  /** Follows the choices down what is remembered, and runs the page where that ends. */
  passing(
    release: Release,
    waiting: readonly number[],
    must: boolean,
    choose: (count: number) => number,
  ): Positions {
    const isSmall = waiting.reduce((sum, length) => sum + length, 0) <= mostRemembered;
    if (this.branchCount > mostBranches) this.forgetBranches();
    const root = isSmall
      ? recall(this.branches, `${release} ${must} ${waiting.join()}`, () => this.newBranch())
      : { next: [] };
    const made: number[] = [];
    let branch: Branch = root;
    const follow = (count: number) => {
      const chosen = choose(count);
      branch.count = count;
      branch = branch.next[chosen] ??= isSmall ? this.newBranch() : { next: [] };
      return chosen;
    };
    while (branch.count !== undefined) made.push(follow(branch.count));
    if (branch.passed) return branch.passed;

    const chooseOnPage = (count: Value) =>
      count === 1n ? 0n : BigInt(made.shift() ?? follow(Number(count)));
    const lengths = new Sequence(waiting.map(BigInt));
    const result = this.page.passing(
      constructorOf(releaseType, release)(),
      lengths,
      must,
      chooseOnPage,
    );
    return (branch.passed = itemsOf(result).map((positions) => itemsOf(positions).map(Number)));
  }

  private newBranch(): Branch {
    this.branchCount++;
    return { next: [] };
  }

  private forgetBranches(): void {
    this.branches.clear();
    this.branchCount = 0;
  }
}

function recall<T>(known: Map<string, T>, key: string, find: () => T): T {
  let answer = known.get(key);
  if (answer === undefined) known.set(key, (answer = find()));
  return answer;
}

const rowOf = (row: Row) => tuple(...row.map((it) => (typeof it === "number" ? BigInt(it) : it)));
const rowsOf = (rows: readonly Row[]) => new Sequence(rows.map(rowOf));
const itemsOf = <T = Value>(list: Value) => [...(list as Sequence).items] as T[];
