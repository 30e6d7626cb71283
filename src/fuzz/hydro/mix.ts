/** What one program is made of. Each draws its own, so that rare features meet. */
import { allows, type Selection } from "../../oracle/features/selection.js";
import type { Random } from "../random.js";
import { families } from "./catalogue.js";
import { itemKinds, type ItemKind } from "./items.js";

export interface Mix {
  /** Most of its calls are of the operators with these names. */
  readonly favoured: ReadonlySet<string>;
  readonly members: number;
  readonly item?: ItemKind;
  /** The percentage of inputs that are a `source_iter`. */
  readonly sources: number;
  /** The chance, in percent, that its first input is on the cluster. */
  readonly startsOnCluster: number;
}

export const clusterSizes = [1, 2, 3, 4];

export function drawMix(random: Random, selection?: Selection): Mix {
  return {
    favoured: new Set(
      random
        .several(1, 3, () => random.pick(families))
        .flat()
        .map(({ name }) => name),
    ),
    members: random.pick([...clusterSizes, 2, 3]),
    item: allows(selection, "map") && random.chance(55) ? random.pick(itemKinds) : undefined,
    sources: allows(selection, "source_iter") ? random.pick([0, 0, 25, 50]) : 0,
    startsOnCluster: allows(selection, "cluster") ? random.pick([0, 15, 50]) : 0,
  };
}
