/** The ways to make a sketch larger. They keep it well typed; the caller checks all else. */
import { hasEarlyLoops } from "../../flow/dialects.js";
import type { Random } from "../random.js";
import { arityOf, type Entry } from "./catalogue.js";
import type { Mix } from "./mix.js";
import type { Palette } from "./palette.js";
import { sameOutlet } from "./sketch.js";
import type { FlowSketch, Item, Outlet, Scope, Step } from "./sketch.js";

const deepest = 3;

/** A sketch while a move is made on it. */
export class Draft {
  /** Where the move's steps stand, but for its sources. */
  private scope: Scope = [];
  /** Once there is a second flow, all moves are made on that. */
  private isInSecondFlow: boolean;

  constructor(
    private readonly random: Random,
    private readonly palette: Palette,
    private readonly mix: Mix,
    public sketch: FlowSketch,
  ) {
    this.isInSecondFlow = sketch.steps.some((step) => step.isInSecondFlow);
  }

  /** Has the first flow send to a channel, which a second flow reads. */
  relay(): void {
    const sender = this.add("for_each", [this.outlet([])]);
    this.isInSecondFlow = true;
    const receiver = this.add("source_stream", []);
    this.change(sender.step, { feeds: receiver.step });
    this.change(receiver.step, { channel: undefined });
  }

  /** Adds a step that reads what is there, or new sources, which it may have sorted. */
  extend(entry: Entry, inputsAre: { isSorted: boolean; isFresh: boolean }): void {
    const sorted = inputsAre.isSorted;
    // What `cross_singleton` leaves unread can only stay behind in a source that nothing else reads.
    const inputs = entry.page === "cross_singleton" && !sorted ? [this.source()] : [];
    while (inputs.length < arityOf(entry).inputs) {
      const isFresh =
        inputsAre.isFresh || (inputs.length > 0 && this.random.chance(entry.reader ? 90 : 45));
      const outlet = isFresh ? this.source() : this.outlet(inputs);
      const isSorted = sorted && this.palette.has("sort") && this.random.chance(75);
      inputs.push(isSorted ? this.add("sort", [outlet]) : outlet);
    }
    const { hasLoops } = this.palette;
    if (hasLoops && inputs.length > 0) this.scope = this.near(this.random.pick(inputs));
    if (entry.refers) this.refer(entry, entry.refers, inputs);
    else this.add(entry.name, inputs);
  }

  /** Adds a step that names a holder. Once several name it, they may get access groups. */
  private refer(entry: Entry, page: string, inputs: readonly Outlet[]): void {
    const { random, scope } = this;
    const holders = this.ownSteps.filter((step) => this.entryOf(step).page === page);
    const isOld = holders.length > 0 && random.chance(85);
    const holder = isOld ? { step: random.pick(holders).id, output: 0 } : this.holder(page);
    this.scope = scope;
    // A second user may come at once, since few flows would get one otherwise.
    if (!isOld && random.chance(40)) {
      const other = random.pick(this.palette.entries.filter(({ refers }) => refers === page));
      this.add(other.name, [...other.inputs.map(() => this.source()), holder]);
    }
    this.add(entry.name, [...inputs, holder]);
    const users = this.sketch.steps.filter(
      (step) => this.entryOf(step).refers && step.inputs.at(-1)?.step === holder.step,
    );
    if (!this.palette.allows("access_group")) return;
    const isContended = users.length > 1 && users.some((step) => this.entryOf(step).mutates);
    if (!isContended && users[0].group === undefined && random.chance(80)) return;
    const groups = random.shuffled([...users.keys()]);
    users.forEach(({ id }, i) => this.change(id, { group: groups[i] }));
  }

  private holder(page: string): Outlet {
    const { random } = this;
    const input = random.chance(50) ? this.source() : this.outlet([]);
    if (random.chance(40)) this.scope = this.scopeOf(input);
    return this.add(random.chance(50) ? page : `${page} undrained`, [input]);
  }

  /** Adds a cycle in a loop that iterates, which runs until the values have counted down. */
  iterate(): void {
    const { random } = this;
    const input = this.outlet([]);
    this.scope = this.scopeOf(input).slice(0, deepest - 1);
    const isEarly = hasEarlyLoops(this.palette.dialect);
    do this.scope = [...this.scope, this.loop()];
    while (this.scope.length < (isEarly ? 1 : 2));
    const union = this.add("union", [input, input]);
    const isLazy = !random.chance(80) && this.palette.has("defer_tick_lazy");
    const delay = isEarly ? "next_iteration" : isLazy ? "defer_tick_lazy" : "defer_tick";
    const way = [...this.palette.brakes[0], delay];
    this.change(union.step, { inputs: [input, this.through(way, union)] });
    this.add(this.palette.has("identity") ? "identity" : "for_each", [union]);
  }

  private through(recipes: readonly string[], start: Outlet): Outlet {
    return recipes.reduce((outlet, recipe) => this.add(recipe, [outlet]), start);
  }

  /** Mostly the outlet's own loop, or else one step further in or out. */
  private near(outlet: Outlet): Scope {
    const { random } = this;
    const scope = this.scopeOf(outlet);
    const most = this.palette.allows("nested_loop") ? deepest : 1;
    if (scope.length < most && random.chance(scope.length === 0 ? 20 : 10)) {
      return [...scope, this.loop()];
    }
    return random.chance(25) ? scope.slice(0, -1) : scope;
  }

  /** The two flows share no loop. */
  private loop(): number {
    return this.random.between(0, 1) + (this.isInSecondFlow ? 2 : 0);
  }

  private get ownSteps(): Step[] {
    return this.sketch.steps.filter((step) => !!step.isInSecondFlow === this.isInSecondFlow);
  }

  private scopeOf({ step }: Outlet): Scope {
    return this.sketch.steps[step].scope ?? [];
  }

  source(): Outlet {
    const { sources } = this.palette;
    // In an async program each item of a channel is one more choice for the oracle.
    const usual = this.random.chance(this.mix.isAsync ? 50 : 75) ? "source_stream" : "source_iter";
    return this.add(sources.includes(usual) ? usual : this.random.pick(sources), []);
  }

  /** Feeds what comes of an outlet back into it. */
  closeCycle(): void {
    const { random, palette } = this;
    const head = random.pick(this.outlets());
    const readers = this.sketch.steps;
    const tail = random.pick(this.outlets().filter((outlet) => this.follows(outlet, head)));
    this.scope = this.scopeOf(head);
    const union = this.add("union", [head, head]);
    const redirected = (outlet: Outlet) => (sameOutlet(outlet, head) ? union : outlet);
    for (const { id, inputs } of readers) this.change(id, { inputs: inputs.map(redirected) });

    const brake = random.pick(palette.brakes);
    const isDelayed = !palette.hasInstantCycles || (palette.has("defer_tick") && random.chance(40));
    const back = this.through(isDelayed ? [...brake, "defer_tick"] : brake, redirected(tail));
    this.change(union.step, { inputs: [head, back] });
    this.add("for_each", [redirected(tail)]);
  }

  private add(recipe: string, inputs: readonly Outlet[]): Outlet {
    const { random, sketch, mix } = this;
    const { spellings, needs, inputs: ports } = this.entryOf({ recipe });
    const id = sketch.steps.length;
    const items = needs === "items" ? this.items() : [];
    const isInLoop = this.scope.length > 0 && ports.length > 0;
    const window = () => random.pick(this.palette.windows);
    const place = isInLoop && { scope: this.scope, windows: ports.map(window) };
    const channel = recipe === "source_stream" && {
      channel: random.pick(mix.channels),
      closes: random.chance(mix.closing),
    };
    const flow = this.isInSecondFlow && { isInSecondFlow: true };
    const lifetimes = this.spelling(spellings);
    const step = { id, recipe, lifetimes, inputs, items, ...place, ...channel, ...flow };
    // Rounds after the first that are idle so far tend to stay so.
    const rounds = sketch.rounds.map((round, i) => {
      const isFirst = i === 0 || sketch.rounds.every(({ sends }) => sends.length === 0);
      const sends =
        needs === "channel" && random.chance(isFirst || round.sends.length > 0 ? 70 : 25);
      return sends
        ? { ...round, sends: [...round.sends, { step: id, items: this.items() }] }
        : round;
    });
    this.sketch = { ...sketch, steps: [...sketch.steps, step], rounds };
    return { step: id, output: 0 };
  }

  /** `'tick` has more spellings than `'static`, and fewer ways to go wrong. */
  private spelling(spellings: Entry["spellings"]): readonly string[] {
    const lasting = spellings.filter((lifetimes) => lifetimes.includes("static"));
    return this.random.pick(lasting.length > 0 && this.random.chance(25) ? lasting : spellings);
  }

  /** Some are those of another batch, and some come twice. */
  private items(): Item[] {
    const { random, mix, sketch } = this;
    const batches = [...sketch.steps, ...sketch.rounds.flatMap(({ sends }) => sends)];
    const earlier = batches.flatMap(({ items }) => items);
    const items = random.several(1, mix.mostItems, (): Item => {
      if (earlier.length > 0 && random.chance(25)) return random.pick(earlier);
      return [random.pick(mix.keys), random.pick(mix.values)];
    });
    return random.chance(40) ? [...items, random.pick(items)] : items;
  }

  private change(id: number, changes: Partial<Step>): void {
    const steps = this.sketch.steps.map((step) =>
      step.id === id ? { ...step, ...changes } : step,
    );
    this.sketch = { ...this.sketch, steps };
  }

  /** Mostly the end of a pipeline. Any other outlet gets a `tee`. */
  private outlet(taken: readonly Outlet[]): Outlet {
    const read = [...taken, ...this.sketch.steps.flatMap(({ inputs }) => inputs)];
    const ends = this.outlets().filter((outlet) => !read.some((it) => sameOutlet(it, outlet)));
    if (!this.palette.has("tee")) return ends.length > 0 ? this.random.pick(ends) : this.source();
    return this.random.pick(ends.length > 0 && this.random.chance(65) ? ends : this.outlets());
  }

  private outlets(): Outlet[] {
    return this.ownSteps.flatMap((step) =>
      Array.from({ length: arityOf(this.entryOf(step)).outputs }, (_, output) => {
        return { step: step.id, output };
      }),
    );
  }

  private follows(outlet: Outlet, head: Outlet): boolean {
    const upstream = new Set([outlet]);
    for (const { step } of upstream)
      this.sketch.steps[step].inputs.forEach((it) => upstream.add(it));
    return [...upstream].some((it) => sameOutlet(it, head));
  }

  private entryOf({ recipe }: Pick<Step, "recipe">): Entry {
    return this.palette.entry(recipe);
  }
}
