/** Keeps the fuzzer's programs to what an adapter claims. */
import { dialectNamed } from "../flow/dialects.js";
import { vocabularyOf } from "../oracle/features/index.js";
import { BadSelection, type Choice } from "../oracle/features/selection.js";
import type { Case } from "../suite/case.js";
import { mostWanted, type Claim } from "../suite/claim.js";
import type { Outside } from "../suite/implementation.js";

/** For each feature that a generator can leave out, the portable features of which it needs one. */
type Needs = Readonly<Record<string, RegExp>>;

const always = /^/;

const flowNeeds: Needs = {
  static: /^static$/,
  mutable: /^mutable$/,
  multiset_state: /^HalfMultisetJoinState$/,
  // In the portable form, a cycle with a delay on it needs only the delay.
  cycle: always,
  recursion: /^cycle$/,
  reference: /^expr:state$/,
};

const rulesNeeds: Needs = {
  ...Object.fromEntries(["count", "sum", "min", "max"].map((it) => [it, RegExp(`:${it}$`)])),
  wildcard: always,
  show: always,
  arithmetic: /^expr:(?!interval)/,
  interval: /^expr:interval$/,
};

/** What steers a generator towards the claim. It is coarser, so `Sieve` has the last word. */
export function choiceOf(claim: Claim | undefined, dialect: string): Choice {
  if (!claim?.features) return {};
  const claimed = ["", ...claim.features];
  const needs = dialectNamed(dialect) ? flowNeeds : rulesNeeds;
  const { operators, constructs } = vocabularyOf(dialect);
  const isClaimed = (name: string) =>
    Object.hasOwn(needs, name)
      ? claimed.some((it) => needs[name].test(it))
      : claimed.includes(name);
  return { only: [...operators, ...Object.keys(constructs)].filter(isClaimed) };
}

const mostDraws = 200;

/** Draws programs until one has a portable form, and needs only what is claimed. */
export class Sieve {
  private hasPassedAny = false;

  constructor(private readonly claim?: Claim) {}

  draw<T extends { readonly case: Case }>(make: () => T): T {
    const refusals: Outside[] = [];
    for (;;) {
      const drawn = make();
      const outside = this.claim?.formOf(drawn.case).outside;
      this.hasPassedAny ||= !outside;
      if (!outside) return drawn;
      if (refusals.push(outside) < mostDraws) continue;
      // A run that is under way goes on, and reports this one program as not judged.
      if (this.hasPassedAny) return drawn;
      const wanted = mostWanted(refusals);
      throw new BadSelection(
        `none of ${mostDraws} programs keeps to the adapter's features`,
        undefined,
        [wanted ? `help: they most often need ${wanted}` : `the last: ${outside.reason}`],
      );
    }
  }
}
