/** The heap of the Node thread that burn-ref runs on. A browser tells none of this. */

interface Modules {
  v8: {
    getHeapStatistics(): { used_heap_size: number; heap_size_limit: number };
    setFlagsFromString(flags: string): void;
  };
  vm: { runInNewContext(code: string): unknown };
}

interface Host {
  readonly process?: { getBuiltinModule?<Name extends keyof Modules>(name: Name): Modules[Name] };
}

const moduleOf = <Name extends keyof Modules>(name: Name) =>
  (globalThis as Host).process?.getBuiltinModule?.(name);

/** The bytes past which V8 ends the process, less what it keeps for new objects. */
export function heapCapacity(): number {
  const limit = moduleOf("v8")?.getHeapStatistics().heap_size_limit ?? Infinity;
  return Math.max(limit - 192 * 2 ** 20, limit * 0.7);
}

let collector: (() => void) | undefined;

export function collectGarbage(): void {
  collector ??= findCollector();
  collector?.();
}

function findCollector(): (() => void) | undefined {
  const [v8, vm] = [moduleOf("v8"), moduleOf("vm")];
  const find = () => vm?.runInNewContext("globalThis.gc") as (() => void) | undefined;
  const exposed = find();
  if (exposed) return exposed;
  v8?.setFlagsFromString("--expose-gc");
  const found = find();
  v8?.setFlagsFromString("--no-expose-gc");
  return found;
}
