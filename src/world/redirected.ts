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
