/** Runs an operator's code, and learns from what it does whether the plan was right about it. */
import { Exit, Panic } from "../../base/errors.js";
import { birthday, watching, type Unsorted, type Watcher } from "../../rust/runtime/touch.js";
import type { Value } from "../../rust/runtime/value.js";
import type { Recorder } from "../../world/trace.js";
import type { OutputStream } from "../../world/world.js";
import type { Guide } from "./guide.js";
import { Relearn, type FlowLessons, type Habit } from "./lessons.js";
import type { Plan } from "./plan.js";

export interface Effects {
  /** What it printed, unless that went straight out. */
  readonly text: string;
  readonly ending: Error | undefined;
}

interface Users {
  readonly readers: number[];
  readonly writers: number[];
  readonly senders: number[];
}

const kinds = ["readers", "writers", "senders"] as const;

/** One tick's monitor. State that two operators use in different ticks is no race. */
export class Monitor implements Watcher {
  private readonly users = new Map<object, Users>();
  /** For each operator, when it took its latest item. State that is younger is that item's own. */
  private readonly since: number[];
  private readonly start = birthday();
  private node = 0;
  private text = "";
  private hasLearnt = false;

  constructor(
    private readonly lessons: FlowLessons,
    private readonly plan: Plan,
    private readonly guide: Guide,
    private readonly trace: Recorder,
    /** Takes charge of what is sent, in a loose run. */
    private readonly mail?: (id: number, channel: object, item: Value) => Unsorted,
  ) {
    this.since = plan.nodes.map(birthday);
  }

  noteTake(id: number): void {
    this.since[id] = birthday();
  }

  /** Throws `Relearn` if the code shows a habit that the plan did not allow for. */
  run(id: number, body: () => void, { isTrial = false } = {}): Effects {
    const { guide } = this;
    const { pace, isLoud } = this.plan.nodes[id];
    const picks = guide.picks.length;
    const holdsText = guide.lead !== undefined && !(pace === "stepped" && isLoud);
    let ending: Error | undefined;
    [this.node, this.text, guide.isInStep] = [id, "", true];
    try {
      if (holdsText) this.trace.diverted(this.hold, () => watching(this, body));
      else watching(this, body);
    } catch (error) {
      // A step that is cut short may still have shown why the plan is wrong.
      if (!(error instanceof Panic || error instanceof Exit))
        throw this.hasLearnt ? new Relearn() : error;
      ending = error;
    } finally {
      guide.isInStep = false;
    }
    if (this.text !== "") this.learn("prints");
    if (ending && !isTrial) this.learn("ends");
    if (guide.picks.length > picks) this.learn("picks");
    if (this.hasLearnt) throw new Relearn();
    return { text: this.text, ending };
  }

  touched(state: object, born: number, changes: boolean): void {
    const { node } = this;
    if (changes && born <= this.since[node]) {
      this.learn("remembers");
      if (born > this.start) this.learn("forgets");
    }
    this.use(state, changes ? "writers" : "readers");
  }

  sent(channel: object, item: Value): Unsorted | undefined {
    if (!this.mail) return undefined;
    this.learn("sends");
    this.use(channel, "senders");
    return this.mail(this.node, channel, item);
  }

  /** Two uses of one piece of state conflict, unless both only read or both only send. */
  private use(state: object, kind: keyof Users): void {
    const { node } = this;
    let users = this.users.get(state);
    if (!users) this.users.set(state, (users = { readers: [], writers: [], senders: [] }));
    if (users[kind].includes(node)) return;
    users[kind].push(node);
    const conflicting = kinds.filter((other) => other !== kind || kind === "writers");
    for (const other of conflicting.flatMap((it) => users[it])) {
      if (other === node || this.plan.nodes[node].finishedBefore.has(other)) continue;
      if (this.lessons.learnRivals(node, other)) this.hasLearnt = true;
    }
  }

  private learn(habit: Habit): void {
    if (this.lessons.learn(habit, this.node)) this.hasLearnt = true;
  }

  private readonly hold = (stream: OutputStream, text: string) => {
    if (stream === "stdout") this.text += text;
  };
}
