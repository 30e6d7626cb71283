/** What `Itertools::format` returns. It pulls the items when it is first formatted. */
import { opaque } from "../../../rust/library.js";
import type { Formatter } from "../../../rust/runtime/formatter.js";
import type { Iter } from "../../../rust/runtime/iterator.js";
import { Native, panic, pointee } from "../../../rust/runtime/value.js";

export const formatType = opaque("itertools::Format<T>", {
  lacks: ["Copy", "Clone", "PartialEq"],
  drops: true,
});

export class Separated extends Native {
  private isSpent = false;

  constructor(
    private readonly items: Iter,
    private readonly separator: string,
  ) {
    super();
  }

  override display(formatter: Formatter): void {
    this.touch();
    if (this.isSpent) panic("Format: was already formatted once");
    this.isSpent = true;
    const first = this.items.pull();
    if (first === undefined) return;
    formatter.value(pointee(first));
    this.items.each((item) => {
      formatter.write(this.separator);
      formatter.value(pointee(item));
    });
  }

  override debug(formatter: Formatter): void {
    this.display(formatter);
  }

  override drop(): void {
    this.items.release();
  }
}
