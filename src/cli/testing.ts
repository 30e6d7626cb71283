/** For tests: runs the built command, which `npm test` makes first, in a scratch folder. */
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

type Files = Readonly<Record<string, string | Uint8Array>>;

export const command = resolve("dist/burn-ref.js");

export class Scratch {
  readonly folder = mkdtempSync(join(tmpdir(), "burn-ref-"));
  private readonly children: ChildProcessWithoutNullStreams[] = [];

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), content);
    }
  }

  run(args: readonly string[], files: Files = {}, input?: string) {
    this.write(files);
    const run = spawnSync(process.execPath, [command, ...args], {
      cwd: this.folder,
      encoding: "utf8",
      input,
    });
    return { exit: run.status, stdout: run.stdout, stderr: run.stderr };
  }

  start(args: readonly string[], files: Files = {}): ChildProcessWithoutNullStreams {
    this.write(files);
    const child = spawn(process.execPath, [command, ...args], { cwd: this.folder });
    this.children.push(child);
    return child;
  }

  remove(): void {
    for (const child of this.children) child.kill();
    rmSync(this.folder, { recursive: true });
  }
}
