/** The two halves of a value that is both a stream and a sink. */
import { tuple, type Compound } from "../../datalog/term.js";
import type { Steps } from "../../rust/runtime/future.js";
import { Native, type Data, type Value } from "../../rust/runtime/value.js";
import { isOk, success } from "../std/result.js";
import { Shared } from "./owning.js";
import { asSink, orSuccess, type Sink } from "./sink.js";
import { asStream, streamFrom } from "./stream.js";

/** It keeps the last item back until the next one, or a flush. */
class SplitSink extends Native implements Sink {
  private slot: Value | undefined;

  constructor(
    private readonly whole: Sink,
    private readonly shared: Shared,
  ) {
    super();
  }

  *makeRoom(): Steps<Data> {
    const { slot, whole } = this;
    if (slot === undefined) return success;
    const room = yield* orSuccess(whole.makeRoom?.());
    if (!isOk(room)) return room;
    this.slot = undefined;
    return whole.accept(slot);
  }

  accept(item: Value): Data {
    this.slot = item;
    return success;
  }

  *flush(): Steps<Data> {
    const passed = yield* this.makeRoom();
    return isOk(passed) ? yield* orSuccess(this.whole.flush?.()) : passed;
  }

  *close(): Steps<Data> {
    const passed = yield* this.makeRoom();
    return isOk(passed) ? yield* orSuccess(this.whole.close?.()) : passed;
  }

  override drop(): void {
    this.shared.drop();
  }
}

export function split(whole: Value): Compound {
  const [stream, shared] = [asStream(whole), new Shared(whole, 2)];
  const reading = streamFrom(
    [stream],
    () => stream.poll(),
    () => stream.isReady(),
    [shared],
  );
  return tuple(new SplitSink(asSink(whole), shared), reading);
}
