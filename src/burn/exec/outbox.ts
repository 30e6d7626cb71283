import type { Writer } from "../../world/world.js";

/** A program that writes and then works for long still shows what it wrote within milliseconds. */
const mostSteps = 2000;

/** Gathers bytes into writes. It holds those of one writer at a time, so all keep their order. */
export class Outbox {
  private readonly bytes = new Uint8Array(4096);
  private length = 0;
  private steps = 0;
  private writer: Writer | undefined;

  add(writer: Writer, byte: number): void {
    if (writer !== this.writer) this.flush();
    this.writer = writer;
    this.bytes[this.length++] = byte;
    if (this.length === this.bytes.length) this.flush();
  }

  /** Is called at each step of the program. */
  age(): void {
    if (this.length > 0 && ++this.steps > mostSteps) this.flush();
  }

  flush(): void {
    const { length } = this;
    this.length = this.steps = 0;
    if (length > 0) this.writer?.write(this.bytes.slice(0, length));
  }
}
