/**
 * What a test's body does, as a tree. The body is a function of the answers that it gets from the
 * simulation, so one real run for each series of answers shows all that it can do.
 */
import type { Value } from "../../rust/runtime/value.js";
import type { Request } from "../running/requests.js";
import { Irreducible } from "./irreducible.js";
import type { Names } from "./names.js";

/** The body, at a point where it has had some series of answers. */
export class Point {
  /** What it asks next, once a real run has come here. */
  next?: Request | "end";
  private readonly after = new Map<number, Point>();

  /** `pushes` is how many items it has sent. */
  constructor(readonly pushes = 0) {}

  answered(answer: Value | undefined, names: Names): Point {
    const key = answer === undefined ? -1 : names.of(answer);
    let point = this.after.get(key);
    if (point) return point;
    const isPush = this.next !== "end" && this.next?.kind === "push";
    this.after.set(key, (point = new Point(this.pushes + (isPush ? 1 : 0))));
    return point;
  }
}

/** Follows one real run of the body down the tree, and adds what is new. */
export class Recorder {
  private isWaiting = false;

  constructor(
    private point: Point,
    private readonly names: Names,
  ) {}

  asks(request: Request): void {
    this.expect(request);
    this.isWaiting = true;
  }

  ends(): void {
    this.expect("end");
  }

  private expect(request: Request | "end"): void {
    if (this.isWaiting) throw new Irreducible("waits for several things at once");
    if (!this.isSame((this.point.next ??= request), request)) throw unsteady();
  }

  hears(answer: Value | undefined): void {
    this.point = this.point.answered(answer, this.names);
    this.isWaiting = false;
  }

  private isSame(one: Request | "end", other: Request | "end"): boolean {
    if (one === "end" || other === "end") return one === other;
    const [a, b] = [one, other].map(({ item }) => item !== undefined && this.names.of(item));
    return (
      one.kind === other.kind && one.port === other.port && one.member === other.member && a === b
    );
  }
}

export function unsteady(): Irreducible {
  return new Irreducible("does not always do the same under one schedule");
}
