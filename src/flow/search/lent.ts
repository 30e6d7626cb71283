/** A `Vec` that `#name` lends. Its order matters only if some code looks at more than its length. */
import { Sequence } from "../../rust/runtime/value.js";

export class LengthOnly extends Sequence {
  constructor(
    private readonly length: number,
    onRead: () => never,
  ) {
    super();
    Object.defineProperty(this, "items", { get: onRead });
  }

  override get size(): number {
    return this.length;
  }
}
