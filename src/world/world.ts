export type OutputStream = "stdout" | "stderr";

export type Entry = "file" | "folder" | "other";

export interface Reader {
  /** Waits for more bytes. Gives `undefined` at the end. */
  read(): Uint8Array | undefined;
}

/** What is written is seen by others before the run next waits for anything, or ends. */
export interface Writer {
  write(bytes: Uint8Array): void;
  close(): void;
}

/** Things that arrive from outside, in order. Neither method waits. */
export interface Inbox<T> {
  /** Whether `poll` would give something. */
  ready(): boolean;
  poll(): T | undefined;
}

/** A stream of bytes. At its end it is always ready, and gives an empty array. */
export type ByteInbox = Inbox<Uint8Array>;

export interface Address {
  /** An IP address, such as `127.0.0.1` or `::1`. */
  readonly host: string;
  readonly port: number;
}

export interface Datagram {
  readonly from: Address;
  readonly bytes: Uint8Array;
}

export interface UdpSocket extends Inbox<Datagram> {
  readonly local: Address;
  /** A datagram that nobody awaits is lost. One that cannot be sent is a `Refusal`. */
  send(to: Address, bytes: Uint8Array): void;
  close(): void;
}

export interface Listener extends Inbox<Connection> {
  readonly local: Address;
  close(): void;
}

/** Writing to a peer that has gone does nothing. After `close`, reading gives the end. */
export interface Connection extends ByteInbox, Writer {
  readonly local: Address;
  readonly remote: Address;
  /** Ends what we send, and leaves reading open. */
  shutdown(): void;
}

/** The system refused something. The message is its reason, such as "permission denied". */
export class Refusal extends Error {
  /** `code` is POSIX's name for the reason, such as `EADDRINUSE`. */
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

/** All that a run can see and do. What opens a file or a socket may throw a `Refusal`. */
export interface World {
  /** The program's file name, and then its arguments. */
  readonly args: readonly string[];
  /** The variables of the environment. A scripted world has none. */
  readonly environment?: ReadonlyMap<string, string>;
  write(stream: OutputStream, data: string | Uint8Array): void;
  /** Waits for more of standard input. Gives `undefined` at its end. */
  readStdin(): Uint8Array | undefined;
  /** The same input, for a program that has other things to wait for. */
  stdin(): ByteInbox;

  /** What is at a path, if anything. */
  entryAt(path: string): Entry | undefined;
  /** Gives `undefined` for a file that cannot be read. */
  openFile(path: string): Reader | undefined;
  /** Creates or truncates a file. */
  createFile(path: string): Writer;
  /** Creates a file, or writes on at its end. */
  appendFile(path: string): Writer;

  /** Where a program listens if it names only a port. */
  readonly defaultHost: string;
  /** The IP addresses of a name, those of version 4 first. */
  resolve(name: string): readonly string[];
  /** Port 0 asks for any free port, here and in `listen`. */
  bindUdp(address: Address): UdpSocket;
  listen(address: Address): Listener;
  /** Waits until the connection is made. */
  connect(address: Address): Connection;

  /** Nanoseconds since the run began. */
  now(): bigint;
  /** Nanoseconds since 1970 began, in UTC. */
  wallClock(): bigint;
  /**
   * Waits until an inbox is ready, or `now()` has reached the deadline. Gives false, at once, if
   * neither can ever happen. A script that ends the run here throws `Stopped`, which is an `Exit`.
   */
  wait(inboxes: readonly Inbox<unknown>[], deadline?: bigint): boolean;
}
