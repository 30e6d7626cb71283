import type { World } from "./world.js";

/** The same world, but for where its standard output and error go. */
export function redirected(world: World, write: World["write"]): World {
  return new Proxy(world, {
    get(_world, name: keyof World) {
      const member = world[name];
      return name === "write" ? write : typeof member === "function" ? member.bind(world) : member;
    },
  });
}
