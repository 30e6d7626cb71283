import { Panic } from "../../base/errors.js";
import type { Writer } from "../../world/world.js";
import type { Outbox } from "./outbox.js";
import { Stream, type Item } from "./stream.js";

/** A stream whose items go to the outside. To a reader it is empty. */
export class Sink extends Stream {
  private names = 0;

  constructor(
    readonly kind: "standard" | "file" | "connection",
    private writer: Writer | undefined,
    private readonly outbox: Outbox,
    /** Each byte goes out as it is written, and waits for no others. */
    private readonly isPrompt: boolean,
  ) {
    super();
  }

  override append(item: Item): void {
    if (!this.writer) throw new Panic("the connection is closed, as no variable named its output");
    this.outbox.add(this.writer, Number(item));
    if (this.isPrompt) this.outbox.flush();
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
    this.outbox.flush();
    writer?.close();
  }
}
