/** What the outside does during a scripted run. docs/servers.md defines it. */
import { Exit } from "../base/errors.js";

/** Text, as UTF-8, or any bytes. */
export type Payload = string | { readonly hex: string };

/** Another program on the same machine. */
export interface Peer {
  readonly protocol: "udp" | "tcp";
  /** The program's port that it talks to. With none, it waits for the program to talk to it. */
  readonly to?: number;
  /** Its own port. */
  readonly port?: number;
}

/** Has one of the keys from `stdin` on. The last two are the program's doing, and are answers. */
export interface Step {
  /** In milliseconds of the virtual clock. */
  readonly at?: number;
  readonly peer?: string;
  readonly stdin?: string;
  readonly connect?: true;
  readonly send?: Payload;
  readonly close?: true;
  readonly receive?: Payload;
  readonly closed?: true;
}

export interface Conversation {
  readonly peers?: Readonly<Record<string, Peer>>;
  readonly script?: readonly Step[];
  /** When a program that does not exit is stopped. With a script, `quiet` is the default. */
  readonly until?: "quiet" | number;
}

/** The script ended a run that would have gone on. */
export class Stopped extends Exit {
  constructor() {
    super(0);
  }
}

export const loopback = "127.0.0.1";
const firstPeerPort = 40001;

/** The peers by name, each with a port. */
export function peersOf({ peers = {} }: Conversation): Map<string, Peer & { port: number }> {
  const withPorts = Object.entries(peers).map(([name, peer], index) => {
    return [name, { ...peer, port: peer.port ?? firstPeerPort + index }] as const;
  });
  return new Map(withPorts);
}

export function isAnswer(step: Step): boolean {
  return step.receive !== undefined || step.closed !== undefined;
}

/** Is equal for two scripts that differ only in the order of answers that stand together. */
export function spelled(script: readonly Step[] = []): string {
  const groups: string[][] = [[]];
  for (const step of script) {
    const text = JSON.stringify(Object.entries(step).sort());
    if (isAnswer(step)) groups[groups.length - 1].push(text);
    else groups.push([text], []);
  }
  return JSON.stringify(groups.map((group) => group.sort()));
}

export function bytesOf(data: Payload | Uint8Array): Uint8Array {
  if (typeof data === "string") return new TextEncoder().encode(data);
  if (!("hex" in data)) return data;
  return Uint8Array.from(data.hex.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16));
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Text, if a person could read it as text. */
export function payloadOf(bytes: Uint8Array): Payload {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return /\ufffd|(?![\t\n\r])\p{Cc}/u.test(text) ? { hex: hexOf(bytes) } : text;
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    all.set(chunk, offset);
    offset += chunk.length;
  }
  return all;
}

const actions = ["stdin", "connect", "send", "close", "receive", "closed"] as const;

/** Why a conversation makes no sense, if it does not. */
export function faultOfConversation(conversation: Conversation): string | undefined {
  const peers = peersOf(conversation);
  const taken = new Set<string>();
  for (const [name, { protocol, port, to }] of peers) {
    if (to === undefined && conversation.peers?.[name].port === undefined) {
      return `the peer \`${name}\` needs a \`to\` or a \`port\``;
    }
    if (taken.has(protocol + port)) return `two peers have the port ${port}`;
    taken.add(protocol + port);
  }
  let time = 0;
  for (const [index, step] of (conversation.script ?? []).entries()) {
    const { at = time } = step;
    const fault = at < time ? "is earlier than the one before it" : faultOfStep(step, peers);
    if (fault) return `step ${index + 1} of the script ${fault}`;
    time = at;
  }
  return undefined;
}

function faultOfStep(step: Step, peers: ReadonlyMap<string, Peer>): string | undefined {
  const [action, second] = actions.filter((key) => step[key] !== undefined);
  if (!action || second) return `must have one of ${actions.join(", ")}`;
  if (action === "stdin") return step.peer === undefined ? undefined : "gives stdin to a peer";
  const peer = step.peer === undefined ? undefined : peers.get(step.peer);
  if (!peer) return "names none of the `peers`";
  const payload = step.send ?? step.receive;
  if (typeof payload === "object" && !/^ *([0-9a-f]{2} *)*$/i.test(payload.hex)) {
    return "has `hex` that is not pairs of hexadecimal digits";
  }
  if (payload === undefined && peer.protocol === "udp") return `has \`${action}\`, which UDP lacks`;
  return step.connect && peer.to === undefined ? "connects a peer that has no `to`" : undefined;
}
