import { Panic } from "../../base/errors.js";
import type { Writer } from "../../world/world.js";
import { Stream, type Item } from "./stream.js";

const singleBytes = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));

/** A stream whose items go to the outside. To a reader it is empty. */
export class Sink extends Stream {
  private names = 0;

  constructor(
    readonly kind: "standard" | "file" | "connection",
    private writer: Writer | undefined,
  ) {
    super();
  }

  override append(item: Item): void {
    if (!this.writer) throw new Panic("the connection is closed, as no variable named its output");
    this.writer.write(singleBytes[Number(item)]);
  }

  retain(): void {
    this.names++;
  }

  release(): void {
    if (--this.names === 0) this.close();
  }

  override close(): void {
    const { writer } = this;
    this.writer = undefined;
    writer?.close();
  }
}
