/** The guards of cells and locks. */
import { implement, opaque, type Library } from "../../rust/library.js";
import { stopRehearsal } from "../../rust/runtime/rehearsal.js";
import { currentWatcher } from "../../rust/runtime/touch.js";
import { Handle, type Place, type Value } from "../../rust/runtime/value.js";

export type Access = "read" | "write";

/** What is borrowed through guards. */
export interface Guarded {
  readonly holders: Record<Access, number>;
  /** What `birthday` gave when it was made. */
  readonly madeOn: number;
}

export class Guard extends Handle {
  constructor(
    private readonly owner: Guarded,
    private readonly access: Access,
    readonly target: Place,
    private readonly onRelease?: () => void,
  ) {
    super();
    stopRehearsal();
    currentWatcher()?.guards?.(owner.madeOn);
    owner.holders[access]++;
  }

  get(): Value {
    return this.target.get();
  }

  set(value: Value): void {
    this.target.set(value);
  }

  /** One more guard of the same borrow. */
  to(target: Place): Guard {
    return new Guard(this.owner, this.access, target);
  }

  drop(): void {
    stopRehearsal();
    this.owner.holders[this.access]--;
    this.onRelease?.();
  }
}

export function guardType(module: string, name: string, access: Access): Library {
  const self = `${name}<T>`;
  const lacks = ["Clone", "Copy", "Default"];
  const derefMut = implement(`DerefMut for ${self}`, { deref_mut: (it: Place) => it.get() });
  return [
    opaque(`${module}::${self}`, { pointer: true, handle: true, drops: true, lacks }),
    implement(`Deref for ${self}`, { "type Target = T": null, deref: (it: Guard) => it.get() }),
    ...(access === "write" ? [derefMut] : []),
  ];
}
