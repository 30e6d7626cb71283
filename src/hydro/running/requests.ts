/** All that a test's body can ask of its simulation, apart from what it asks of hooks. */
import type { Steps } from "../../rust/runtime/future.js";
import type { Value } from "../../rust/runtime/value.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import type { Run } from "../../world/run.js";
import type { Channel } from "../plan/plan.js";
import { pick } from "./gate.js";
import { observe, quiesce, receive, settle } from "./receiving.js";
import { systemOf, type System } from "./system.js";

export interface Request {
  readonly kind: keyof typeof immediate | keyof typeof awaited;
  readonly port?: Channel;
  readonly member?: number;
  readonly item?: Value;
}

type Answer = Value | undefined;
type AtPort = Required<Request>;

const immediate = {
  push: (system: System, { port, member, item }: AtPort) => void system.push(port, member, item),
  either: ({ choices }: System) => pick(2, choices) === 0,
  hasGoneQuiet: ({ hasGoneQuiet }: System) => hasGoneQuiet,
  hasLostAnything: ({ faults: { used } }: System) => used.losses + used.crashes > 0,
  /** The body is about to take all that an output gives, and will not look at the order. */
  whole: () => undefined,
  /** The body has taken some of an unordered output. Is more of it there already? */
  pause: (system: System, { port, member }: AtPort) => system.mailboxOf(port, member).isReady(),
};

const awaited = {
  pull: (system: System, { port, member }: AtPort) => receive(system, port, member),
  observe: (system: System, { port, member }: AtPort) => observe(system, port, member),
  settle,
  quiesce,
};

/** Is told of each request, and then of its answer. */
export interface Listener {
  asks(request: Request): void;
  hears(answer: Answer): void;
}

declare module "../../world/run.js" {
  interface Run {
    /** The reduced search has this while it runs a test's body. */
    bodyListener?: Listener;
  }
}

export function ask(run: Run, request: Request & { kind: keyof typeof immediate }): Answer {
  run.bodyListener?.asks(request);
  const answer = immediate[request.kind](systemOf(run), request as AtPort);
  run.bodyListener?.hears(answer);
  return answer;
}

export function* awaitAnswer(
  run: Run,
  request: Request & { kind: keyof typeof awaited },
): Steps<Answer> {
  const listener = run.bodyListener;
  listener?.asks(request);
  // A body that could tell how long an answer takes gives itself away if none comes at once.
  if (listener) yield schedulerOf(run).nextLull();
  const answer = yield* awaited[request.kind](systemOf(run), request as AtPort);
  listener?.hears(answer);
  return answer;
}

/** The answer for a body that does nothing else while it waits. */
export function answerTo(request: Request, system: System): Answer {
  const { kind } = request;
  if (kind in immediate)
    return immediate[kind as keyof typeof immediate](system, request as AtPort);
  const steps = awaited[kind as keyof typeof awaited](system, request as AtPort);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
