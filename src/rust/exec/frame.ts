import type { Run } from "../../world/run.js";
import { dropEach, type Dropper } from "../runtime/drop.js";
import { Slot, type Place, type Value } from "../runtime/value.js";
import type { Substitution } from "../types/substitution.js";
import type { Type } from "../types/type.js";
import type { Call } from "./call.js";
import type { Glue } from "./glue.js";
import { namedTypesCall } from "./library-call.js";
import type { Machine } from "./machine.js";
import { refuseUnknownOrder } from "./split-arrays.js";
import type { Binding, Capture, DropScope, Node } from "../ir/tree.js";

/** A function with its generics filled in, and the callees that it has looked up for them. */
export interface Instance {
  readonly machine: Machine;
  readonly types: Substitution;
  readonly callees: Map<Node, Value>;
  readonly glues: Map<Type, Glue | undefined>;
}

interface Owned {
  readonly scope: DropScope;
  readonly place: Place;
  readonly drop: Dropper;
}

/** The variables of one call. */
export class Frame {
  /** What the scopes that are open own, oldest first. */
  private owned: Owned[] | undefined;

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

  glue(type: Type): Glue | undefined {
    const { glues, machine } = this.instance;
    const glue = glues.get(type);
    if (glue || glues.has(type)) return glue;
    return glues.set(type, machine.glue(this.concrete(type))).get(type);
  }

  own(binding: Binding, scope: DropScope): void {
    const glue = this.glue(binding.type);
    if (!glue) return;
    const drop: Dropper = binding.splits
      ? (value) => (refuseUnknownOrder(binding, value, this), glue.drop(value))
      : glue.drop;
    (this.owned ??= []).push({ scope, place: this.place(binding), drop });
  }

  /** Drops what a scope owns, newest first. */
  leave(scope: DropScope): void {
    if (!this.owned?.some((it) => it.scope === scope)) return;
    const ending = this.owned.filter((it) => it.scope === scope);
    this.owned = this.owned.filter((it) => it.scope !== scope);
    dropEach(ending.reverse(), ({ place, drop }) => drop(place.get()));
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
