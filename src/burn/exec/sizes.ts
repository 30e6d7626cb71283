import { limitReached, type Limits } from "../../base/limits.js";
import type { Stream } from "./stream.js";

/** Below this many unread items, a stream is not searched for the streams inside it. */
const fewestSearched = 8;

/** Holds the limit on size. A stream of streams holds their unread items as well as its own. */
export class Sizes {
  private censuses = 0;
  /** A census of many streams is followed by as long a rest, which keeps time linear. */
  private rest = 0;

  constructor(private readonly limits: Limits) {}

  /** Is called when `stream` has grown. */
  check(stream: Stream): void {
    let count = stream.unreadCount;
    if (count >= fewestSearched && stream.holdsStreams && --this.rest < 0) {
      const census = ++this.censuses;
      this.rest = 0;
      count = this.countIn(stream, census);
    }
    if (count > this.limits.size) throw limitReached(this.limits, "size");
  }

  /** A stream that is there twice counts once. */
  private countIn(stream: Stream, census: number): number {
    if (stream.census === census) return 0;
    stream.census = census;
    let count = stream.unreadCount;
    if (!stream.holdsStreams) return count;
    this.rest += count / 4;
    for (const inner of stream.unreadItems()) count += this.countIn(inner as Stream, census);
    return count;
  }
}
