/** Runs a case for real, in a folder of its own, with its peers on loopback. */
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { whyVirtual, type Case, type Expected } from "../../suite/case.js";
import type { Observed } from "../../suite/implementation.js";
import { moved, restored, type Moves } from "../../suite/ports.js";
import { bytesOf, payloadOf, peersOf, type Payload } from "../../world/script.js";
import { runChild, type Child, type ChildOptions, type Running } from "./child.js";
import { withPlainSuffix } from "../io/files.js";
import { openPeer, type LoopbackPeer } from "./loopback-peers.js";
import { Player } from "./player.js";
import { leasePorts } from "./port-leases.js";
import { inScratch, writeFile, type RunSettings } from "./scratch.js";

type Options = RunSettings & Pick<ChildOptions, "env" | "help" | "hasPipes">;
type Start = (args?: readonly string[], onStart?: ChildOptions["onStart"]) => Promise<Child>;
export type Ran = Observed & { readonly seconds: number };

/** The folder holds a copy of the program, whose path `commandFor` gets, and the case's files. */
export async function runCase(
  given: Case,
  commandFor: (program: string) => readonly string[],
  options: Options,
): Promise<Ran> {
  const { source, expected } = given;
  const { stdin, files = {}, peers, script, running } = expected;
  const virtual = whyVirtual(expected);
  if (virtual) return skipped(virtual);
  const leases = await leasePorts(given, options.timeoutSeconds * options.jobs);
  if (typeof leases === "string") return skipped(leases);

  const { moves, release } = leases;
  return inScratch(async (cwd) => {
    const program = join(cwd, basename(withPlainSuffix(source.name)));
    writeFile(program, source.text);
    for (const [path, text] of Object.entries(files)) writeFile(join(cwd, path), text);
    const start: Start = (args = [], onStart) =>
      runChild([...commandFor(program), ...args], { ...options, cwd, stdin, onStart });
    const child = await ((peers ?? script ?? running)
      ? converse(moved(expected, moves), start, (it) => hasWrittenAll(it, expected, cwd, moves))
      : start(expected.args));
    const [stdout, stderr] = [restored(child.stdout, moves), restored(child.stderr, moves)];
    const written = expected.written && writtenIn(cwd, expected, moves);
    return { ...child, stdout, stderr, ...(written && { written }) };
  }).finally(release);
}

function skipped(why: string): Ran {
  return { kind: "skipped", reason: `it cannot be played for real: ${why}`, seconds: 0 };
}

async function converse(
  expected: Expected,
  start: Start,
  isDone: (program: Running) => boolean,
): Promise<Child> {
  const peers = new Map<string, LoopbackPeer>();
  async function attend(program: Running): Promise<string | undefined> {
    const player = new Player(expected.script ?? [], peers, program);
    let fault = await player.play();
    if (!fault) await player.until(() => expected.running === true && isDone(program));
    fault ??= await player.surplus();
    program.stop();
    return fault;
  }
  try {
    for (const [name, peer] of peersOf(expected)) peers.set(name, await openPeer(peer));
    let attended: Promise<string | undefined> | undefined;
    const child = await start(expected.args, (program) => (attended = attend(program)));
    return { ...child, departure: await attended };
  } finally {
    for (const peer of peers.values()) peer.close();
  }
}

/** A server is stopped once it has written as much as its case expects, right or wrong. */
function hasWrittenAll(program: Running, expected: Expected, cwd: string, moves: Moves): boolean {
  const { output, lines, allowed, stderr = "", written = {} } = expected;
  const parts = output?.flatMap((part) => {
    return typeof part === "string" ? part : part.lanes.flatMap((lane) => lane.items);
  });
  const stdout = parts?.join("") ?? lines?.join("\n") ?? expected.stdout ?? allowed?.at(0) ?? "";
  const files = new Map(Object.entries(writtenIn(cwd, expected, moves)));
  const isWhole = ([path, data]: [string, Payload]) => {
    const found = files.get(path);
    return found !== undefined && bytesOf(found).length >= bytesOf(data).length;
  };
  return (
    restored(program.stdout(), moves).length >= stdout.length &&
    restored(program.stderr(), moves).length >= stderr.length &&
    Object.entries(written).every(isWhole)
  );
}

/** Of a file that is this much longer than it should be, the rest cannot matter. */
const mostSurplusBytes = 1_000_000;

function writtenIn(cwd: string, { written = {} }: Expected, moves: Moves): Record<string, Payload> {
  const found = Object.entries(written).flatMap(([path, wanted]) => {
    try {
      const data = payloadOf(startOf(join(cwd, path), bytesOf(wanted).length + mostSurplusBytes));
      return [[path, typeof data === "string" ? restored(data, moves) : data] as const];
    } catch {
      // The judge reports a file that is missing.
      return [];
    }
  });
  return Object.fromEntries(found);
}

/** A pipe or a device has the size 0, and is not opened, since it might never answer. */
function startOf(path: string, most: number): Uint8Array {
  const bytes = Buffer.alloc(Math.min(statSync(path).size, most));
  if (bytes.length === 0) return bytes;
  const descriptor = openSync(path, "r");
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
