/** Asking for room. No program can see a capacity, since `capacity` itself is not supported. */
import { checkLimit } from "../../../base/limits.js";
import { megabyte } from "../../../base/memory.js";
import { overflowsCapacity } from "../../../rust/exec/capacity.js";
import type { Call, Table } from "../../../rust/library.js";
import { panic, unit, type Place, type Value } from "../../../rust/runtime/value.js";
import { success } from "../result.js";

type Sized = Value & { readonly size: number };

export function checkOverflow(
  count: bigint,
  call: Call,
  item = "T",
  message = "capacity overflow",
): void {
  if (overflowsCapacity(count, () => call.type(item), call.machine)) panic(message);
}

export function capacityMethods(
  empty: (call: Call) => Value,
  item?: string,
  message?: string,
): Table {
  /** No room is set aside here, but a real program may abort if it asks for more than there is. */
  const checkRoom = (count: bigint, call: Call) =>
    checkLimit(call.run.limits, "memory", Number(count) / megabyte);
  function reserve(place: Place<Sized>, more: bigint, call: Call): void {
    checkOverflow(BigInt(place.get().size) + more, call, item, message);
    checkRoom(more, call);
  }
  const tryReserve = (_: Value, more: bigint, call: Call) => (checkRoom(more, call), success);
  return {
    "with_capacity(usize) -> Self": (count: bigint, call: Call) => {
      checkOverflow(count, call, item, message);
      checkRoom(count, call);
      return empty(call);
    },
    "reserve(&mut self, usize)": reserve,
    "reserve_exact(&mut self, usize)": reserve,
    "try_reserve(&mut self, usize) -> Result<(), TryReserveError>": tryReserve,
    "try_reserve_exact(&mut self, usize) -> Result<(), TryReserveError>": tryReserve,
    "shrink_to(&mut self, usize)": () => unit,
    "shrink_to_fit(&mut self)": () => unit,
  };
}
