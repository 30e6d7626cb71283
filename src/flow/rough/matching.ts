/** Gives each thing that was seen an item of its own, from among those that could have caused it. */
export class Matching {
  /** For each thing seen, the items that could have caused it. */
  private readonly causes: (readonly number[])[] = [];
  private readonly seenOf = new Map<number, number>();

  /** `sure` are the items that must each cause something. */
  constructor(private readonly sure: readonly number[]) {}

  mayAdd(causes: readonly number[]): boolean {
    return augment(this.causes.length, (i) => this.causes[i] ?? causes, new Map(this.seenOf));
  }

  add(causes: readonly number[]): void {
    augment(this.causes.push(causes) - 1, (i) => this.causes[i], this.seenOf);
  }

  /**
   * Whether every sure item can have caused something too. By the theorem of Mendelsohn and Dulmage,
   * it is enough to match the sure items by themselves.
   */
  get isComplete(): boolean {
    if (this.causes.length < this.sure.length) return false;
    const effects = new Map(this.sure.map((item): [number, number[]] => [item, []]));
    this.causes.forEach((items, seen) => items.forEach((item) => effects.get(item)?.push(seen)));
    const itemOf = new Map<number, number>();
    return this.sure.every((item) => augment(item, (it) => effects.get(it) ?? [], itemOf));
  }
}

/** Finds `start` a partner, moving others to new ones if it must. `owners` says who has each. */
function augment(
  start: number,
  partnersOf: (owner: number) => readonly number[],
  owners: Map<number, number>,
  tried = new Set<number>(),
): boolean {
  const partners = partnersOf(start);
  const canBeFreed = (it: number) =>
    !tried.has(it) && augment(owners.get(it) as number, partnersOf, owners, tried.add(it));
  const partner = partners.find((it) => !owners.has(it)) ?? partners.find(canBeFreed);
  if (partner !== undefined) owners.set(partner, start);
  return partner !== undefined;
}
