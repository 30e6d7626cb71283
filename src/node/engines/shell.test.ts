import { Scratch } from "../../cli/testing.js";
import { withAbsolutePaths } from "./shell.js";

const scratch = new Scratch();
scratch.write({
  "Cargo.toml": "",
  "package.json": '{ "bin": { "burnc": "main.js" } }',
  "engine/__main__.py": "",
  "sub/run.sh": "",
});
afterAll(() => scratch.remove());

test.each([
  ["npx -y burnc {}", "npx --prefix 'ROOT' -y burnc {}"],
  ["npx global-tool {}", "npx global-tool {}"],
  ["npm run -s go {}", "npm --prefix 'ROOT' run -s go {}"],
  ["A=1 cargo run -q -- {}", "A=1 cargo run --manifest-path 'ROOT/Cargo.toml' -q -- {}"],
  ["cd /x && cargo run {}", "cd /x && cargo run {}"],
  ["echo npx burnc {}", "echo npx burnc {}"],
  ["python3 -m engine {}", "PYTHONPATH='ROOT'${PYTHONPATH:+:$PYTHONPATH} python3 -m engine {}"],
  ["bash -c 'sub/run.sh {}'", String.raw`bash -c ''\''ROOT/sub/run.sh'\'' {}'`],
  ['sh -c "sub/run.sh $A {}"', `sh -c "'ROOT/sub/run.sh' $A {}"`],
  ["docker run it sh -c 'sub/run.sh {}'", "docker run it sh -c 'sub/run.sh {}'"],
])("%s", (command, wanted) => {
  const once = withAbsolutePaths(command, scratch.folder);
  expect(once).toBe(wanted.replace("ROOT", scratch.folder));
  expect(withAbsolutePaths(once, scratch.folder)).toBe(once);
});
