/** The name that a `MemberId` prints for its tag. See spec/hydro/clusters.md. */
import type { Call } from "../../rust/library.js";
import type { DataDefinition } from "../../rust/types/definitions.js";
import { showType } from "../../rust/types/type.js";
import { typeName } from "../../rust-lib/std/any.js";

export function nameOfTag(call: Call): string {
  const [tag, { system, isShowingSchedule }] = [call.type("T"), call.run];
  if (isShowingSchedule) return showType(tag);
  return typeName(tag, call, system?.isInFlow ? (it) => stagedPathOf(it, call) : undefined);
}

/** Quoted code is compiled in another crate, which gets a copy of each type that it cannot name. */
function stagedPathOf({ path, own }: DataDefinition, { machine }: Call): string {
  const [root, ...rest] = path.split("::");
  if (own?.scope.module.exports(rest[rest.length - 1])) return path;
  const { crateName, configuration } = machine.program;
  const isUnderTest = root === "crate" && (configuration.get("test") ?? []).length > 0;
  return [isUnderTest ? `${crateName}_hydro_trybuild` : root, "__staged", ...rest].join("::");
}
