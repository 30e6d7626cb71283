/** What one deployed machine prints, line by line. */
import type { Recorder } from "../../world/trace.js";
import type { OutputStream } from "../../world/world.js";

/** Is offered each line, and says whether it takes it. */
export type Reader = (stream: OutputStream, line: string) => boolean;

export class Console {
  readonly readers: Reader[] = [];
  private readonly unfinished = { stdout: "", stderr: "" };

  constructor(
    private readonly label: string,
    private readonly trace: Recorder,
  ) {}

  /** Runs the machine's code. A line that no reader takes goes to standard output, labelled. */
  during(body: () => void): void {
    this.trace.diverted((stream, text) => this.write(stream, text), body);
  }

  private write(stream: OutputStream, text: string): void {
    const lines = (this.unfinished[stream] + text).split("\n");
    this.unfinished[stream] = lines.pop() ?? "";
    const label = stream === "stderr" ? `${this.label} stderr` : this.label;
    for (const line of lines) {
      const takers = this.readers.filter((reader) => reader(stream, line));
      if (takers.length === 0) this.trace.print("stdout", `[${label}] ${line}\n`);
    }
  }
}
