import { join } from "node:path";
import { gapsIn } from "../scripts/upstream/gaps.js";
import { inScratch, writeFile } from "../src/node/runner/scratch.js";

const manifest = (name: string, version: string) =>
  `[package]\nname = "${name}"\nversion = "${version}"\n`;
const operator = (name: string) =>
  `pub const OP: OperatorConstraints = OperatorConstraints {\n    name: "${name}",\n};`;

const files = {
  "Cargo.toml": "[workspace]\n",
  "dfir_lang/Cargo.toml": manifest("dfir_lang", "0.16.3"),
  "dfir_lang/src/graph/ops/map.rs": operator("map"),
  "dfir_lang/src/graph/ops/juggle.rs": operator("juggle"),
  "dfir_rs/Cargo.toml": manifest("dfir_rs", "0.16.3"),
  "dfir_rs/src/lib.rs": `
    impl<T: Fn() -> u8> Dfir<T> { pub fn run_tick_sync(&mut self) {} pub async fn nap(&self) {} }
    impl Context { pub fn current_tick(&self) {} pub(crate) fn inner(&self) {} }`,
  "hydro_lang/Cargo.toml": manifest("hydro_lang", "0.16.0"),
  "hydro_lang/src/stream.rs": `
    impl<'a, T, L: Location<'a>> Stream<T, L> where T: Clone {
        pub fn map(self) { fn local() {} }
        pub fn braid(self) {}
        fn private(self) {}
        #[doc(hidden)]
        pub fn hidden(self) {}
    }
    pub trait Location { fn source_iter(&self); fn source_dice(&self); }
    #[cfg(test)]
    mod tests { impl Probe { pub fn poke(&self) {} } }`,
};

test("`upstream --path` names what a checkout has and its dialect lacks", () =>
  inScratch(async (folder) => {
    for (const [path, text] of Object.entries(files)) writeFile(join(folder, path), text);
    const operators = ["dfir_lang 0.16.3 has these that dfir-0.16 lacks", "  operators: juggle"];
    expect(gapsIn(join(folder, "dfir_lang"))).toEqual(operators);
    expect(gapsIn(folder)).toEqual([
      ...operators,
      ...["dfir_rs 0.16.3 has these that dfir-0.16 lacks", "  Dfir: nap"],
      "hydro_lang 0.16.0 has these that hydro-0.16 lacks",
      ...["  Location: source_dice", "  Stream: braid"],
    ]);
    expect(() => gapsIn(join(folder, "absent"))).toThrow("holds none of");
  }));
