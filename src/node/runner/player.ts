/** Plays a script against a running program, and says where the program departs from it. */
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { bytesOf, isAnswer, payloadOf, type Step } from "../../world/script.js";
import type { Running } from "./child.js";
import type { LoopbackPeer } from "./loopback-peers.js";

const pollMilliseconds = 5;
/** How long to listen for something that should not come. */
const silenceMilliseconds = 100;

const shown = (bytes: Uint8Array) => JSON.stringify(payloadOf(bytes.subarray(0, 200)));

export class Player {
  constructor(
    private readonly script: readonly Step[],
    private readonly peers: ReadonlyMap<string | undefined, LoopbackPeer>,
    private readonly program: Running,
  ) {}

  /** Gives the first fault. */
  async play(): Promise<string | undefined> {
    const { script, program } = this;
    const lastStdin = script.findLastIndex((step) => step.stdin !== undefined);
    if (lastStdin < 0) program.stdin.end();
    let awaited: Step[] = [];
    for (const [index, step] of script.entries()) {
      if (isAnswer(step)) {
        awaited.push(step);
        continue;
      }
      const fault = (await this.hear(awaited)) ?? (await this.take(step, index));
      if (fault) return fault;
      awaited = [];
      if (index === lastStdin) program.stdin.end();
    }
    return this.hear(awaited);
  }

  /** Waits a little, and then names anything that a peer got beyond the script. */
  async surplus(): Promise<string | undefined> {
    await sleep(silenceMilliseconds);
    await nextTurn();
    const [name, peer] = [...this.peers].find(([, { heard }]) => heard.length > 0) ?? [];
    return peer && `\`${name}\` also received ${shown(peer.heard[0])}`;
  }

  /** Gives false if the program ends first. Its time limit ends it at the latest. */
  async until(holds: () => boolean | Promise<boolean>): Promise<boolean> {
    while (!this.program.hasEnded()) {
      if (await holds()) return true;
      await sleep(pollMilliseconds);
    }
    return false;
  }

  private async take(step: Step, index: number): Promise<string | undefined> {
    if (step.stdin !== undefined) this.program.stdin.write(step.stdin);
    const peer = this.peers.get(step.peer);
    if (!peer || (await this.until(() => peer.take(step)))) return undefined;
    // A program may exit before its script is over.
    if (!this.program.wasStopped()) return undefined;
    return `\`${step.peer}\` could not reach it for step ${index + 1} of the script`;
  }

  private async hear(answers: readonly Step[]): Promise<string | undefined> {
    const missing = new Set(answers);
    let fault: string | undefined;
    const isSettled = () => {
      for (const [name, peer] of this.peers) fault ??= strikeOff(name, peer, missing);
      return fault !== undefined || missing.size === 0;
    };
    if (!(await this.until(isSettled)) && missing.size > 0) {
      await sleep(silenceMilliseconds);
      await nextTurn();
      isSettled();
    }
    const [first] = missing;
    if (fault || !first) return fault;
    const what = first.receive === undefined ? "its end" : shown(bytesOf(first.receive));
    return `\`${first.peer}\` did not receive ${what}`;
  }
}

/** Removes from `missing` what the peer has heard, and names anything else that it has. */
function strikeOff(name: string | undefined, peer: LoopbackPeer, missing: Set<Step>) {
  const { heard } = peer;
  const owed = () => [...missing].filter((step) => step.peer === name);
  const wrong = (got: Uint8Array, { receive }: Step) => {
    const wanted = receive === undefined ? "the end" : shown(bytesOf(receive));
    return `\`${name}\` received ${shown(got)}, not ${wanted}`;
  };
  // Datagrams may come in any order.
  while (peer.protocol === "udp" && heard.length > 0 && owed().length > 0) {
    const step = owed().find(({ receive = "" }) => heard[0].equals(bytesOf(receive)));
    if (!step) return wrong(heard[0], owed()[0]);
    missing.delete(step);
    heard.shift();
  }
  for (const step of peer.protocol === "tcp" ? owed() : []) {
    const [got, wanted] = [Buffer.concat(heard), bytesOf(step.receive ?? "")];
    const start = step.closed ? got : got.subarray(0, wanted.length);
    if (!start.equals(wanted.subarray(0, start.length))) return wrong(got, step);
    if (step.closed ? !peer.hasEnded() : got.length < wanted.length) break;
    missing.delete(step);
    heard.length = 0;
    if (got.length > wanted.length) heard.push(got.subarray(wanted.length));
  }
  return undefined;
}
