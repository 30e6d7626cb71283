/** The two ends of a channel are flow operators: `for_each` fills it, and `source_stream` drains it. */
import type { Span } from "../../base/source.js";
import { plainOperator } from "./graphs.js";
import { Channel, Wire, type Clock, type Cloner } from "./plan.js";

export function newChannel(way: Channel["way"], span: Span): Channel {
  const channel = new Channel(way, span);
  (way.from ?? way.to)?.plan.channels.push(channel);
  return channel;
}

export function fill(channel: Channel, from: Wire): void {
  const [{ clock }, { span }] = [from.step, channel];
  const operator = plainOperator(clock.plan, "for_each", span);
  clock.plan.connect(from, clock.plan.add({ clock, operator, span, binding: channel }));
}

export function drain(channel: Channel, clock: Clock, cloner: Cloner): Wire {
  const { span } = channel;
  const operator = plainOperator(clock.plan, "source_stream", span);
  return new Wire(clock.plan.add({ clock, operator, span, binding: channel }), undefined, cloner);
}
