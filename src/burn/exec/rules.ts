/** Runs the rules of spec/burn-streams.md, as the producers of the streams that methods give. */
import { Engine } from "../../datalog/engine.js";
import type { HostFunction } from "../../datalog/host.js";
import { combine, instantiate } from "../../datalog/instance.js";
import type { Fact } from "../../datalog/relation.js";
import type { Program } from "../../datalog/syntax.js";
import type { Compound } from "../../datalog/term.js";
import compiled from "../../generated/stream-rules.js";
import type { Run } from "../../world/run.js";
import type { Methods, StreamMethod } from "./methods.js";
import { store, storedRelations, want } from "./storage.js";
import { Stream, type Producer } from "./stream.js";

type State = Pick<Fact, "relation" | "args">;

const functions = new Map<string, HostFunction>([
  ["new_stream", () => new Stream()],
  ["unlike", (a, b) => a !== b && !(a instanceof Stream)],
]);

export const streamRules = instantiate(combine(compiled as Program[]), {
  rename: (relation) => relation,
  host: { functions },
});

export class Rules implements Methods {
  private readonly engine: Engine;

  constructor(private readonly run: Run) {
    this.engine = new Engine(streamRules, { limits: run.limits, external: storedRelations });
  }

  call(method: StreamMethod, stream: Stream, argument?: Stream | bigint): Stream {
    const out = new Stream();
    const args = argument === undefined ? [out, stream] : [out, stream, argument];
    out.producer = new Method(this, { relation: method, args });
    return out;
  }

  /** Runs a tick on one fact, and stores what follows. Gives the first stream to wait for. */
  tick(state: State): Stream | undefined {
    this.run.step();
    this.engine.insert(state.relation, state.args);
    this.engine.runTick();
    let awaited: Stream | undefined;
    const facts = this.engine.takePending();
    // A tick may both end a stream and give it a new fact, so the endings come last.
    for (const fact of facts) {
      if (fact.relation === "wanted") awaited ??= want(fact.args);
      else if (fact.relation !== "closed") this.conclude(fact);
    }
    for (const fact of facts) if (fact.relation === "closed") this.conclude(fact);
    if (!awaited && facts.every((fact) => fact.relation === "wanted")) {
      throw new Error(`no rule applies to \`${state.relation}\``);
    }
    return awaited;
  }

  /** A fact that is not for storage is the new state of the stream that is its first argument. */
  private conclude(fact: State): void {
    if (store(fact.relation, fact.args)) return;
    const out = fact.args[0] as Stream;
    if (out.producer instanceof Method) out.producer.state = fact;
    else out.producer = new Method(this, fact);
  }
}

/** A method in progress, whose whole state is one fact. */
class Method implements Producer {
  isRunning = false;
  readonly height = 0;

  constructor(
    private readonly rules: Rules,
    public state: State,
  ) {}

  /** `replay` repeats for ever, and a method that counts to a known end will stop asking it to. */
  get pace(): Producer["pace"] {
    const { relation, args } = this.state;
    if (relation === "replay") return "repeats";
    if (relation === "consume" || relation === "skip" || relation === "get") return "counts";
    const isComparing = relation === "compare" && (args[1] as Compound).name !== "cut";
    const hasEnd = isComparing && args.some((it) => it instanceof Stream && !it.producer);
    return hasEnd ? "counts" : "follows";
  }

  advance(): Stream | undefined {
    return this.rules.tick(this.state);
  }
}
