/**
 * Free ports on loopback, kept from other jobs and other runs of burn-ref. A port is the program's
 * to open, so we hold its number in the other protocol, which the system frees however we end.
 */
import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { Case } from "../../suite/case.js";
import { mentions, portsOf, type Moves, type Port } from "../../suite/ports.js";
import { loopback } from "../../world/script.js";

type Release = () => Promise<unknown>;

export interface Leases {
  readonly moves: Moves;
  readonly release: Release;
}

/** Below the ports that systems hand out to whoever asks for any. */
const movedPorts = [20000, 32000] as const;
const retryMilliseconds = 20;

/** Gives the reason if the ports cannot be had in time. */
export async function leasePorts(given: Case, seconds: number): Promise<Leases | string> {
  const ports = portsOf(given);
  const twice = ports.find(({ port }, index) => port === ports[index + 1]?.port);
  if (twice) return `it uses port ${twice.port} for both UDP and TCP`;

  const text = JSON.stringify(given.expected) + given.source.text;
  const deadline = performance.now() + seconds * 1000;
  const moves = new Map<number, number>();
  const releases: Release[] = [];
  const release = () => Promise.all(releases.map((each) => each()));
  for (const { protocol, port, isMovable } of ports) {
    for (;;) {
      const tried = isMovable ? randomInt(...movedPorts) : port;
      const held = isMovable && mentions(text, tried) ? undefined : await lease(protocol, tried);
      if (held) {
        releases.push(held);
        if (isMovable) moves.set(port, tried);
        break;
      }
      if (performance.now() > deadline) {
        await release();
        return `${protocol.toUpperCase()} port ${tried} is not free`;
      }
      await sleep(retryMilliseconds);
    }
  }
  return { moves, release };
}

export async function lease(
  protocol: Port["protocol"],
  port: number,
): Promise<Release | undefined> {
  const release = await open(protocol === "udp" ? "tcp" : "udp", port);
  const endProbe = release && (await open(protocol, port));
  await (endProbe ?? release)?.();
  return endProbe && release;
}

async function open(protocol: Port["protocol"], port: number): Promise<Release | undefined> {
  const socket = protocol === "udp" ? createSocket("udp4") : createServer((it) => it.destroy());
  const opened = once(socket, "listening");
  if ("bind" in socket) socket.bind(port, loopback);
  else socket.listen(port, loopback);
  const release = () => new Promise((done) => socket.close(() => done(undefined)));
  return opened.then(
    () => release,
    () => release().then(() => undefined),
  );
}
