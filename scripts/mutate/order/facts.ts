/** The wrong versions of what an operator's page says about order. */
import type { Block, Facts, OrderUse, Page } from "../../../src/flow/pages.js";

export interface FactMutant {
  readonly block: Block;
  readonly description: string;
  readonly changed: Facts;
}

type Change = Omit<FactMutant, "block">;

/** A more careful claim only makes the search try more orders, so it is no mistake. */
const lessCareful: Record<OrderUse, readonly OrderUse[]> = {
  read: ["shown", "ignored"],
  counted: ["shown", "ignored"],
  paired: ["shown", "ignored"],
  erased: ["ignored"],
  first: ["ignored"],
  shown: ["kept", "ignored"],
  distinct: ["kept", "ignored"],
  kept: ["ignored"],
  ignored: [],
};

export function factMutantsOf({ blocks: [first, ...later] }: Page): FactMutant[] {
  const facts = first.facts ?? {};
  const roles = typeof facts.in === "string" ? ["in"] : Object.keys(facts.in ?? {});
  const within = (block: Block, changes: Change[]) => changes.map((it) => ({ block, ...it }));
  return [
    ...within(first, [...waitChanges(facts, roles), ...flagChanges(facts, roles)]),
    ...within(first, hintChanges(facts, roles)),
    ...later.flatMap((it) => (it.facts?.order ? within(it, hintChanges(it.facts, roles)) : [])),
  ];
}

/** It is an operator's output that waits, so a sink has nothing to get wrong. */
function waitChanges({ waits = [], inTurn, out }: Facts, roles: readonly string[]): Change[] {
  if (out === undefined) return [];
  return (inTurn ? ["0", "1"] : roles).map((port) =>
    waits.includes(port)
      ? {
          description: `does not wait for ${port}`,
          changed: { waits: waits.filter((other) => other !== port) },
        }
      : { description: `waits for ${port}`, changed: { waits: [...waits, port] } },
  );
}

function flagChanges(facts: Facts, roles: readonly string[]): Change[] {
  const applies = {
    inTurn: roles.length > 1 || /\.\.(=2)?$/.test(facts.inputs ?? ""),
    shuffles: facts.out !== undefined,
    delays: facts.delays,
  };
  return (["inTurn", "shuffles", "delays"] as const)
    .filter((flag) => applies[flag])
    .map((flag) => ({
      description: `${flag} = ${!facts[flag]}`,
      changed: { [flag]: !facts[flag] },
    }));
}

function hintChanges({ order = "read" }: Facts, roles: readonly string[]): Change[] {
  const useOf = (role: string) => (typeof order === "string" ? order : (order[role] ?? "read"));
  const uses = Object.fromEntries(roles.map((role) => [role, useOf(role)]));
  return roles.flatMap((role) =>
    lessCareful[uses[role]].map((use) => ({
      description: `order of ${role} is ${use}`,
      changed: { order: { ...uses, [role]: use } },
    })),
  );
}

/** Runs `action` with the mutant on its page. It holds for the programs that `action` loads. */
export function withFacts<T>({ block, changed }: FactMutant, action: () => T): T {
  const { facts } = block;
  Object.assign(block, { facts: { ...facts, ...changed } });
  try {
    return action();
  } finally {
    Object.assign(block, { facts });
  }
}
