/** The functions that a page's rules may call beside the operator's own. See spec/flows.md. */
import type { Aggregator, Host, HostFunction, HostGenerator } from "../../datalog/host.js";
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
  private readonly counts = new TupleMap<{ next: bigint }>();
  private total = 0n;
  private state: Cell | undefined;
  private initial: Value | undefined;
  /** Each is made when first read, since a simulation makes a host for each node and schedule. */
  private readonly tables: { -readonly [name in keyof Host]: Host[name] } = {};

  constructor(
    private readonly operator: Operator,
    private readonly given: ReadonlyMap<string, Callable>,
    private readonly surroundings: Surroundings,
  ) {
    this.initialize();
    if (operator.facts.idempotent) requireIdempotentStart(given);
  }

  get functions(): ReadonlyMap<string, HostFunction> {
    return (this.tables.functions ??= new Map([...Object.entries(this.builtins()), ...this.own]));
  }

  get generators(): ReadonlyMap<string, HostGenerator> {
    return (this.tables.generators ??= new Map(Object.entries(generators(this.surroundings))));
  }

  get lattices(): Host["lattices"] {
    return (this.tables.lattices ??= new Map(
      [...this.own].map(([name, merge]) => [name, latticeOf(merge)]),
    ));
  }

  get aggregators(): ReadonlyMap<string, Aggregator> {
    const accumulators = Object.entries(this.operator.facts.accumulators ?? {});
    return (this.tables.aggregators ??= new Map(
      accumulators.map(([name, it]) => [name, aggregatorOf(it, this.own)]),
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
    this.counts.clear();
    if (this.operator.persistence[0] === "tick") this.restart();
  }

  endIteration(): void {
    this.counts.clear();
  }

  forget(): void {
    this.total = 0n;
    this.restart();
  }

  private restart(): void {
    this.state = undefined;
    this.initialize();
  }

  private get own(): ReadonlyMap<string, Callable> {
    return this.initializesAhead
      ? new Map(this.given).set("init", () => this.initial ?? unit)
      : this.given;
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
      count: (...key) => this.counts.ensure(key, () => ({ next: 0n })).next++,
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
  const [anyOrder, inOrder] = [false, true].map((keeps) => new FutureQueue(surroundings, keeps));
  return {
    // An iterator's adapters may print as each item is drawn.
    *each(items) {
      const iterator = iterate(items)[Symbol.iterator]();
      const draw = () => inLane(() => iterator.next());
      for (let next = draw(); !next.done; next = draw()) yield next.value;
    },
    sorted: (list) =>
      sorted((list as Compound).args as Compound[], (tied) => shuffled(tied, orderOfTies)),
    shuffled: (list) => shuffled((list as Compound).args),
    ready: (stream) => inputs.ready(stream),
    finished: (list) => inputs.ready(anyOrder.with((list as Compound).args)),
    finished_in_order: (list) => inputs.ready(inOrder.with((list as Compound).args)),
    each_awaited: (stream) => eachAwaited(asStream(stream), surroundings),
    ready_ok: (stream) => inputs.readyUpToError(stream),
  };
}
