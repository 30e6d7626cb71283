/** What an operator such as `zip` remembers: the items that have no partner yet. */
import type { Edge } from "../graph/graph.js";
import type { Station } from "../machine/station.js";
import type { Operator } from "../operators.js";
import type { Item } from "./items.js";

const kept = new WeakMap<Station<Item>, Pairing>();

export class Pairing {
  /** They are all from one input. */
  unpaired: Item[] = [];

  private constructor(private readonly operator: Operator) {}

  /** A station's pairing as a new tick finds it. */
  static resumed(station: Station<Item>, operator: Operator): Pairing {
    const pairing = kept.get(station) ?? new Pairing(operator);
    kept.set(station, pairing);
    pairing.unpaired = pairing.lasting;
    return pairing;
  }

  /** Those that the next tick would find. */
  get lasting(): Item[] {
    return this.unpaired.filter(({ edge }) => this.lasts(edge));
  }

  lasts({ to }: Edge): boolean {
    return this.operator.persistence[Number(to.role)] === "static";
  }

  isAhead(edge: Edge): boolean {
    return this.unpaired[0]?.edge === edge;
  }

  noteTaken(item: Item): void {
    if (this.unpaired.length === 0 || this.isAhead(item.edge)) this.unpaired.push(item);
    else this.unpaired.shift();
  }
}
