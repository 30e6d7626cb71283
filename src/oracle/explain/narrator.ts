/** Spells a flow's facts by the names on its operators' pages, and says what no rule shows. */
import type { Grounds, Narrator, Origin, Proof } from "../../datalog/proof.js";
import { joined } from "../../datalog/proof.js";
import { applied } from "../../datalog/print.js";
import type { Search } from "../../datalog/search.js";
import { placeOf } from "../../base/source.js";
import { atomsOf, type Rule } from "../../datalog/syntax.js";
import type { Term } from "../../datalog/term.js";
import { editorsBefore } from "../../flow/graph/access.js";
import { relationOf } from "../../flow/lower.js";
import type { WatchedFlow } from "../../flow/running/watchers.js";
import { isDrain } from "../../flow/traits.js";
import type { Run } from "../../world/run.js";
import { showValue } from "./values.js";

/** The built-ins of spec/flows.md that remember what they were given before. */
const notesOnBuiltins: readonly (readonly [RegExp, string])[] = [
  [/\bcount\(/, "`count` numbers this tick's items, so this also depends on those before it"],
  [/\bcount_ever\(/, "`count_ever` numbers all items, so this also depends on those before it"],
  [/\bstate\(/, "`state` holds what earlier items left in it, so this also depends on them"],
  [/\bsorted\(/, "its place in the order depends on every item of the list"],
  [/\bfinished(_in_order)?\(/, "the future that gave it may have come in an earlier tick"],
  [/\bsignal\(/, "it waited for an item of the signal's stream"],
];

export class FlowNarrator implements Narrator {
  /** What each search has taken from channels since its last derivation. */
  readonly taken = new WeakMap<Search, Grounds[]>();
  /** By node, the state that `#name` sees. */
  readonly shared = new Map<number, Proof>();
  private readonly nodes = new Map<Rule, number>();
  private readonly notes = new Map<Rule, string[]>();

  constructor(
    private readonly flow: WatchedFlow,
    private readonly run: Run,
  ) {
    for (const [id, { program }] of flow.nodes.entries()) {
      for (const rule of program.rules) this.nodes.set(rule, id);
    }
    for (const rule of this.nodes.keys()) this.notes.set(rule, this.notesOn(rule));
  }

  showTerm(term: Term): string {
    return showValue(term, this.run);
  }

  apply(name: string, args: readonly string[]): string {
    return applied(name, args);
  }

  /** A relation that is not the node's own is the output that its page reads as `in`. */
  nameOf(relation: string, rule: Rule): string {
    const prefix = relationOf(this.flow.graph, this.nodeOf(rule), "");
    if (relation.startsWith(prefix)) return relation.slice(prefix.length);
    return relation.includes("_") ? "in" : relation;
  }

  /** The rules that carry items along edges are on no page, and are no steps. */
  originOf(rule: Rule): Origin | undefined {
    if (!rule.written) return undefined;
    const { operator, span, loop } = this.flow.graph.nodes[this.nodeOf(rule)];
    const written = { ...rule.written, page: `spec/operators/${operator.page}.md` };
    return {
      operator: operator.name,
      location: this.flow.location,
      span,
      rule: written,
      ...(loop && this.flow.timeIn(loop)),
    };
  }

  hiddenGroundsOf(rule: Rule, search?: Search): Grounds {
    // The rule that runs a loop is no operator's.
    if (!this.nodes.has(rule)) return joined([]);
    const { references } = this.flow.graph.nodes[this.nodeOf(rule)];
    const premises = rule.written && references.flatMap(({ node }) => this.shared.get(node) ?? []);
    const taken = (search && this.taken.get(search)) ?? [];
    const notes = [...(this.notes.get(rule) ?? []), ...this.notesOnState(rule)];
    return joined([...taken, { premises, notes }]);
  }

  private nodeOf(rule: Rule): number {
    return this.nodes.get(rule) as number;
  }

  private notesOn(rule: Rule): string[] {
    const text = rule.written?.text ?? "";
    const builtins = notesOnBuiltins.filter(([call]) => call.test(text)).map(([, note]) => note);
    return [...this.notesOnNegations(rule), ...builtins];
  }

  /** A negated relation is mostly the page's own, so its rule says what did not arrive. */
  private notesOnNegations(rule: Rule): string[] {
    const negated = atomsOf(rule.body).filter((atom) => atom.negated);
    return this.flow.nodes[this.nodeOf(rule)].program.rules.flatMap(({ head, written }) =>
      written && negated.some(({ relation }) => relation === head.relation)
        ? `what is absent would have come from \`${written.text}\``
        : [],
    );
  }

  private notesOnState(rule: Rule): string[] {
    const { graph, stateful } = this.flow;
    const id = this.nodeOf(rule);
    const { references } = graph.nodes[id];
    const named = (node: number) => {
      const { operator, span } = graph.nodes[node];
      return `\`${operator.name}\` at ${placeOf(span)}`;
    };
    const reading = isDrain(graph.nodes[id].operator)
      ? "it drains"
      : "through `#` it reads the state of";
    const notes = references.flatMap((use) => [
      `${reading} ${named(use.node)}`,
      ...editorsBefore(graph, use).map(
        (editor) => `${named(editor)} may have changed that through \`#mut\``,
      ),
    ]);
    if (stateful.has(id)) notes.push("its closure keeps or shares state, which is not traced");
    if (graph.referenced.has(id) && rule.head.aggregator) {
      notes.push("closures that reach this state through `#` may have changed it too");
    }
    return notes;
  }
}
