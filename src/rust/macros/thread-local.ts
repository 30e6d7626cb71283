/** `thread_local!`, the one standard macro that makes items. */
import { once } from "../../base/once.js";
import { tokenize } from "../syntax/parse.js";
import { readRules } from "./rules.js";
import type { Macro } from "./transcribe.js";

const text = `
  () => {};
  ($(#[$a:meta])* $v:vis static $name:ident: $t:ty = const $init:block $(; $($rest:tt)*)?) => {
    ::std::thread_local!($(#[$a])* $v static $name: $t = ($init) $(; $($rest)*)?);
  };
  ($(#[$a:meta])* $v:vis static $name:ident: $t:ty = $init:expr $(; $($rest:tt)*)?) => {
    $(#[$a])* $v static $name: ::std::thread::LocalKey<$t> = ::std::thread::LocalKey::new(|| $init);
    ::std::thread_local!($($($rest)*)?);
  };
`;

export const threadLocal = once((): Macro => {
  const source = { name: "thread_local!", text, internal: true };
  const rules = readRules(tokenize(source), { source, start: 0, end: text.length });
  return { kind: "macro", id: 0, name: "thread_local", tokens: [], rules, crate: "std" };
});
