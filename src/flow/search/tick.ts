/** The state of one tick of a planned run, and all the steps that need no choice. */
import { placeOf } from "../../base/source.js";
import type { Value } from "../../rust/runtime/value.js";
import { awaitedBy } from "../graph/access.js";
import type { FlowGraph } from "../graph/graph.js";
import { isFollowed, useOf } from "../graph/order.js";
import type { Emission } from "../machine/station.js";
import { unopposed } from "./erasures.js";
import type { Course } from "./folds.js";
import type { Guide, Speaker } from "./guide.js";
import type { Item, Line } from "./items.js";
import { Lines } from "./lines.js";
import { Monitor } from "./monitor.js";
import { isLoud, type HeldStep } from "./outbox.js";
import { Pairing } from "./pairs.js";
import type { Plan } from "./plan.js";
import { inputOf, Post, type ChosenInput, type Input, type TickSetting } from "./post.js";

export class Tick {
  readonly graph: FlowGraph;
  readonly plan: Plan;
  readonly guide: Guide;
  readonly posts: readonly Post[];
  /** The order in which operators that share state have stepped. */
  readonly races: number[] = [];
  private readonly inputs: Input[] = [];
  private readonly lines: Lines;
  private readonly monitor: Monitor;
  private unfinished: Plan["components"];
  private hasChanged = false;

  constructor(readonly setting: TickSetting) {
    const { lessons, plan, guide, run, stations } = setting;
    [this.graph, this.plan, this.guide] = [lessons.graph, plan, guide];
    this.unfinished = plan.components.filter(([id]) => this.isInPass(id));
    const send = (id: number, channel: object, value: Value) =>
      this.lines.send(this.posts[id], channel, value);
    this.monitor = new Monitor(
      lessons,
      plan,
      guide,
      run.trace,
      guide.lead?.isLoose ? send : undefined,
    );
    for (const edge of this.graph.edges)
      this.inputs[edge.id] = inputOf(edge, setting, this.monitor);
    this.lines = new Lines(setting);
    this.posts = stations.map((station, id) => {
      const inputs = this.graph.inputs[id].map((edge) => this.inputs[edge.id]);
      const { pace, upstream } = plan.nodes[id];
      const isPaired = inputs.some(
        ({ edge, offer }) => offer && useOf(this.graph, edge) === "paired",
      );
      const isSimple = pace === "free" && !upstream.has(id) && !lessons.habits.remembers.has(id);
      const { operator } = this.graph.nodes[id];
      const isLasting = this.isInPass(id) && !operator.lifespans.some(Boolean);
      const pairing =
        isPaired && isSimple && isLasting ? Pairing.resumed(station, operator) : undefined;
      const post = new Post(id, plan.nodes[id], station, inputs, pairing);
      post.hasFinished = !this.isInPass(id);
      return post;
    });
    for (const item of setting.pass?.items ?? []) this.send({ ...item, tick: setting.serial });
  }

  /** The items that wait for an operator of a later pass. */
  get leftOver(): Item[] {
    const later = this.posts.filter(({ id }) => !this.isInPass(id));
    return later.flatMap(({ inputs }) => inputs.flatMap(({ waiting }) => [...waiting]));
  }

  isInPass(id: number): boolean {
    return this.setting.pass?.nodes.has(id) ?? true;
  }

  get isOver(): boolean {
    return this.unfinished.every((ids) => this.areOver(ids));
  }

  speakerOf({ id }: Post): Speaker {
    const { operator, span } = this.graph.nodes[id];
    return {
      ...this.setting.timeIn(this.graph.nodes[id].loop),
      operator: operator.name,
      place: placeOf(span),
    };
  }

  /** An operator that reads another's state with `#` does nothing until it is its turn. */
  hasStarted({ id }: Post): boolean {
    if (!this.isInPass(id)) return false;
    return awaitedBy(this.graph.nodes[id]).every(({ node }) => this.posts[node].hasFinished);
  }

  /** Whether no more items can come to the edge. */
  isComplete({ edge }: Input): boolean {
    return this.posts[edge.from.node].hasFinished;
  }

  mayTake(post: Post, input: Input): boolean {
    return input.waiting.size > 0 && post.station.mayTakeFrom(input.edge, this.isComplete(input));
  }

  /** An item that would only wait for its partner can as well be chosen when that has been. */
  isPremature({ pairing, inputs }: Post, input: Input): boolean {
    const other = inputs.find((it) => it !== input);
    if (!pairing || !other || this.isSpent(other)) return false;
    if (pairing.isAhead(input.edge)) return true;
    return !pairing.isAhead(other.edge) && other.offer !== undefined && input === inputs[1];
  }

  /** Takes every step that needs no choice. */
  settle(): void {
    do {
      this.hasChanged = false;
      for (const component of this.unfinished) {
        for (const id of component) this.advance(this.posts[id]);
        this.finishIfQuiet(component);
      }
      if (this.hasChanged) this.unfinished = this.unfinished.filter((ids) => !this.areOver(ids));
    } while (this.hasChanged);
  }

  /** Takes an item that was chosen. */
  choose(post: Post, input: ChosenInput, item: Item): void {
    this.guide.lead?.sightings?.note(item, this.setting.serial);
    this.guide.lead?.script?.strike(item);
    input.offer.remove(item);
    this.perform(post, item);
  }

  /** Takes all the items that go into one accumulator. */
  follow(post: Post, input: ChosenInput, { items, standIns }: Course): void {
    if (!standIns) return items.forEach((item) => this.choose(post, input, item));
    const { operator, place } = this.speakerOf(post);
    this.guide.lead?.suppose(
      `\`${operator}\` at ${place} can give the result that this output needs`,
    );
    for (const item of items) input.offer.remove(item);
    for (const item of standIns) this.perform(post, item);
  }

  /** One step of a stepped operator, or all that any other does with an item. */
  perform(post: Post, item?: Item): void {
    const { lead } = this.guide;
    const { pace, isLoud } = post.plan;
    if (lead && isLoud) lead.speaker = this.speakerOf(post);
    const step = this.run(post, item, pace !== "stepped");
    if (lead && isLoud) lead.speaker = this.setting.timeIn(this.setting.pass?.block);
    this.deliver(post, step);
  }

  /** Lets the rest of the flow, and the world, see a step that was held. */
  reveal(post: Post, step: HeldStep): void {
    post.outbox.remove(step);
    const matters = step.text !== "" || (post.plan.isSeen && step.emissions.length > 0);
    if (step.item && matters) {
      const text = post.plan.isAwaited ? undefined : step.text;
      this.guide.lead?.sightings?.note(step.item, this.setting.serial, text);
    }
    if (step.text !== "") this.setting.run.trace.print("stdout", step.text);
    this.deliver(post, step);
  }

  cut(post: Post): void {
    post.station.cut();
    post.outbox.clear();
    post.isDoomed = false;
  }

  /** Whether it is a choice when a held step is seen, though it prints nothing. */
  ordersItems(post: Post, { emissions }: HeldStep): boolean {
    const isOpen = post.inputs.some(({ edge }) => this.plan.open.has(edge));
    return isOpen && post.plan.isSeen && emissions.length > 0;
  }

  private advance(post: Post): void {
    if (!this.hasStarted(post)) return;
    this.work(post);
    for (const input of post.inputs) {
      if (post.plan.pace !== "stepped" || !post.station.isBusy) this.takeAll(post, input);
      if (post.station.ignores(input.edge)) this.discard(input);
      if (input.waiting.size > 0 || !this.isComplete(input)) continue;
      post.station.end(input.edge);
      this.work(post);
    }
    if (post.outbox.size > post.outbox.loudCount) this.revealSilent(post);
  }

  private work(post: Post): void {
    if (post.plan.pace === "stepped") return;
    while (!post.isDoomed && post.station.isBusy) this.proceed(post, undefined);
  }

  private takeAll(post: Post, input: Input): void {
    while (!post.isDoomed && this.mayTake(post, input) && !post.station.ignores(input.edge)) {
      if (input.offer) {
        const item = this.foregone(post, input);
        if (!item) return;
        const isMoot = useOf(this.graph, input.edge) === "erased" || this.isLeftOver(post, input);
        if (!input.fold && !isMoot) this.guide.lead?.sightings?.note(item, this.setting.serial);
        input.offer.remove(item);
        this.proceed(post, item);
        input.fold?.noteTaken(item);
      } else {
        this.proceed(post, input.waiting.shift());
      }
      this.work(post);
    }
  }

  /** An item on a chosen edge that may as well be taken now. */
  private foregone(post: Post, input: ChosenInput): Item | undefined {
    const { offer, fold } = input;
    const isStepped = post.plan.pace === "stepped";
    if (isStepped && post.plan.isLoud) return undefined;
    const scripted = this.guide.lead?.script?.next(post, offer, this.setting.serial);
    if (scripted || isStepped) return scripted;
    const hasFirst = useOf(this.graph, input.edge) === "first" && offer.arrivals > offer.size;
    if (post.station.hasEnough || hasFirst || this.isLeftOver(post, input))
      return offer.heads().next().value;
    if (!this.isComplete(input)) return undefined;
    const isAlone = post.inputs.every((it) => it === input || this.isSpent(it));
    if (offer.width === 1 && isAlone) return offer.heads().next().value;
    const remembers = this.setting.lessons.habits.remembers.has(post.id);
    if (useOf(this.graph, input.edge) === "erased" && !remembers) return unopposed(offer);
    if (!fold) return undefined;
    for (const head of offer.heads()) if (fold.groupOf(head).commutes) return head;
    return undefined;
  }

  /** Whether the input's items will find no partner, and be forgotten. */
  private isLeftOver({ pairing, inputs }: Post, input: Input): boolean {
    if (!pairing || pairing.lasts(input.edge)) return false;
    return inputs.every((it) => it === input || (this.isSpent(it) && !pairing.isAhead(it.edge)));
  }

  private proceed(post: Post, item: Item | undefined): void {
    this.hasChanged = true;
    if (post.plan.pace !== "held") return this.deliver(post, this.run(post, item, true));
    const isOpen = item !== undefined && this.plan.open.has(item.edge);
    const step = this.run(post, item, isOpen, isOpen ? item.line : this.lines.own[post.id]);
    post.isDoomed = step.ending !== undefined && !isOpen;
    if (isLoud(step) || step.emissions.length > 0) post.outbox.push(step);
  }

  private run(post: Post, item: Item | undefined, toTheEnd: boolean, line?: Line): HeldStep {
    const { id, station, plan } = post;
    const { picks } = this.guide;
    const before = picks.length;
    if (item) {
      this.monitor.noteTake(id);
      post.taken.push(item);
      if (this.plan.chosen.has(item.edge)) this.guide.lead?.sightings?.noteChosen(item);
      post.pairing?.noteTaken(item);
      post.steps = 0;
    }
    post.steps++;
    if (plan.rivals) this.races.push(id);
    let emissions: Emission<Item>[] = [];
    const { text, ending } = this.monitor.run(id, () => {
      const isTraced = plan.lining === "passed" || plan.settles;
      const cause = isTraced && item && isFollowed(this.graph, item.edge) ? item : undefined;
      if (item) station.take(item.edge, item.value, cause);
      emissions = station.step();
      while (toTheEnd && station.isBusy) for (const more of station.step()) emissions.push(more);
    });
    for (let i = before; i < picks.length; i++) post.picks.push(picks[i]);
    return { item, line, text, emissions, ending, age: 0 };
  }

  private deliver(post: Post, { emissions, ending }: HeldStep): void {
    if (ending) {
      if (this.guide.lead) this.guide.lead.hasEnded = true;
      throw ending;
    }
    for (const { edge, value, cause } of emissions) {
      const line = this.lines.lineOf(post, cause);
      this.send({ edge, value, line, parent: cause, tick: this.setting.serial });
    }
  }

  private send(item: Item): void {
    const { id, to } = item.edge;
    this.inputs[id].waiting.push(item);
    if (this.posts[to.node].plan.settles && this.isInPass(to.node))
      this.guide.lead?.sightings?.arrive(item);
  }

  private revealSilent(post: Post): void {
    const isForegone = (step: HeldStep) => !isLoud(step) && !this.ordersItems(post, step);
    for (;;) {
      const { outbox } = post;
      const step = outbox.lineHeads().find(isForegone) ?? outbox.silentLoose.findLast(isForegone);
      if (!step) return;
      this.hasChanged = true;
      this.reveal(post, step);
    }
  }

  private discard(input: Input): void {
    if (input.offer) input.offer.clear();
    else while (input.waiting.shift());
  }

  /** A cycle's edges end together, when all that feeds it has finished and it has nothing to do. */
  private finishIfQuiet(component: readonly number[]): void {
    const first = this.posts[component[0]];
    if (first.hasFinished || first.outbox.size > 0) return;
    const posts = component.map((id) => this.posts[id]);
    const isFed = (input: Input) =>
      this.isComplete(input) || component.includes(input.edge.from.node);
    const isQuiet = (post: Post) =>
      this.hasStarted(post) &&
      !post.station.isBusy &&
      post.outbox.size === 0 &&
      (this.isDelay(post) || post.inputs.every((it) => isFed(it) && it.waiting.size === 0));
    if (!posts.every(isQuiet)) return;
    for (const post of posts.filter((it) => !this.isDelay(it))) {
      for (const { edge } of post.inputs) post.station.end(edge);
      this.work(post);
    }
    if (!posts.every(isQuiet)) return;
    for (const post of posts) post.hasFinished = this.hasChanged = true;
  }

  /** What a delay takes comes out in the next tick, so it has finished before it takes anything. */
  private isDelay({ id }: Post): boolean {
    return this.graph.nodes[id].operator.facts.delays === true;
  }

  private areOver(ids: readonly number[]): boolean {
    return ids.every((id) => this.posts[id].hasFinished && this.isDrained(this.posts[id]));
  }

  private isDrained({ inputs, station, outbox }: Post): boolean {
    return inputs.every((input) => this.isSpent(input)) && !station.isBusy && outbox.size === 0;
  }

  private isSpent(input: Input): boolean {
    return input.waiting.size === 0 && this.isComplete(input);
  }
}
