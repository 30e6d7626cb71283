/** Says in which line each item goes that an operator emits, or sends on a channel, in one tick. */
import type { Unsorted } from "../../rust/runtime/touch.js";
import type { Value } from "../../rust/runtime/value.js";
import { isJunction } from "../graph/order.js";
import type { Lead } from "./guide.js";
import type { Item, Line } from "./items.js";
import { Mail } from "./mail.js";
import type { Post, TickSetting } from "./post.js";

export class Lines {
  /** By operator. */
  readonly own: readonly Line[];
  private readonly mail = new Map<object, Mail>();

  constructor(private readonly setting: TickSetting) {
    this.own = setting.stations.map((_, id) => this.newLine(id, `line ${id}`));
  }

  /** `cause` is the item that the emitted one was made from. */
  lineOf({ id, plan }: Post, cause: Item | undefined): Line | undefined {
    if (plan.lining !== "passed") return plan.lining === "own" ? this.own[id] : undefined;
    const { graph } = this.setting.lessons;
    const { line, edge } = cause as Item;
    const { delays } = graph.nodes[id].operator.facts;
    if (!line || !(delays || isJunction(graph, id))) return line;
    if (!line.onward.has(edge)) {
      line.onward.set(edge, this.newLine(delays ? id : line.origin, `${line.name} via ${edge.id}`));
    }
    return line.onward.get(edge);
  }

  /** What an operator sends keeps its order, unless the order of the operator's own items is open. */
  send({ id, inputs, taken }: Post, channel: object, value: Value): Unsorted {
    const { guide, run, plan, lessons, serial } = this.setting;
    const mail =
      this.mail.get(channel) ?? new Mail(guide.lead as Lead, run.choices, guide.lessons.names);
    this.mail.set(channel, mail);
    const isOpen =
      inputs.length > 1 || inputs.some(({ edge, offer }) => !offer && plan.open.has(edge));
    const parent = taken.at(-1);
    const edge = parent?.edge ?? lessons.graph.outputs[id][0];
    mail.send({ edge, value, line: isOpen ? undefined : this.own[id], parent, tick: serial });
    return mail;
  }

  private newLine(origin: number, name: string): Line {
    return { origin, name: this.setting.guide.lessons.names.of(name), onward: new Map() };
  }
}
