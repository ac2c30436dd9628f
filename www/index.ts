// The package's entry. Everything exported here is promised for good.

export { InputError, type SolveOptions, type SolveResult, solve } from "./engine/solve.ts";
