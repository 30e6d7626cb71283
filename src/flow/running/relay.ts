/** Loaded rules hold on to their host's functions. Through a relay, the host can be replaced. */
import type { Host, Named } from "../../datalog/host.js";

type Method = (...args: never[]) => unknown;

export function relayTo(current: () => Host): Host {
  const table = <T extends object>(of: (host: Host) => Named<T> | undefined): Named<T> => ({
    get: (name) => of(current())?.get(name) && relay(() => of(current())?.get(name) as T),
  });
  return {
    functions: table((host) => host.functions),
    generators: table((host) => host.generators),
    aggregators: table((host) => host.aggregators),
    lattices: table((host) => host.lattices),
  };
}

/** For a function, or an object of functions. */
function relay<T extends object>(current: () => T): T {
  const first = current();
  if (typeof first === "function")
    return ((...args) => (current() as Method)(...args)) as Method as T;
  const names = (Object.keys(first) as (keyof T)[]).filter((name) => first[name] !== undefined);
  return Object.fromEntries(
    names.map((name) => [name, relay(() => current()[name] as Method)]),
  ) as T;
}
