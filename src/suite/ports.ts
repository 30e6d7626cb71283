/** A case's ports, and how it is moved to others so that many can be played at once. */
import { peersOf, type Payload, type Peer, type Step } from "../world/script.js";
import type { Case, Expected } from "./case.js";

export interface Port {
  readonly protocol: Peer["protocol"];
  readonly port: number;
  /** The program learns it only from its arguments, or from the peer itself. */
  readonly isMovable: boolean;
}

/** From a case's ports to those in their place. */
export type Moves = ReadonlyMap<number, number>;

const number = /\b\d+\b/g;

export function mentions(text: string, port: number): boolean {
  return text.match(number)?.includes(String(port)) ?? false;
}

/** In rising order, and each once. */
export function portsOf({ expected, source }: Case): Port[] {
  const { args = [], peers = {}, files = {} } = expected;
  const texts = [
    source.text,
    ...Object.keys(files).flatMap((it) => (it.endsWith(".rs") ? files[it] : [])),
  ];
  const named = Object.values(peers).flatMap(({ to, port }) => [to, port]);
  const isArgument = (port: number) => args.some((arg) => mentions(arg, port));
  const ports = new Map<string, Port>();
  for (const { protocol, to, port: own } of peersOf(expected).values()) {
    for (const port of to === undefined ? [own] : [own, to]) {
      const isMovable =
        !named.includes(port) || (isArgument(port) && !texts.some((it) => mentions(it, port)));
      ports.set(protocol + port, { protocol, port, isMovable });
    }
  }
  return [...ports.values()].sort((a, b) => a.port - b.port);
}

/** The same arguments, peers and script, on other ports. */
export function moved(expected: Expected, moves: Moves): Expected {
  const move = (port: number) => moves.get(port) ?? port;
  const peers = [...peersOf(expected)].map(([name, peer]) => {
    return [name, { ...peer, port: move(peer.port), to: peer.to && move(peer.to) }] as const;
  });
  const moveStep = (step: Step): Step => ({
    ...step,
    ...(step.send && { send: renumberedPayload(step.send, moves) }),
    ...(step.receive && { receive: renumberedPayload(step.receive, moves) }),
  });
  return {
    ...expected,
    args: expected.args?.map((arg) => renumbered(arg, moves)),
    peers: expected.peers && Object.fromEntries(peers),
    script: expected.script?.map(moveStep),
  };
}

/** What a moved program wrote, with the case's own ports in it again. */
export function restored(text: string, moves: Moves): string {
  return renumbered(text, new Map([...moves].map(([from, to]) => [to, from])));
}

function renumberedPayload(payload: Payload, moves: Moves): Payload {
  return typeof payload === "string" ? renumbered(payload, moves) : payload;
}

function renumbered(text: string, moves: Moves): string {
  if (moves.size === 0) return text;
  return text.replace(number, (digits) => {
    return digits.startsWith("0") ? digits : String(moves.get(Number(digits)) ?? digits);
  });
}
