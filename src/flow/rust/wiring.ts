import { Invalid } from "../../base/errors.js";
import { placeOf, type Span } from "../../base/source.js";
import type { Identifier } from "../../rust/syntax/ast.js";
import type { FlowStatement, OperatorCall, Reference, Stage } from "../syntax.js";
import type { Link, LinkEnd, Referent } from "../graph/graph.js";

/** A flow's operators in the order written, with every name replaced by what it stands for. */
export interface Wiring {
  readonly calls: readonly WiredCall[];
  readonly links: readonly Link[];
  readonly loops: readonly Span[];
  /** The ports on an end of a pipeline that no arrow reaches. */
  readonly unusedPorts: readonly Span[];
}

export interface WiredCall extends OperatorCall {
  readonly span: Span;
  /** The name of the pipeline that the call is written in. */
  readonly label?: string;
  /** The `loop` blocks around it, outermost first. */
  readonly loops: readonly Span[];
  /** The operator that each `#name` in the arguments refers to. */
  readonly referents: readonly (Referent & { readonly name: string })[];
  /** The handoff whose items it passes on, if `withDrains` added it. */
  readonly drains?: number;
}

type Side = "input" | "output";
type End = { readonly target: number | Identifier; readonly port?: string; readonly span: Span };
type Ends = Readonly<Record<Side, End>>;

export function wire(statements: readonly FlowStatement[]): Wiring {
  const calls: Omit<WiredCall, "referents">[] = [];
  const arrows: (readonly [from: End, to: End, rank: number])[] = [];
  const pipelines = new Pipelines();
  const loops: Span[] = [];
  const openLoops: Span[] = [];

  function addPipeline(stages: readonly Stage[], label?: string): Ends {
    const ends = stages.map((stage) => addStage(stage, label));
    const firstRank = arrows.length + ends.length - 2;
    ends.slice(1).forEach((next, i) => arrows.push([ends[i].output, next.input, firstRank - i]));
    return { input: ends[0].input, output: ends[ends.length - 1].output };
  }

  function addStage(stage: Stage, label?: string): Ends {
    const { span } = stage;
    const { input, output } =
      stage.kind === "group"
        ? addPipeline(stage.stages, label)
        : bothEnds(
            stage.kind === "name"
              ? stage.name
              : calls.push({ ...stage, label, loops: [...openLoops] }) - 1,
            span,
          );
    return {
      input: withPort(input, stage.input?.name, span),
      output: withPort(output, stage.output?.name, span),
    };
  }

  function addStatement(statement: FlowStatement): void {
    if (statement.kind === "loop") {
      loops.push(statement.span);
      openLoops.push(statement.span);
      statement.statements.forEach(addStatement);
      openLoops.pop();
    } else if (statement.kind === "pipeline") {
      pipelines.add(addPipeline(statement.stages, statement.name?.name), statement.name);
    }
  }

  statements.forEach(addStatement);

  const referent = (target: Reference) => {
    return { ...target, ...pipelines.follow({ target, span: target.span }, "output") };
  };
  return {
    links: arrows.map(([from, to, rank]) => ({
      from: pipelines.follow(from, "output"),
      to: pipelines.follow(to, "input"),
      rank,
    })),
    calls: calls.map((call) => ({ ...call, referents: call.references.map(referent) })),
    loops,
    unusedPorts: pipelines.unusedPorts(),
  };
}

/** The ends of each statement's pipeline, and the names that lead to them. */
class Pipelines {
  private readonly named = new Map<string, Ends & { readonly span: Span }>();
  private readonly looseEnds = new Set<End>();

  add(ends: Ends, identifier?: Identifier): void {
    this.looseEnds.add(ends.input).add(ends.output);
    if (!identifier) return;
    const { name, span } = identifier;
    const earlier = this.named.get(name);
    if (earlier) {
      const note = `note: it was first defined at ${placeOf(earlier.span)}`;
      throw new Invalid(`\`${name}\` is defined twice`, span, [note]);
    }
    this.named.set(name, { ...ends, span });
  }

  /** Goes from name to name until it comes to an operator. */
  follow(start: End, side: Side): LinkEnd {
    const passed = new Set<string>();
    let end = start;
    while (typeof end.target !== "number") {
      const { name, span } = end.target;
      const ends = this.named.get(name);
      if (!ends) throw new Invalid(`no pipeline is named \`${name}\``, span);
      if (passed.has(name)) throw new Invalid(`\`${name}\` is defined as itself`, span);
      passed.add(name);
      this.looseEnds.delete(ends[side]);
      end = withPort(ends[side], end.port, start.span);
    }
    return { node: end.target, port: end.port, span: start.span };
  }

  /** The ports on ends that `follow` has not reached. */
  unusedPorts(): Span[] {
    return [...this.looseEnds].filter(({ port }) => port !== undefined).map(({ span }) => span);
  }
}

function bothEnds(target: End["target"], span: Span): Ends {
  return { input: { target, span }, output: { target, span } };
}

function withPort(end: End, port: string | undefined, span: Span): End {
  if (port === undefined) return end;
  if (end.port !== undefined) {
    throw new Invalid(`this end of the pipeline already has the port \`${end.port}\``, span);
  }
  return { ...end, port, span };
}
