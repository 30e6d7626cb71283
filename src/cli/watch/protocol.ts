/**
 * What a watch and its runner agree on. On the socket, the runner answers each run with a byte that
 * holds the exit code, and waits for a byte that asks for another.
 */
export const socket = 3;

/** Set for the runner. The program must not see it. */
export const runnerVariable = "BURN_REF_WATCH_RUNNER";

export function isRunner(): boolean {
  return process.env[runnerVariable] !== undefined;
}
