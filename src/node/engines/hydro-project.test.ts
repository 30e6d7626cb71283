import { stopAfterSimulating } from "./hydro-project.js";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("a test's time runs only while cargo is not compiling for it", () => {
  let log = "Finished `test` profile\n";
  const stop = jest.fn();
  const running = { stdin: { end() {} }, stderr: () => log, hasEnded: () => false, stop };
  const pass = (seconds, line) => {
    log += line;
    jest.advanceTimersByTime(seconds * 1000);
  };
  stopAfterSimulating(running, 10);
  pass(60, "Compiling a\n");
  pass(6, "Finished `dev` profile\n");
  pass(60, "Compiling b\n");
  expect(stop).not.toHaveBeenCalled();
  pass(6, "Finished `dev` profile\n");
  expect(stop).toHaveBeenCalled();
});
