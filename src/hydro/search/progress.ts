/** Where a test's body stands. Points that differ only in an order that it never sees share a name. */
import type { Value } from "../../rust/runtime/value.js";
import type { Request } from "../running/requests.js";
import type { Point } from "./body.js";
import type { Lessons } from "./lessons.js";
import type { Names } from "./names.js";

/** The body is taking all of an output, and has so far got `taken`. */
interface Gathering {
  readonly request: Request;
  readonly since: number;
  readonly taken: readonly Value[];
}

export class Progress {
  private readonly after = new Map<Point, Progress>();

  constructor(
    readonly point: Point,
    readonly name: number,
    private readonly gathering?: Gathering,
  ) {}

  answered(request: Request, answer: Value | undefined, names: Names, lessons: Lessons): Progress {
    const point = this.point.answered(answer, names);
    let next = this.after.get(point);
    if (!next) this.after.set(point, (next = this.next(point, request, answer, names, lessons)));
    return next;
  }

  private next(
    point: Point,
    request: Request,
    answer: Value | undefined,
    names: Names,
    lessons: Lessons,
  ): Progress {
    const { kind, port, member } = request;
    const { gathering } = this;
    const isGathered = gathering?.request.port === port && gathering?.request.member === member;
    const name = names.ofText(`${this.name} then ${answer === undefined ? "" : names.of(answer)}`);
    switch (kind) {
      case "whole":
        return new Progress(point, name, { request, since: name, taken: [] });
      case "pause":
        if (!isGathered && answer === true) lessons.learn("areBags", false);
        return new Progress(point, this.name, gathering);
      case "settle":
      case "either":
        return new Progress(point, name, gathering && { ...gathering, since: name, taken: [] });
      case "pull":
      case "observe": {
        if (kind === "observe") lessons.learn("observes", true);
        if (!port || answer === undefined) return new Progress(point, name);
        if (!isGathered) lessons.learnOrdered(port);
        if (!gathering || !isGathered) return new Progress(point, name);
        if (!lessons.isBag(port)) return new Progress(point, name, gathering);
        const taken = [...gathering.taken, answer];
        const loose = names.ofText(`${gathering.since} gathers ${names.list(taken, true)}`);
        return new Progress(point, loose, { ...gathering, taken });
      }
      default:
        return new Progress(point, name);
    }
  }
}
