/** The most items in a leaf. */
const width = 32;

const noItems: readonly never[] = [];

/**
 * An immutable list that is read, changed, cut and joined at any position in logarithmic time. It is
 * an AVL tree whose leaves are short arrays, so a short list is one array.
 */
export class Rope<T> {
  static readonly empty = new Rope<never>(0, 0, noItems);

  private constructor(
    readonly size: number,
    /** A leaf's is 0. Those of a branch's halves differ by at most 1, but see `push`. */
    readonly height: number,
    private readonly leaf: readonly T[],
    private readonly left: Rope<T> = Rope.empty,
    private readonly right: Rope<T> = Rope.empty,
  ) {}

  static of<T>(items: Iterable<T>): Rope<T> {
    if (items instanceof Rope) return items as Rope<T>;
    const all: readonly T[] = Array.isArray(items) ? items : [...items];
    return Rope.tabulated(0, all.length, (from, to) => all.slice(from, to));
  }

  /** The items from `from` up to `to`. `between` makes an array of some of them. */
  static tabulated<T>(
    from: number,
    to: number,
    between: (from: number, to: number) => readonly T[],
  ): Rope<T> {
    if (to - from <= width) return Rope.leaf(between(from, to));
    const middle = Math.floor((from + to) / 2);
    return Rope.branch(Rope.tabulated(from, middle, between), Rope.tabulated(middle, to, between));
  }

  private static leaf<T>(items: readonly T[]): Rope<T> {
    return new Rope(items.length, 0, items);
  }

  private static branch<T>(left: Rope<T>, right: Rope<T>): Rope<T> {
    const height = Math.max(left.height, right.height) + 1;
    return new Rope<T>(left.size + right.size, height, noItems, left, right);
  }

  /** A short leaf goes down to its neighbour, so that the two can become one. */
  private static joined<T>(a: Rope<T>, b: Rope<T>): Rope<T> {
    if (a.size === 0) return b;
    if (b.size === 0) return a;
    if (a.hasTail) a = Rope.joined(a.left, a.right);
    if (b.hasTail) b = Rope.joined(b.left, b.right);
    const slack = a.height === 0 || b.height === 0 ? 0 : 1;
    if (a.height > b.height + slack) return Rope.balanced(a.left, Rope.joined(a.right, b));
    if (b.height > a.height + slack) return Rope.balanced(Rope.joined(a, b.left), b.right);
    const fitsLeaf = a.height === 0 && a.size + b.size <= width;
    return fitsLeaf ? Rope.leaf(a.leaf.concat(b.leaf)) : Rope.branch(a, b);
  }

  /** For halves whose heights differ by at most 2. */
  private static balanced<T>(a: Rope<T>, b: Rope<T>): Rope<T> {
    const { branch } = Rope;
    if (a.height > b.height + 1) {
      const { left, right } = a;
      return left.height >= right.height
        ? branch(left, branch(right, b))
        : branch(branch(left, right.left), branch(right.right, b));
    }
    if (b.height > a.height + 1) {
      const { left, right } = b;
      return right.height >= left.height
        ? branch(branch(a, left), right)
        : branch(branch(a, left.left), branch(left.right, right));
    }
    return branch(a, b);
  }

  private get hasTail(): boolean {
    return this.height > 2 && this.right.height === 0;
  }

  get(index: number): T | undefined;
  get(index: number, otherwise: T): T;
  get(index: number, otherwise?: T): T | undefined {
    return index >= 0 && index < this.size ? Rope.itemAt(this, index) : otherwise;
  }

  private static itemAt<T>(rope: Rope<T>, index: number): T {
    while (rope.height > 0) {
      const { left } = rope;
      rope = index < left.size ? left : ((index -= left.size), rope.right);
    }
    return rope.leaf[index];
  }

  /** The caller has checked the index. */
  set(index: number, item: T): Rope<T> {
    const { left, right } = this;
    if (this.height > 0) {
      return index < left.size
        ? Rope.branch(left.set(index, item), right)
        : Rope.branch(left, right.set(index - left.size, item));
    }
    const items = this.leaf.slice();
    items[index] = item;
    return Rope.leaf(items);
  }

  /** Puts `added` in place of the items from `from` up to `to`, which may be past the end. */
  spliced(from: number, to: number, added: Iterable<T> = Rope.empty): Rope<T> {
    const { left, right, size } = this;
    if (from <= 0 && to >= size) return Rope.of(added);
    if (this.height === 0) {
      const middle = Rope.of(added);
      if (middle.height > 0) return this.slice(0, from).concat(middle).concat(this.slice(to));
      return Rope.of(this.leaf.toSpliced(from, to - from, ...middle.leaf));
    }
    const cut = left.size;
    if (to <= cut) return Rope.joined(left.spliced(from, to, added), right);
    if (from >= cut) return Rope.joined(left, right.spliced(from - cut, to - cut, added));
    return Rope.joined(left.spliced(from, cut, added), right.spliced(0, to - cut));
  }

  /** A position that is past either end stands for that end. */
  slice(from: number, to = this.size): Rope<T> {
    if (from <= 0 && to >= this.size) return this;
    if (to <= from || to <= 0 || from >= this.size) return Rope.empty;
    if (this.height === 0) return Rope.leaf(this.leaf.slice(Math.max(0, from), to));
    const { left, right } = this;
    return Rope.joined(left.slice(from, to), right.slice(from - left.size, to - left.size));
  }

  concat(more: Iterable<T>): Rope<T> {
    return Rope.joined(this, Rope.of(more));
  }

  /** The copies share their leaves. */
  repeat(count: number): Rope<T> {
    if (count * this.size <= width) {
      const { size } = this;
      return Rope.leaf(Array.from({ length: count * size }, (_, i) => Rope.itemAt(this, i % size)));
    }
    if (count === 1) return this;
    const half = this.repeat(Math.floor(count / 2));
    return count % 2 === 0 ? half.concat(half) : half.concat(half).concat(this);
  }

  /** Pushed items gather in a leaf right under the root, its tail, which joins the rest when full. */
  push(item: T): Rope<T> {
    const { left, right } = this;
    const last = this.height === 0 ? this : right;
    if (last.height > 0 || last.size === width)
      return Rope.branch(this.hasTail ? Rope.joined(left, right) : this, Rope.leaf([item]));
    if (this.height > 0) return Rope.branch(left, right.push(item));
    const items = new Array<T>(this.size + 1);
    for (let i = 0; i < this.size; i++) items[i] = this.leaf[i];
    items[this.size] = item;
    return Rope.leaf(items);
  }

  /** `change` is called for the items in order. */
  map<U>(change: (item: T, index: number) => U, start = 0): Rope<U> {
    if (this.height === 0) return Rope.leaf(this.leaf.map((item, i) => change(item, start + i)));
    const { left, right } = this;
    return Rope.branch(left.map(change, start), right.map(change, start + left.size));
  }

  /** Gives -1 if no item passes. */
  findIndex(test: (item: T, index: number) => boolean, start = 0): number {
    if (this.height > 0) {
      const found = this.left.findIndex(test, start);
      return found >= 0 ? found : this.right.findIndex(test, start + this.left.size);
    }
    for (let i = 0; i < this.size; i++) if (test(this.leaf[i], start + i)) return start + i;
    return -1;
  }

  some(test: (item: T, index: number) => boolean): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: (item: T) => boolean): boolean {
    return !this.some((item) => !test(item));
  }

  forEach(visit: (item: T, index: number) => void): void {
    this.findIndex((item, i) => (visit(item, i), false));
  }

  toArray(): T[] {
    const all: T[] = [];
    this.forEach((item) => all.push(item));
    return all;
  }

  [Symbol.iterator](): Iterator<T> {
    if (this.height === 0) return this.leaf[Symbol.iterator]();
    let index = 0;
    return {
      next: () =>
        index < this.size
          ? { done: false, value: Rope.itemAt(this, index++) }
          : { done: true, value: undefined },
    };
  }
}
