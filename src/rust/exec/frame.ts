import type { Run } from "../../world/run.js";
import { Slot, type Place, type Value } from "../runtime/value.js";
import type { Substitution } from "../types/substitution.js";
import type { Type } from "../types/type.js";
import type { Call } from "./call.js";
import { namedTypesCall } from "./library-call.js";
import type { Machine } from "./machine.js";
import type { Binding, Capture, Node } from "../ir/tree.js";

/** A function with its generics filled in, and the callees that it has looked up for them. */
export interface Instance {
  readonly machine: Machine;
  readonly types: Substitution;
  readonly callees: Map<Node, Value>;
}

/** The variables of one call. */
export class Frame {
  constructor(
    readonly instance: Instance,
    private readonly slots: Place[] = [],
  ) {}

  get run(): Run {
    return this.instance.machine.run;
  }

  /** Each binding makes a new variable, so that closures made in a loop do not share one. */
  bind(binding: Binding, value: Value): void {
    this.slots[binding.slot] = new Slot(value);
  }

  place(binding: Binding): Place {
    return this.slots[binding.slot];
  }

  /**
   * A closure shares a variable only if it borrows it to write. What it only reads cannot change
   * while it lives, so a copy serves for that as it does for what it moves.
   */
  capture(captures: readonly Capture[]): Frame {
    const slots: Place[] = [];
    for (const { binding, move, written } of captures) {
      const place = this.place(binding);
      const isShared = (written && !move) || !(place instanceof Slot);
      slots[binding.slot] = isShared ? place : new Slot(place.get());
    }
    return new Frame(this.instance, slots);
  }

  /** The frame for one call of a closure that captured this one. */
  enter(): Frame {
    return new Frame(this.instance, this.slots.slice());
  }

  concrete(type: Type): Type {
    return this.instance.machine.concrete(type, this.instance.types);
  }

  /** What a library body is given, for an extension whose types have these names. */
  call(types: ReadonlyMap<string, Type>): Call {
    const concrete = [...types].map(([name, type]) => [name, this.concrete(type)] as const);
    return namedTypesCall(this.instance.machine, new Map(concrete));
  }
}
