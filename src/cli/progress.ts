import { isTerminal, writeAll } from "../node/io/descriptors.js";

const width = 30;

/** A bar on stderr's last line, if that is a terminal. */
export class Progress {
  private readonly isShown = isTerminal(2) && process.env.TERM !== "dumb";

  constructor(private readonly total: number) {}

  show(done: number, note = ""): void {
    if (this.total === Infinity) return this.draw(`${done} ${note}`);
    const bar = "#".repeat(Math.floor((width * done) / this.total)).padEnd(width, "-");
    this.draw(`[${bar}] ${done}/${this.total} ${note}`);
  }

  clear(): void {
    this.draw("");
  }

  /** Wrapping is off meanwhile, since a line that wrapped could not be erased. */
  private draw(line: string): void {
    if (this.isShown) writeAll("stderr", `\r\x1b[K\x1b[?7l${line}\x1b[?7h`);
  }
}
