import { Exit } from "../base/errors.js";
import type { World } from "./world.js";

/** The same world, but for some of its members. */
export function overridden(world: World, members: Partial<World>): World {
  return new Proxy(world, {
    get(_world, name: keyof World) {
      const member = members[name] ?? world[name];
      return typeof member === "function" ? member.bind(world) : member;
    },
  });
}

/** The same world, but for where its standard output and error go. */
export function redirected(world: World, write: World["write"]): World {
  return overridden(world, { write });
}

/** The members through which a run reaches standard input, files and sockets. */
export const doors = [
  ...(["readStdin", "stdin", "entryAt", "openFile", "createFile", "appendFile"] as const),
  ...(["bindUdp", "listen", "connect"] as const),
];

/** The same world for a run that must leave no mark on it. The run ends at any door. */
export function sealed(world: World): World {
  const end = () => {
    throw new Exit(0);
  };
  const shut = Object.fromEntries([...doors, "resolve"].map((name) => [name, end]));
  return overridden(world, { ...shut, write() {} });
}
