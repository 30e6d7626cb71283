/** Grows a program from the top down, by filling the holes of forms. */
import { allows, type Selection } from "../../oracle/features/selection.js";
import { defaultSize, type GeneratorOptions } from "../generator.js";
import type { Random } from "../random.js";
import type { Form, Hole } from "./form.js";
import { bareNumber, literals } from "./literals.js";
import { drawnForms, inferredForms, Mix } from "./mix.js";
import { formFits } from "./needs.js";
import { asStatement, assignable, canChange, canMove, move, readable } from "./scope.js";
import type { Place, Scope, Variable } from "./scope.js";
import type { Block, Part, Piece } from "./sketch.js";
import { isCopy, isValue, matches, showType, substitute } from "./types.js";
import type { Bindings, Type } from "./types.js";

/** One use of a form. */
interface Filling {
  /** Makes its names fresh. */
  readonly id: number;
  readonly scope: Scope;
  readonly bindings: Bindings;
  /** What it moves or changes. */
  readonly place?: Place;
  readonly declared: Variable[];
}

const outermost = { level: 0, movesFrom: 0, changesFrom: 0, exits: [] };
/** All that a piece may have among its features. */
export const allFeatures = [
  ...new Set([...literals, ...inferredForms, ...drawnForms].flatMap(({ features }) => features)),
  "assignment",
];

const piece = (parts: readonly Part[], type?: Type): Piece => ({ type, features: [], parts });
const holesOf = ({ parts }: Form) => parts.filter((part) => typeof part !== "string");
const isStatement = ({ result }: Form) => result.name === "statement";

export function growRust(random: Random, options: GeneratorOptions = {}): Block {
  const { size = defaultSize, selection } = options;
  const scope = { ...outermost, variables: [], depth: 3 };
  return new Grower(random, selection).block(scope, Math.ceil(size / 2), size);
}

class Grower {
  private readonly mix: Mix;
  private readonly inferredForms: readonly Form[];
  private ids = 0;

  constructor(
    private readonly random: Random,
    private readonly selection?: Selection,
  ) {
    this.mix = new Mix(random, selection);
    this.inferredForms = inferredForms.filter((form) => formFits(selection, form));
  }

  /** It ends by printing its variables, or the parts that are left of them. */
  block(scope: Scope, least = 1, most = 2): Block {
    const statements = this.random.several(least, most, () =>
      asStatement(scope, () => this.statement(scope)),
    );
    const left = readable(scope);
    const prints = scope.variables
      .filter(({ level }) => level === scope.level)
      .flatMap((variable) => left.find((place) => place.variable === variable) ?? [])
      .map(({ text }) => piece([`println!("{:?}", ${text});`]));
    return { statements: [...statements, ...prints] };
  }

  private statement(scope: Scope): Piece {
    const { random } = this;
    const targets = assignable(scope);
    if (targets.length > 0 && random.chance(12))
      return this.assignment(random.pick(targets), scope);
    // An iterator is shown by a loop.
    const isShowable = (form: Form) =>
      allows(this.selection, "loop") || isStatement(form) || isValue(form.result);
    const forms = random
      .pick(this.mix.forms)
      .filter((form) => this.isUsable(form, scope) && isShowable(form));
    const usable = scope.depth > 0 && forms.length > 0 && random.chance(85);
    const form = usable ? random.pick(forms) : undefined;
    if (form && isStatement(form)) return this.fill(form, scope);
    const value = form ? this.fill(form, scope) : this.expression(this.mix.typeFor("T"), scope);
    if (!value.type || !isValue(value.type)) {
      return piece(["for item in ", value, ' { println!("{item:?}"); }']);
    }
    if (random.chance(40)) return piece(['println!("{:?}", ', value, ");"]);
    const variable = this.variable(value.type, scope);
    scope.variables.push(variable);
    return piece([`let mut ${variable.name} = `, value, ";"]);
  }

  private variable(type: Type, { level }: Scope): Variable {
    return { name: `v${this.ids++}`, type, kind: "mutable", level, moved: [] };
  }

  private assignment({ variable, text, type }: Place, scope: Scope): Piece {
    const isWhole = text === variable.name;
    if (!isWhole) variable.loan = "shared";
    const value = this.inferred(type, scope);
    // In an inner block, the assignment may not run.
    if (isWhole && variable.level === scope.level) variable.moved = [];
    return { features: ["assignment"], parts: [`${text} = `, value, ";"] };
  }

  private expression(type: Type, scope: Scope, isBorrowed = false): Piece {
    const { random } = this;
    const places = readable(scope).filter((place) => matches(type, place.type));
    if (places.length > 0 && random.chance(scope.depth > 0 ? 50 : 75)) {
      // The newest variables are the likeliest, so that closures use their parameters.
      return this.use(
        random.pick(random.chance(50) ? places.slice(-1) : places),
        scope,
        isBorrowed,
      );
    }
    const tables = scope.depth > 0 && random.chance(isValue(type) ? 55 : 90) ? this.mix.forms : [];
    const fitting = tables
      .map((forms) => this.fitting(forms, type, scope))
      .filter((forms) => forms.length > 0);
    const forms = fitting.length > 0 ? random.pick(fitting) : this.fitting(literals, type, scope);
    return this.fill(random.pick(forms), scope, type);
  }

  private inferred(type: Type, scope: Scope): Piece {
    const forms = this.random.chance(40) ? this.fitting(this.inferredForms, type, scope) : [];
    const usable = forms.filter((form) => scope.depth > 0 || form.parts.length <= 3);
    if (usable.length === 0 || scope.depth < -3) return this.expression(type, scope);
    return this.fill(this.random.pick(usable), scope, type);
  }

  private use(place: Place, scope: Scope, isBorrowed: boolean): Piece {
    const isKept = isBorrowed || isCopy(place.type);
    const isMoved = !isKept && canMove(place, scope) && this.random.chance(60);
    if (isMoved) move(place);
    place.variable.loan = "shared";
    return piece([isKept || isMoved ? place.text : `${place.text}.clone()`], place.type);
  }

  private fitting(forms: readonly Form[], type: Type, scope: Scope): Form[] {
    return forms.filter((form) => {
      const bindings: Bindings = new Map();
      return matches(form.result, type, bindings) && this.isUsable(form, scope, bindings);
    });
  }

  private isUsable(form: Form, scope: Scope, bindings: Bindings = new Map()): boolean {
    return holesOf(form).every((hole) => {
      if (hole.mode === "exit") return scope.exits.length > 0;
      return !takesPlace(hole) || placesFor(hole, scope, bindings).length > 0;
    });
  }

  private fill(form: Form, outer: Scope, wanted?: Type): Piece {
    const bindings: Bindings = new Map();
    if (wanted) matches(form.result, wanted, bindings);
    const place = this.reserve(form, outer, bindings);
    // An iterator's chain is longer than other expressions are deep.
    const cost = wanted && !isValue(wanted) ? 0.5 : 1;
    const scope = { ...outer, depth: outer.depth - cost };
    const filling: Filling = { id: this.ids++, scope, bindings, place, declared: [] };
    const parts = form.parts.flatMap((part) => {
      if (typeof part !== "string") return this.hole(part, filling);
      return part.replace(/@(?:#|([a-zA-Z]))/g, `$1${filling.id}`);
    });
    outer.variables.push(...filling.declared);
    const type = isStatement(form) ? undefined : this.typeIn(form.result, bindings);
    return { type, features: form.features, parts };
  }

  /** The place is picked first, since it decides the form's types, and no other hole may use it. */
  private reserve(form: Form, scope: Scope, bindings: Bindings): Place | undefined {
    const hole = holesOf(form).find(takesPlace);
    if (!hole) return undefined;
    const place = this.random.pick(placesFor(hole, scope, bindings));
    matches(hole.type, place.type, bindings);
    place.variable.loan = "exclusive";
    if (hole.mode === "move") move(place);
    return place;
  }

  private typeIn(pattern: Type, bindings: Bindings): Type {
    return substitute(pattern, (variable) => {
      const type = bindings.get(variable) ?? this.mix.typeFor(variable);
      bindings.set(variable, type);
      return type;
    });
  }

  private hole(hole: Hole, filling: Filling): Part | Part[] {
    const type = this.typeIn(hole.type, filling.bindings);
    const scope = this.scopeOf(hole, type, filling);
    switch (hole.mode) {
      case "one":
        return this.random.pick(hole.words);
      case "type":
        return showType(type);
      case "bare":
        return bareNumber(type, this.random);
      case "mut":
      case "move":
        return filling.place?.text ?? "";
      case "let":
        filling.declared.push(this.variable(type, filling.scope));
        return `mut ${filling.declared.at(-1)?.name}`;
      case "exit": {
        const exit = this.random.pick(scope.exits);
        return exit.type ? [`${exit.text} `, this.expression(exit.type, scope)] : exit.text;
      }
      case "block":
      case "loop":
        return this.block(scope);
      case "item":
      case "labelled":
        return [this.block(scope), this.expression(type, scope)];
      case "?":
        return this.inferred(type, scope);
      default:
        return this.expression(type, scope, hole.mode === "&");
    }
  }

  private scopeOf({ mode, names }: Hole, type: Type, { id, scope, bindings }: Filling): Scope {
    const level = scope.level + 1;
    const own = names.map(({ name, type, isReference }): Variable => ({
      name: isReference ? `(*${name}${id})` : `${name}${id}`,
      type: this.typeIn(type, bindings),
      kind: isReference ? "borrowed" : "owned",
      level,
      moved: [],
    }));
    const inner = { ...scope, level, variables: [...scope.variables, ...own] };
    switch (mode) {
      case "fn":
        return { ...inner, movesFrom: level, changesFrom: level, exits: [] };
      case "item":
        return { ...inner, variables: own, exits: [{ text: "return", type }] };
      case "labelled":
        return { ...inner, exits: [...scope.exits, { text: `break 'l${id}`, type }] };
      case "loop": {
        const exits = [...scope.exits, { text: `break 'l${id}` }, { text: `continue 'l${id}` }];
        return { ...inner, movesFrom: level, exits };
      }
      default:
        return inner;
    }
  }
}

function takesPlace({ mode }: Hole): boolean {
  return mode === "mut" || mode === "move";
}

function placesFor({ mode, type }: Hole, scope: Scope, bindings: Bindings): Place[] {
  const isAllowed = mode === "mut" ? canChange : canMove;
  return readable(scope).filter(
    (place) => isAllowed(place, scope) && matches(type, place.type, new Map(bindings)),
  );
}
