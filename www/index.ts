// The package's entry. Everything exported here is promised for good.

export { createSolver, type IncrementalSolver } from "./engine/incremental.ts";
export { InputError, type SolveResult } from "./engine/results.ts";
export { type SolveOptions, solve } from "./engine/solve.ts";
export { type Step, type Trace, type TraceOptions, trace } from "./engine/trace.ts";
