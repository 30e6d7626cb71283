export type OutputStream = "stdout" | "stderr";

export interface Reader {
  /** Waits for more bytes. Gives `undefined` at the end. */
  read(): Uint8Array | undefined;
}

/** What is written is seen by others before the run next waits for anything, or ends. */
export interface Writer {
  write(bytes: Uint8Array): void;
  close(): void;
}

/** Writing to a peer that has gone does nothing. After `close`, reading gives the end. */
export interface Connection extends Reader, Writer {}

/** The system refused something. The message is its reason, such as "permission denied". */
export class Refusal extends Error {}

/** All that a run can see and do. */
export interface World {
  /** The program's file name, and then its arguments. */
  readonly args: readonly string[];
  write(stream: OutputStream, data: string | Uint8Array): void;
  /** Waits for more of standard input. Gives `undefined` at its end. */
  readStdin(): Uint8Array | undefined;
  /** Gives `undefined` for a file that cannot be read. */
  openFile(path: string): Reader | undefined;
  /** Creates or truncates a file, or throws a `Refusal`. */
  createFile(path: string): Writer;
  /** Waits for a TCP connection, or throws a `Refusal`. The port stays open between calls. */
  accept(port: number): Connection;
}
