import { evaluate, openProject, runTests, showFailure } from "../index.js";
import { filesInMemory } from "./files.js";
import { settingOfFile } from "./lone-file.js";

const manifest = (name, rest = "", version = "0.1.0") =>
  `package.name = "${name}"\npackage.version = "${version}"\npackage.edition = "2021"\n\n${rest}`;
const library = (folder, rest, text = "") => ({
  [`${folder}/Cargo.toml`]: manifest(folder.replace(/.*\//, ""), rest),
  [`${folder}/src/lib.rs`]: text,
});
const app = (rest, others = {}) => ({
  "Cargo.toml": manifest("app", rest),
  "src/main.rs": "fn main() {}",
  ...others,
});
const needing = (dependencies, others) => app(`[dependencies]\n${dependencies}`, others);
const lock = (name, version, source = "registry+x") => ({
  "Cargo.lock": `[[package]]\nname = "${name}"\nversion = "${version}"\nsource = "${source}"`,
});
const opened = (files, options) =>
  openProject(files, options).packages[0].targets[0].open("program");
const externOf = (files, name) => opened(files).loader.crate.externs.get(name)?.();

describe("the dialect", () => {
  test.each([
    ['dfir_rs = "0.16.0"', {}, "dfir-0.16"],
    ['dfir_rs = { version = "=0.15.1" }', {}, "dfir-0.15"],
    ['dfir_rs = "<0.16"', {}, "dfir-0.15"],
    ['dfir_rs = "*"', lock("dfir_rs", "0.14.0"), "dfir-0.14"],
    ['dfir_rs = "*"', {}, "dfir-0.16"],
    ['dfir_rs = "0.17.0-alpha.6"', {}, "dfir-0.17"],
    ['dfir_rs = "0.17.0-alpha.1"', lock("dfir_rs", "0.17.0-alpha.6"), "dfir-0.17"],
    ['dfir_rs = "0.16"', lock("dfir_rs", "0.14.0"), "dfir-0.16"],
    ['hydroflow = "0.1"', {}, "hydroflow-0.1"],
    ['hydroflow = "0.10"', {}, "dfir-0.14"],
    ['engine = { package = "dfir_rs", version = "^0.16" }', {}, "dfir-0.16"],
    ['dfir_rs = "0.16"\nhydro_lang = "0.15"', {}, "hydro-0.15"],
    ['dfir_rs = "0.16"\nhydro_lang = "0.15"', { "src/main.rs": "use dfir_rs::*;" }, "dfir-0.16"],
    ['a = { path = "a" }', library("a", 'dependencies.dfir_rs = "0.14"'), "dfir-0.14"],
    ['dfir_rs.path = "d"', { "d/Cargo.toml": manifest("dfir_rs", "", "0.15.0") }, "dfir-0.15"],
    ['hydro_lang.git = "g"', {}, "hydro-0.17"],
    ['dfir_rs.git = "g"', lock("dfir_rs", "0.14.0", "git+g?branch=main#abcdef12"), "dfir-0.14"],
    ['dfir_rs.path = "nowhere"', {}, undefined],
    ['dfir_rs = { version = "0.16", optional = true }', {}, undefined],
    ['serde = "1"', {}, undefined],
  ])("of %s, beside %j, is %s", (dependencies, others, dialect) => {
    expect(opened(needing(dependencies, others)).dialect).toBe(dialect);
  });

  test.each([
    ['dfir_rs = "0.99"', {}, "dfir_rs 0.99.0"],
    ['hydroflow = "<0.5"', {}, "hydroflow 0.4.0"],
    ['hydro_lang = "*"', lock("hydro_lang", "0.14.0"), "hydro_lang 0.14.0"],
    ['dfir_rs = "=0.16.0-alpha.1"', {}, "dfir_rs 0.16.0-alpha.1"],
  ])("of %s is not guessed at", (dependencies, others, release) => {
    const files = needing(dependencies, others);
    expect(() => opened(files)).toThrow(`no dialect for ${release}`);
    expect(opened(files, { dialect: "dfir-0.16" }).dialect).toBe("dfir-0.16");
  });

  test("comes with a notice only if cargo might choose another", () => {
    expect(opened(needing('dfir_rs = ">=0.14"')).notice).toContain("no Cargo.lock");
    expect(opened(needing('dfir_rs = "0.14"')).notice).toBeUndefined();
  });

  test("is not lent to a dependency on another release", () => {
    const old = library("old", 'dependencies.dfir_rs = "0.14"');
    const { crate } = externOf(needing('dfir_rs = "0.16"\nold.path = "old"', old), "old");
    expect(crate.externs.get("dfir_rs")().reason).toContain("uses dfir_rs 0.14.0");
  });

  test.each([
    ["0.16", "builtIn"],
    ["0.14", "unavailable"],
  ])("of Hydro 0.16 makes dfir_rs %s %s", (version, kind) => {
    const files = needing(`hydro_lang = "0.16"\ndfir_rs = "${version}"`);
    expect(externOf(files, "dfir_rs").kind).toBe(kind);
  });

  test("of an engine from git accuses no function, and spares the other tests", () => {
    const text = "fn odd() -> u8 { true } #[test] fn a() { odd(); } #[test] fn b() {}";
    const { source, ...setting } = opened(needing('dfir_rs.git = "g"', { "src/main.rs": text }));
    expect(runTests(source, setting).map((it) => it.verdict)).toEqual(["unsupported", "ok"]);
  });
});

describe("a dependency", () => {
  const vendor = {
    ".cargo/config.toml": 'source.crates-io.replace-with = "v"\nsource.v.directory = "vendor"',
    ...library("vendor/a"),
    "vendor/a-0.1.5/Cargo.toml": manifest("a", "", "0.1.5"),
    "vendor/a-0.1.5/src/lib.rs": "",
  };
  const patch = (wanted) => `a = "${wanted}"\n[patch.crates-io]\na.path = "mine/a"`;

  test.each([
    ['a = "0.1"', vendor, "vendor/a-0.1.5/src/lib.rs"],
    ['a = "0.1"', { ...vendor, ...lock("a", "0.1.0") }, "vendor/a/src/lib.rs"],
    [patch("0.1"), { ...vendor, ...library("mine/a") }, "mine/a/src/lib.rs"],
    [patch("0.1.2"), { ...vendor, ...library("mine/a") }, "vendor/a-0.1.5/src/lib.rs"],
    ['a = { package = "rand", path = "rand" }', library("rand"), "rand/src/lib.rs"],
    ['b.path = "b"', library("b", 'lib.name = "a"'), "b/src/lib.rs"],
  ])("%j is found (%#)", (dependencies, others, root) => {
    expect(externOf(needing(dependencies, others), "a").crate.root).toBe(root);
  });

  test("that cannot be had says why", () => {
    expect(externOf(needing('a = "1"'), "a").help).toContain("cargo fetch");
    expect(externOf(needing('a.path = "a"', library("a", "[")), "a").reason).toContain(
      "a/Cargo.toml:5",
    );
    const macro = needing('a.path = "a"', library("a", "lib.proc-macro = true"));
    expect(externOf(macro, "a").reason).toContain("procedural macro");
  });

  test.each([
    ["cfg(unix)", true],
    ['cfg(all(target_env = "gnu", not(loom)))', true],
    ["x86_64-unknown-linux-gnu", true],
    ["cfg(windows)", false],
    ['cfg(target_arch = "wasm32")', false],
  ])("for %s counts: %s", (platform, counts) => {
    const files = app(`[target.'${platform}'.dependencies]\nserde = "1"`);
    expect(externOf(files, "serde") !== undefined).toBe(counts);
  });

  test("has a build script only if that does more than staging", () => {
    const scriptOf = (body) =>
      opened(app("", { "build.rs": `// staging\nfn main() {\n  ${body}\n}` })).loader.crate;
    expect(scriptOf("stageleft_tool::gen_final!();").buildScript).toBeUndefined();
    expect(scriptOf('println!("cargo::rustc-cfg=fast");').buildScript).toBe("build.rs");
  });

  test("runs, from manifests with a byte-order mark and CRLF", () => {
    const files = needing('a.path = "a"', {
      ...library("a", "", "pub fn n() -> u8 { 7 }"),
      "src/main.rs": 'fn main() { print!("{} {}", a::n(), env!("CARGO_PKG_VERSION")) }',
    });
    files["Cargo.toml"] = `\ufeff${files["Cargo.toml"].replaceAll("\n", "\r\n")}`;
    const { source, ...setting } = opened(files);
    expect(evaluate(source, setting)).toMatchObject({ exit: 0, stdout: "7 0.1.0" });
  });
});

test.each([
  [needing("a.workspace = true"), "not in the workspace's", "Cargo.toml:6:1"],
  [needing('a = "latest"'), "no version requirement", "Cargo.toml:6:6"],
  [app('[workspace]\nmembers = ["gone"]'), "no package in `gone`", "Cargo.toml:6:13"],
  [needing('a = { path = "a", features = ["x"] }', library("a")), "no feature `x`", "toml:6:1"],
  [app("[dependencies"), "Invalid TOML", "Cargo.toml:5:"],
  [app('[[bin]]\nname = "gone"', { "src/main.rs": undefined }), "cannot read", "Cargo.toml:6:9"],
])("a manifest that cargo refuses is refused with its place (%#)", (files, message, place) => {
  const present = Object.fromEntries(
    Object.entries(files).filter(([, text]) => text !== undefined),
  );
  let shown = "";
  try {
    opened(present);
  } catch (error) {
    shown = showFailure(error);
  }
  expect(shown).toContain(message);
  expect(shown).toContain(place);
});

describe("a setting that burn-ref does not follow exits 69 where it matters", () => {
  const overflow = "let n = [255u8][0]; let _ = n + 1;";
  const unchecked = "profile.dev.overflow-checks = false";
  const flags = (text) => ({ ".cargo/config.toml": `build.rustflags = ${text}` });
  test.each([
    ["", {}, overflow, 101],
    ["profile.release.overflow-checks = false", {}, overflow, 101],
    [unchecked, {}, overflow, 69],
    [unchecked, {}, `let _ = std::panic::catch_unwind(|| { ${overflow} });`, 69],
    [unchecked, {}, "panic!();", 101],
    ['profile.dev.package."*".overflow-checks = false', {}, overflow, 69],
    ["", flags('["-C", "overflow-checks=off"]'), overflow, 69],
    ["profile.dev.debug-assertions = false", {}, "debug_assert!(false);", 69],
    ["profile.dev.debug-assertions = false", {}, "let _ = cfg!(debug_assertions);", 69],
    ["profile.dev.opt-level = 3", {}, "debug_assert!(false);", 101],
    ['profile.dev.panic = "abort"', {}, "panic!();", 69],
    ['profile.dev.panic = "abort"', {}, "", 0],
    ["", flags('"--cfg docsrs"'), "let _ = cfg!(docsrs);", 69],
  ])("%s %j %s", (rest, others, body, exit) => {
    const files = app(rest, { ...others, "src/main.rs": `fn main() { ${body} }` });
    const { source, ...setting } = opened(files);
    expect(evaluate(source, setting).exit).toBe(exit);
  });

  test("as does a replaced crate", () => {
    const files = app('dependencies.a = "1"\nreplace."a:1.0.0".path = "a"', library("a"));
    expect(externOf(files, "a").reason).toContain("may override");
  });
});

describe("a file that is named by itself", () => {
  const settingOf = (text, selection) =>
    settingOfFile(filesInMemory({ "Cargo.toml": text }), { name: "a.rs", text: "" }, selection);

  test.each([
    ['dev-dependencies.hydroflow = "0.1"', "hydroflow-0.1"],
    [manifest("dfir_rs", "", "0.16.0"), "dfir-0.16"],
    [manifest("p", 'dependencies.dfir_rs = "0.14"\n[workspace]\nmembers = ["gone"]'), "dfir-0.14"],
  ])("under %j is in %s", (text, dialect) => expect(settingOf(text).dialect).toBe(dialect));

  test("tells its own dialect if its engine is from git and not locked", () => {
    const files = filesInMemory(needing('dfir_rs.git = "g"'));
    const dialectOf = (flow) => {
      const source = { name: "a.rs", text: `fn main() { dfir_rs::dfir_syntax! { ${flow} }; }` };
      return evaluate(source, settingOfFile(files, source)).dialect;
    };
    expect(dialectOf("source_iter([1]) -> null();")).toBe("dfir-0.16");
    expect(dialectOf("source_iter([1]) -> handoff() -> null();")).toBe("dfir-0.17");
  });

  test("is never Hydro if it is a bare flow", () => {
    const both = filesInMemory(needing('dfir_rs = "0.14"\nhydro_lang = "0.16"'));
    expect(settingOfFile(both, { name: "a.flow", text: "" }).dialect).toBe("dfir-0.14");
  });

  test("needs no manifest that reads, if it is given a dialect", () => {
    expect(() => settingOf("[package")).toThrow(/Cargo\.toml:1:\d+/);
    expect(settingOf("[package", { dialect: "dfir-0.14" }).notice).toContain("ignoring");
  });
});
