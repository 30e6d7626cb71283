import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Scratch } from "../../cli/testing.js";
import { openFile, openProject } from "./project.js";

let scratch, root;
const home = process.env.CARGO_HOME;
beforeEach(() => {
  scratch = new Scratch();
  root = realpathSync(scratch.folder);
});
afterEach(() => {
  scratch.remove();
  if (home === undefined) delete process.env.CARGO_HOME;
  else process.env.CARGO_HOME = home;
});

const manifest = (name, rest = "", version = "0.1.0") =>
  `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`;
const empty = (names) => Object.fromEntries(names.split(/\s+/).map((name) => [name, ""]));

const workspace = (resolver) => ({
  "Cargo.toml": `[workspace]
    members = ["crates/*", "old"]
    default-members = ["crates/app", "old"]
    exclude = ["crates/skipped"]
    resolver = "${resolver}"
    package = { version = "1.2.3", edition = "2021" }
    dependencies.base = { path = "libs/base", default-features = false, features = ["shared"] }`,
  "crates/app/Cargo.toml": `[package]
    name = "my-app"
    version.workspace = true
    edition.workspace = true
    default-run = "tool"
    autobenches = false
    [features]
    default = ["weak"]
    weak = ["extra?/deep"]
    hidden = ["dep:side", "side/on"]
    strong = ["extra/deeper"]
    [dependencies]
    base = { workspace = true, features = ["own"] }
    extra = { path = "../extra-lib", package = "extra-lib", optional = true }
    side = { path = "../../libs/side", optional = true }
    [dev-dependencies]
    base = { workspace = true, features = ["testing"] }
    [build-dependencies]
    base = { workspace = true, features = ["building"] }
    [target.'cfg(windows)'.dependencies]
    base = { workspace = true, features = ["windows"] }
    [target.'cfg(unix)'.dependencies]
    base = { workspace = true, features = ["unix"] }
    [[bin]]
    name = "renamed"
    path = "src/bin/first.rs"
    test = false
    [[example]]
    name = "gated"
    required-features = ["strong"]
    test = true`,
  "crates/extra-lib/Cargo.toml": manifest(
    "extra-lib",
    `edition = "2024"
    [lib]
    name = "xl"
    path = "lib.rs"
    doctest = false
    [features]
    deep = []
    deeper = []
    [dependencies]
    base = { workspace = true, default-features = true }`,
  ),
  "crates/skipped/Cargo.toml": manifest("skipped"),
  "libs/base/Cargo.toml": manifest(
    "base",
    `[features]\ndefault = ["usual"]
    ${"usual shared own testing building windows unix".replace(/(\w+) ?/g, "$1 = []\n")}`,
  ),
  "libs/side/Cargo.toml": manifest("side", "[features]\non = []"),
  "old/Cargo.toml": manifest("old", '[[test]]\nname = "listed"\nharness = false'),
  ...empty(`crates/README.md crates/app/src/lib.rs crates/app/src/main.rs
    crates/app/src/bin/first.rs crates/app/src/bin/tool/main.rs crates/app/tests/it.rs
    crates/app/tests/common/mod.rs crates/app/tests/.draft.rs crates/app/benches/slow.rs
    crates/app/examples/gated/main.rs crates/app/examples/plain.rs crates/extra-lib/lib.rs
    crates/skipped/src/lib.rs libs/base/src/lib.rs libs/side/src/lib.rs
    old/src/lib.rs old/tests/listed.rs old/tests/unlisted.rs old/benches/b.rs`),
});

function cargo(...args) {
  const run = spawnSync("cargo", [...args, "--offline"], { cwd: root, encoding: "utf8" });
  if (run.status !== 0) throw new Error(run.stderr);
  return run.stdout;
}

const hasCargo = spawnSync("cargo", ["--version"]).status === 0;

(hasCargo ? describe : describe.skip)("as cargo has them", () => {
  test("the members and their targets", () => {
    scratch.write(workspace(2));
    const metadata = JSON.parse(cargo("metadata", "--format-version=1"));
    const theirs = metadata.packages.flatMap(({ name, version, default_run, targets }) =>
      targets.map((it) =>
        [
          name,
          version,
          default_run,
          it.kind,
          it.name,
          it.src_path,
          it.edition,
          it.test,
          it.doctest,
        ].join(),
      ),
    );
    const { packages } = openProject(root, { workspace: true, forTests: true });
    const ours = packages.flatMap(({ name, version, defaultRun, targets }) =>
      targets.map((it) => {
        const { edition } = it.open("tests").loader.crate;
        return [
          name,
          version,
          defaultRun,
          it.kind,
          it.name,
          it.path,
          edition,
          it.test,
          it.doctest,
        ].join();
      }),
    );
    expect(ours.sort()).toEqual(theirs.sort());

    const defaults = metadata.packages.filter((it) =>
      metadata.workspace_default_members.includes(it.id),
    );
    const chosen = openProject(root, { forTests: false }).packages;
    expect(chosen.map((it) => it.name)).toEqual(defaults.map((it) => it.name).sort());
  });

  // `cargo metadata` gives the features of every kind of build at once, and `cargo tree` of one.
  test.each([
    [2, { forTests: false }],
    [2, { forTests: true }],
    [1, { forTests: false }],
    [2, { forTests: false, features: ["extra"] }],
    [2, { forTests: false, features: ["strong,hidden"], noDefaultFeatures: true }],
    [2, { forTests: true, features: ["base/usual"] }],
    [1, { forTests: true, allFeatures: true }],
  ])("the features under resolver %i, for %j", (resolver, selection) => {
    scratch.write(workspace(resolver));
    const { forTests, features = [], allFeatures, noDefaultFeatures } = selection;
    const tree = cargo(
      ...["tree", "-p", "my-app", "--prefix=none", "--format={lib} {f}"],
      ...["--target=x86_64-unknown-linux-gnu", `--edges=normal${forTests ? ",dev" : ""}`],
      ...features.map((it) => `--features=${it}`),
      ...(allFeatures ? ["--all-features"] : []),
      ...(noDefaultFeatures ? ["--no-default-features"] : []),
    );
    const theirs = tree
      .trim()
      .split("\n")
      .map((it) => it.replace("(*)", "").trim());

    const [app] = openProject(root, { ...selection, packages: ["my-app"] }).packages;
    const crates = new Set([app.targets[0].open(forTests ? "tests" : "program").loader.crate]);
    for (const { externs } of crates) for (const open of externs.values()) crates.add(open().crate);
    const ours = [...crates].map((it) => `${it.name} ${[...it.features].sort()}`.trim());
    expect(ours.sort()).toEqual([...new Set(theirs)].sort());
  });
});

test("a target says which of its required features are off", () => {
  scratch.write(workspace(2));
  const missing = (features) =>
    openProject(join(root, "crates/app/src"), {
      forTests: true,
      features,
    }).packages[0].targets.flatMap((it) => it.missingFeatures);
  expect([missing([]), missing(["strong"])]).toEqual([["strong"], []]);
});

describe("cargo's cache", () => {
  function crateOf(files) {
    const entry = (name, type, text) => {
      const block = Buffer.alloc(512 + Math.ceil(text.length / 512) * 512);
      block.write(name.slice(0, 100));
      block.write(text.length.toString(8), 124);
      block.write(type, 156);
      block.write(text, 512);
      return block;
    };
    const entries = Object.entries(files).flatMap(([name, text]) => [
      ...(name.length > 100 ? [entry("././@LongLink", "L", name)] : []),
      entry(name, "0", text),
    ]);
    return gzipSync(Buffer.concat([...entries, Buffer.alloc(1024)]));
  }

  const locked = (name, version, source, dependencies = []) =>
    `[[package]]\nname = "${name}"\nversion = "${version}"\nsource = "${source}"
    dependencies = ${JSON.stringify(dependencies)}\n`;
  const long = `src/${"deep/".repeat(20)}lib.rs`;

  function externs() {
    process.env.CARGO_HOME = join(root, "home");
    scratch.write({
      "app/Cargo.toml": manifest(
        "app",
        `[dependencies]\nplain = "1"\npacked = "1"\nbroken = "1"\nabsent = "1"\nitertools = "1"
        remote = { git = "https://example.org/repo.git", branch = "main" }`,
      ),
      "app/Cargo.lock": [
        locked("plain", "1.0.0", "registry+r"),
        locked("absent", "1.0.1", "registry+r"),
        locked("itertools", "1.0.0", "registry+r", ["plain"]),
        locked("remote", "0.1.0", "git+https://example.org/repo.git?branch=main#1234567890ab"),
      ].join(""),
      "home/registry/src/r/plain-1.0.0/Cargo.toml": manifest(
        "plain",
        "[features]\nx = []",
        "1.0.0",
      ),
      "home/registry/src/r/plain-1.1.0/Cargo.toml": manifest("plain", "", "1.1.0"),
      "home/registry/src/r/absent-1.0.0/Cargo.toml": manifest("absent", "", "1.0.0"),
      "home/registry/src/r/hydro_std-0.15.0/Cargo.toml": manifest("hydro_std", "[lib]", "0.15.0"),
      "home/registry/src/r/itertools-1.0.0/Cargo.toml": manifest(
        "itertools",
        '[dependencies]\nplain = { version = "1", features = ["x"] }',
        "1.0.0",
      ),
      "home/registry/cache/r/packed-1.2.0.crate": crateOf({
        "packed-1.2.0/Cargo.toml": manifest("packed", `[lib]\npath = "${long}"`, "1.2.0"),
        [`packed-1.2.0/${long}`]: "// packed",
      }),
      "home/git/checkouts/repo-1/1234567/template/Cargo.toml": "{{ no toml",
      "home/git/checkouts/repo-1/1234567/crates/remote/Cargo.toml": manifest("remote", "[lib]"),
      "home/git/checkouts/repo-1/0000000/Cargo.toml": manifest("remote", "[lib]"),
      ...empty("app/src/lib.rs home/registry/src/r/plain-1.0.0/src/lib.rs"),
    });
    const [{ targets }] = openProject(join(root, "app"), { forTests: false }).packages;
    const { crate, read } = targets[0].open("program").loader;
    return { open: (name) => crate.externs.get(name)(), read };
  }

  test("gives the locked release, with the features that a built-in crate needs of it", () => {
    const { open } = externs();
    expect(open("plain").crate.root).toContain("plain-1.0.0/src/lib.rs");
    expect([...open("plain").crate.features]).toEqual(["x"]);
    expect(open("remote").crate.root).toContain("1234567/crates/remote/src/lib.rs");
    expect(open("absent").reason).toContain("`absent` 1.0.1 is not on this machine");
  });

  test("is read where cargo has not unpacked it", () => {
    const { open, read } = externs();
    expect(read(open("packed").crate.root).text).toBe("// packed");
    scratch.write({ "home/registry/cache/r/broken-1.0.0.crate": "no archive" });
    expect(externs().open("broken").reason).toContain("cannot unpack");
  });

  test("gives a lone file the `hydro_std` of its dialect", () => {
    externs();
    const { findCrate } = openFile({ name: join(root, "lone.rs"), text: "" }).loader;
    expect(findCrate("hydro_std", "hydro-0.15").crate.root).toContain("hydro_std-0.15.0");
    expect(findCrate("hydro_std", "hydro-0.16").kind).toBe("unavailable");
  });
});
