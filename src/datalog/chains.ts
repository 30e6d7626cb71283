/** Stands where a position is asked for and there is none. */
export const nowhere = -1;

const leastSlots = 8;

/**
 * Links the positions of a list that have the same hash, in rising order. It is two arrays of
 * integers, because an object for each entry makes most of an engine's time go to collecting garbage.
 */
export class Chains {
  /** How many different hashes it holds. */
  count = 0;
  /** An open-addressed table of pairs: a hash, and one more than the last position that has it. */
  private table: Int32Array = new Int32Array(2 * leastSlots);
  /** The next position of each one's chain. The last links back to the first. */
  private links: Int32Array = new Int32Array(leastSlots);

  first(hash: number): number {
    const last = this.table[placeOf(this.table, hash) + 1] - 1;
    return last === nowhere ? nowhere : this.links[last];
  }

  after(position: number): number {
    const next = this.links[position];
    return next > position ? next : nowhere;
  }

  /** The position must be above all that it holds. */
  add(hash: number, position: number): void {
    if (position >= this.links.length) {
      const longer = new Int32Array(2 * position);
      longer.set(this.links);
      this.links = longer;
    }
    const { table, links } = this;
    const place = placeOf(table, hash);
    const last = table[place + 1] - 1;
    table[place] = hash;
    table[place + 1] = position + 1;
    if (last === nowhere) {
      links[position] = position;
      if (4 * ++this.count > table.length) this.grow();
    } else {
      links[position] = links[last];
      links[last] = position;
    }
  }

  /** Keeps its room for the next tick, unless most of that went unused. */
  clear(): void {
    if (this.count === 0) return;
    if (this.table.length <= 64 * (this.count + leastSlots)) this.table.fill(0);
    else this.table = new Int32Array(2 * leastSlots);
    this.count = 0;
  }

  private grow(): void {
    const old = this.table;
    const table = (this.table = new Int32Array(2 * old.length));
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      const place = placeOf(table, old[at]);
      table[place] = old[at];
      table[place + 1] = old[at + 1];
    }
  }
}

/** Where the hash is, or else the empty place where it belongs. */
function placeOf(table: Int32Array, hash: number): number {
  const mask = table.length - 1;
  let place = (hash << 1) & mask;
  while (table[place + 1] !== 0 && table[place] !== hash) place = (place + 2) & mask;
  return place;
}
