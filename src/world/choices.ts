/** Settles whatever a program leaves open. The first option is the one that `eval` takes. */
export abstract class Choices {
  /** One of the options from 0 up to `count`. `about` says what is being chosen. */
  abstract pick(count: number, about: string): number;

  /** The items in some order. The first option is the order that they came in. */
  permute<T>(items: readonly T[], about: string): readonly T[] {
    const order = [...items];
    for (let i = 0; i < order.length - 1; i++) {
      const other = i + this.pick(order.length - i, about);
      [order[i], order[other]] = [order[other], order[i]];
    }
    return order;
  }
}

export class FirstChoices extends Choices {
  pick(): number {
    return 0;
  }
}
