export type OutputStream = "stdout" | "stderr";

/** All that a run can see and do. */
export interface World {
  /** The program's file name, and then its arguments. */
  readonly args: readonly string[];
  write(stream: OutputStream, data: string | Uint8Array): void;
  /** Waits for more of standard input. Gives `undefined` at its end. */
  readStdin(): Uint8Array | undefined;
}
