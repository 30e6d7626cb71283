import { located } from "../../base/errors.js";
import { checkLimit } from "../../base/limits.js";
import type { Span } from "../../base/source.js";
import type { Run } from "../../world/run.js";
import { checkConstant } from "../check/functions.js";
import { Data, type Callable, type Value } from "../runtime/value.js";
import type { FunctionDefinition, VariantDefinition } from "../types/definitions.js";
import { withHiddenTypes } from "../types/opaque.js";
import { bind, bounded, snapshot, substitute, type Substitution } from "../types/substitution.js";
import { flatten, TraitSolver } from "../types/traits.js";
import type { Predicate, Type } from "../types/type.js";
import type { OwnType, Variant } from "../types/variant.js";
import { remembered } from "./constants.js";
import { dispatch, handWritten } from "./dispatch.js";
import { evaluate } from "./evaluate.js";
import type { Executable } from "./executable.js";
import { Frame, type Instance } from "./frame.js";
import { glueOf, type Glue } from "./glue.js";
import { libraryFunction } from "./library-call.js";
import { bindParameters } from "./match.js";
import type { CheckedFunction, NodeOf } from "../ir/tree.js";
import { TypeTable } from "./type-table.js";
import { fromTheStart } from "../runtime/touch.js";

/** The state of one run of a Rust program. It turns definitions into functions to call. */
export class Machine {
  readonly solver: TraitSolver;
  /** The program's latest call, which a library written in Rust may be serving. */
  callSite: Span | undefined;
  /** That call's arguments. Each call has its own array, which so tells it from any other. */
  callArguments: readonly Value[] = [];
  /** How to drop each thread local that has been given a value, oldest first. */
  readonly threadLocals: (() => void)[] = [];
  private readonly functions = new TypeTable<FunctionDefinition, Callable>();
  private readonly ownTypes = new TypeTable<undefined, OwnType>();
  private readonly glues = new TypeTable<undefined, { readonly glue?: Glue }>();
  private readonly statics = new Map<FunctionDefinition, Value>();
  private readonly variants = new Map<VariantDefinition, Variant>();
  private depth = 0;

  constructor(
    readonly program: Executable,
    readonly run: Run,
  ) {
    this.solver = new TraitSolver(program.catalogue);
    run.witness?.locate(this);
  }

  /** A type with its generics filled in and its projections looked up. */
  concrete(type: Type, types: Substitution): Type {
    const projections: Predicate[] = [];
    const revealed = withHiddenTypes(bounded(substitute(type, types)), (it) =>
      this.program.checked(it),
    );
    const flat = flatten(revealed, projections);
    this.solver.proveAll(projections);
    return snapshot(flat);
  }

  /** How to drop and move values of a concrete type, if they have anything to drop. */
  glue(type: Type): Glue | undefined {
    return this.glues.get(undefined, [type], () => ({ glue: glueOf(type, this) })).glue;
  }

  /** The function that a node names, inside a function whose generics are `outer`. */
  resolve(node: NodeOf<"function" | "constructor">, outer: Substitution): Callable {
    if (node.kind === "constructor")
      return this.constructorOf(node.variant, this.concrete(node.type, outer));
    const types = new Map(
      [...node.types].map(([name, type]) => [name, this.concrete(type, outer)]),
    );
    try {
      return this.functionOf(node.definition, types);
    } catch (error) {
      throw node.span ? located(error, node.span) : error;
    }
  }

  /** For a member of a trait, the impl's function. */
  functionOf(definition: FunctionDefinition, types: Substitution): Callable {
    return this.functions.get(definition, [...types.values()], () =>
      definition.owner?.kind === "trait"
        ? dispatch(definition, definition.owner, types, this)
        : this.instantiate(definition, types),
    );
  }

  /** `declared` is the trait's member, where a library's impl gives only the name. */
  instantiate(
    definition: FunctionDefinition,
    types: Substitution,
    declared = definition,
  ): Callable {
    const callable =
      definition.body?.kind === "library"
        ? libraryFunction(definition.body.run, definition, declared, types, this)
        : this.interpret(this.program.checked(definition), types);
    if (definition.form === "const") return remembered(callable);
    if (definition.form !== "static") return callable;
    return () => {
      if (!this.statics.has(definition)) this.statics.set(definition, fromTheStart(callable));
      return this.statics.get(definition) as Value;
    };
  }

  interpret({ parameters, body }: CheckedFunction, types: Substitution = new Map()): Callable {
    const instance: Instance = { machine: this, types, callees: new Map(), glues: new Map() };
    return (...args) => {
      this.run.step();
      checkLimit(this.run.limits, "depth", this.depth + 1);
      this.depth++;
      try {
        const frame = new Frame(instance);
        bindParameters(parameters, args, frame);
        return evaluate(body, frame);
      } finally {
        this.depth--;
      }
    };
  }

  constructorOf(definition: VariantDefinition, type: Type): Callable {
    const variant = definition.library ?? this.variantOf(definition);
    const own = definition.data.own ? this.ownTypeOf(type) : variant.ownFor?.(type);
    return (...fields) => new Data(variant, fields, own);
  }

  ownTypeOf(type: Type): OwnType {
    return this.ownTypes.get(undefined, [type], () => this.ownType(type));
  }

  /** A method of one of the library's traits, as `self` has it. */
  traitMethod(traitName: string, name: string, self: Type, args: readonly Type[] = []): Callable {
    const trait = this.program.catalogue.trait(traitName);
    const member = trait.members.get(name) as FunctionDefinition;
    return this.functionOf(member, bind([trait.self, ...trait.parameters], [self, ...args]));
  }

  private variantOf(definition: VariantDefinition): Variant {
    const { data, name, shape, fieldNames } = definition;
    const variant = this.variants.get(definition) ?? {
      owner: data.path,
      name,
      shape,
      fieldNames,
      discriminant: this.discriminantOf(definition),
    };
    this.variants.set(definition, variant);
    return variant;
  }

  /** As written, or one more than that of the variant before. */
  private discriminantOf(definition: VariantDefinition): bigint {
    const { discriminant, data } = definition;
    if (discriminant)
      return this.interpret(
        checkConstant(discriminant.expression, discriminant.type, discriminant.scope, this.program),
      )() as bigint;
    const previous = data.variants[data.variants.indexOf(definition) - 1];
    return previous ? this.variantOf(previous).discriminant + 1n : 0n;
  }

  private ownType(type: Type): OwnType {
    const methods = new Map<string, Map<string, Callable | undefined>>();
    const method = (trait: string, name: string) => {
      let ofTrait = methods.get(trait);
      if (!ofTrait) methods.set(trait, (ofTrait = new Map()));
      if (!ofTrait.has(name)) ofTrait.set(name, handWritten(type, trait, name, this));
      return ofTrait.get(name);
    };
    return { type, method };
  }
}
