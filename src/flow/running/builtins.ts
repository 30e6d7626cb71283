/** The functions that a page's rules may call beside the operator's own. See spec/flows.md. */
import { once } from "../../base/once.js";
import type { Aggregator, Host, HostFunction, HostGenerator } from "../../datalog/host.js";
import type { Lattice, Named } from "../../datalog/host.js";
import { Compound } from "../../datalog/term.js";
import { TupleMap } from "../../datalog/tuple-map.js";
import { iterate } from "../../rust/runtime/iterate.js";
import { panic, Sequence, unit, type Callable, type Value } from "../../rust/runtime/value.js";
import { none, some } from "../../rust-lib/std/option.js";
import type { Duration } from "../../rust-lib/std/time.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { asStream } from "../../rust-lib/tasks/stream.js";
import type { Choices } from "../../world/choices.js";
import type { Operator } from "../operators.js";
import { LengthOnly } from "../search/lent.js";
import { aggregatorOf, Cell, latticeOf, requireIdempotentStart, type Singleton } from "./cells.js";
import { awaited, eachAwaited, FutureQueue, report, type Holder } from "./futures.js";
import type { Inputs } from "./inputs.js";
import type { Outputs } from "./outputs.js";
import { orderOfTies, sorted } from "./sorting.js";

export interface Surroundings extends Holder {
  readonly choices: Choices;
  /** If not, there is no need to choose an order for what the node emits. */
  readonly isOrderSeen: () => boolean;
  readonly singleton: Singleton;
  /** The built-ins of spec/early-loops.md, for a node in such a loop. */
  readonly ofLoop?: Record<string, HostFunction>;
  readonly inputs: Inputs;
  readonly outputs: Outputs;
}

/** What a host carries from one tick into the next. */
export interface HostState {
  readonly total: bigint;
  readonly state: Cell | undefined;
  readonly initial: Value | undefined;
}

/** What one node lends to its rules, with the little state that they cannot hold themselves. */
export class NodeHost implements Host {
  /** A search that has not chosen the order of a `Vec` which the node shares must hear of its use. */
  onOrderRead: (() => never) | undefined;
  private counts: TupleMap<{ next: bigint }> | undefined;
  private total = 0n;
  private state: Cell | undefined;
  private initial: Value | undefined;
  private readonly own: ReadonlyMap<string, Callable>;
  // A simulation makes a host for each node and schedule, so nothing is made until a rule asks.
  private builtinFunctions: Record<string, HostFunction | undefined> | undefined;
  private builtinGenerators: Record<string, HostGenerator | undefined> | undefined;
  private accumulators: Map<string, Aggregator> | undefined;

  readonly functions: Named<HostFunction> = {
    get: (name) => this.own.get(name) ?? (this.builtinFunctions ??= this.builtins())[name],
  };

  readonly generators: Named<HostGenerator> = {
    get: (name) => (this.builtinGenerators ??= generators(this.surroundings))[name],
  };

  readonly lattices: Named<Lattice> = {
    get: (name) => {
      const merge = this.own.get(name);
      return merge && latticeOf(merge);
    },
  };

  constructor(
    private readonly operator: Operator,
    private readonly given: ReadonlyMap<string, Callable>,
    private readonly surroundings: Surroundings,
  ) {
    this.own = this.initializesAhead
      ? new Map(given).set("init", () => this.initial ?? unit)
      : given;
    this.initialize();
    if (operator.facts.idempotent) requireIdempotentStart(given);
  }

  get aggregators(): ReadonlyMap<string, Aggregator> {
    return (this.accumulators ??= new Map(
      Object.entries(this.operator.facts.accumulators ?? {}).map(([name, it]) => [
        name,
        aggregatorOf(it, this.own),
      ]),
    ));
  }

  /** What `state()` holds, once it has been called. */
  get stateSoFar(): Value | undefined {
    return this.state?.get();
  }

  save(): HostState {
    return { total: this.total, state: this.state, initial: this.initial };
  }

  restore({ total, state, initial }: HostState): void {
    [this.total, this.state, this.initial] = [total, state, initial];
  }

  endTick(): void {
    this.counts?.clear();
    if (this.operator.persistence[0] === "tick") this.restart();
  }

  endIteration(): void {
    this.counts?.clear();
  }

  forget(): void {
    this.total = 0n;
    this.restart();
  }

  private restart(): void {
    this.state = undefined;
    this.initialize();
  }

  private get initializesAhead(): boolean {
    return this.operator.facts.evaluated?.init === "ahead";
  }

  private initialize(): void {
    if (this.initializesAhead) this.initial = this.given.get("init")?.();
  }

  private builtins(): Record<string, HostFunction> {
    const { surroundings } = this;
    const { singleton, inputs, outputs, run } = surroundings;
    return {
      ...surroundings.ofLoop,
      count: (...key) => (this.counts ??= new TupleMap()).ensure(key, () => ({ next: 0n })).next++,
      count_ever: () => this.total++,
      cell: (value) => new Cell(value),
      read: (cell) => (cell as Cell).get(),
      state: () => (this.state ??= new Cell(this.initial ?? unit)),
      share: (value) => {
        const { onOrderRead } = this;
        const isWatched = onOrderRead && value instanceof Sequence;
        singleton.shared = isWatched ? new LengthOnly(value.size, onOrderRead) : value;
        return unit;
      },
      signal: (stream) => inputs.poll(stream),
      send(sink, item) {
        outputs.send(sink, item);
        return unit;
      },
      in_runtime: () => schedulerOf(run).current("runtime") !== undefined,
      awaited: (future) => awaited(future, surroundings),
      report: (period, ...label) => {
        const task = report(
          () => `${(label as string[]).join("")}${this.total}`,
          (period as Duration).nanos,
          run,
        );
        outputs.keep(task);
        return unit;
      },
      vec: (list) => new Sequence((list as Compound).args),
      panic: (...texts) => panic((texts as string[]).join("")),
      Some: some,
      None: () => none,
    };
  }
}

function generators(surroundings: Surroundings): Record<string, HostGenerator> {
  const { choices, inputs, inLane, isOrderSeen } = surroundings;
  const shuffled = (items: readonly Value[], about = "the order of what an operator emits") =>
    isOrderSeen() ? choices.shuffled(items, about) : items;
  const [anyOrder, inOrder] = [false, true].map((keeps) =>
    once(() => new FutureQueue(surroundings, keeps)),
  );
  return {
    // An iterator's adapters may print as each item is drawn.
    each(items) {
      const iterator = iterate(items)[Symbol.iterator]();
      const draw = () => iterator.next();
      return { [Symbol.iterator]: () => ({ next: () => inLane(draw) }) };
    },
    sorted: (list) =>
      sorted((list as Compound).args as Compound[], (tied) => shuffled(tied, orderOfTies)),
    shuffled: (list) => shuffled((list as Compound).args),
    ready: (stream) => inputs.ready(stream),
    finished: (list) => inputs.ready(anyOrder().with((list as Compound).args)),
    finished_in_order: (list) => inputs.ready(inOrder().with((list as Compound).args)),
    each_awaited: (stream) => eachAwaited(asStream(stream), surroundings),
    ready_ok: (stream) => inputs.readyUpToError(stream),
  };
}
