import { Invalid } from "../../core/errors.js";
import { placeOf, type Span } from "../../core/source.js";
import type { Identifier } from "../../rust/syntax/ast.js";
import type { FlowStatement, OperatorCall, Stage } from "../syntax.js";
import type { Link, LinkEnd } from "../graph/graph.js";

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
  readonly referents: readonly (LinkEnd & { readonly name: string })[];
}

type Side = "input" | "output";
type End = { readonly target: number | Identifier; readonly port?: string; readonly span: Span };
type Ends = Readonly<Record<Side, End>>;

export function wire(statements: readonly FlowStatement[]): Wiring {
  const calls: Omit<WiredCall, "referents">[] = [];
  const arrows: (readonly [End, End])[] = [];
  const names = new Map<string, Ends & { readonly span: Span }>();
  const loops: Span[] = [];
  const openLoops: Span[] = [];
  const looseEnds = new Set<End>();

  function addPipeline(stages: readonly Stage[], label?: string): Ends {
    const ends = stages.map((stage) => addStage(stage, label));
    ends.slice(1).forEach((next, i) => arrows.push([ends[i].output, next.input]));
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

  function define({ name, span }: Identifier, ends: Ends): void {
    const earlier = names.get(name);
    if (earlier) {
      const note = `note: it was first defined at ${placeOf(earlier.span)}`;
      throw new Invalid(`\`${name}\` is defined twice`, span, [note]);
    }
    names.set(name, { ...ends, span });
  }

  function follow(start: End, side: Side): LinkEnd {
    const passed = new Set<string>();
    let end = start;
    while (typeof end.target !== "number") {
      const { name, span } = end.target;
      const ends = names.get(name);
      if (!ends) throw new Invalid(`no pipeline is named \`${name}\``, span);
      if (passed.has(name)) throw new Invalid(`\`${name}\` is defined as itself`, span);
      passed.add(name);
      looseEnds.delete(ends[side]);
      end = withPort(ends[side], end.port, start.span);
    }
    return { node: end.target, port: end.port, span: start.span };
  }

  function addStatement(statement: FlowStatement): void {
    if (statement.kind === "loop") {
      loops.push(statement.span);
      openLoops.push(statement.span);
      statement.statements.forEach(addStatement);
      openLoops.pop();
    } else if (statement.kind === "pipeline") {
      const ends = addPipeline(statement.stages, statement.name?.name);
      looseEnds.add(ends.input).add(ends.output);
      if (statement.name) define(statement.name, ends);
    }
  }

  statements.forEach(addStatement);

  const referent = (target: Identifier) => {
    return { ...follow({ target, span: target.span }, "output"), name: target.name };
  };
  return {
    links: arrows.map(([from, to]) => ({ from: follow(from, "output"), to: follow(to, "input") })),
    calls: calls.map((call) => ({ ...call, referents: call.references.map(referent) })),
    loops,
    unusedPorts: [...looseEnds].filter(({ port }) => port !== undefined).map(({ span }) => span),
  };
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
