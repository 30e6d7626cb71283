/** The public API. It needs nothing of Node's. See docs/api.md. */
export { Failure, Invalid, LimitReached, Panic, Unreadable, Unsupported } from "./base/errors.js";
export type { Limits } from "./base/limits.js";
export { report as showFailure } from "./base/report.js";
export { positionOf, type Place, type Source, type Span } from "./base/source.js";
export type { Opened, Package, Project, Target } from "./cargo/project.js";
export { draw, type PictureFormat } from "./flow/drawing/draw.js";
export type {
  Mark,
  Picture,
  PictureEdge,
  PictureGroup,
  PictureNode,
} from "./flow/drawing/picture.js";
export { generate, type GeneratedCase, type GenerateOptions } from "./fuzz/generate.js";
export { generatePortable } from "./fuzz/portable.js";
export type { ScheduleStep } from "./hydro/running/log.js";
export { check, showJudgement, type CheckOptions, type Judgement } from "./oracle/check.js";
export { evaluate, type EvaluateOptions, type Evaluation } from "./oracle/evaluate.js";
export { explain, type ExplainOptions } from "./oracle/explain/explain.js";
export type { Explanation, ExplanationStep } from "./oracle/explain/explanation.js";
export { showExplanation } from "./oracle/explain/show.js";
export { timeline, type Timeline, type TimelineTick } from "./oracle/explain/timeline.js";
export type { WatchOptions } from "./oracle/explain/watched.js";
export { graph, type GraphOptions } from "./oracle/graph.js";
export { dialectNames } from "./oracle/load.js";
export type { Mismatch } from "./oracle/mismatch.js";
export { openProject, type ProjectOptions } from "./oracle/project.js";
export { runTests, type RunTestsOptions, type TestReport } from "./oracle/run-tests.js";
export type { Verdict } from "./oracle/tests.js";
export type { Loader } from "./rust/macros/loader.js";
export { exportPortable, type Exportable, type Exported } from "./suite/portable/export.js";
export { evaluatePortable, readPortable, writePortable } from "./suite/portable/file.js";
export type { PortableCase, PortableFlow, PortableRules } from "./suite/portable/form.js";
export type { Formula, Item, PortableNode, PortableResult } from "./suite/portable/form.js";
export { judgePortable, type PortableVerdict } from "./suite/portable/judge.js";
export type { Payload, Peer, Step } from "./world/script.js";
export type { Sent } from "./world/tapped.js";
export type { Lane, Segment, Trace, Write } from "./world/trace.js";
