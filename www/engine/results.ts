export interface SolveResult {
  /** Of the premises and the negated goal. */
  verdict: "sat" | "unsat" | "unknown";
  /** Whether an independent checker has passed the verdict. It has for every model. */
  checked: boolean;
  /** With a goal: whether it follows. */
  holds?: boolean;
  /** When "sat": every atom of the input, by name. It has been checked against the input. */
  model?: Record<string, boolean>;
  /** From methods that count: the exact number of models, in decimal. */
  models?: string;
  /** From `obdd`: the number of inner nodes. */
  obddNodes?: number;
  /** How the text was read, and why the verdict is unknown. */
  notes: string[];
  /** With the option `proof`, from `cdcl`: the refutation in DRAT, over the problem's clause form. It has been checked. */
  proof?: string;
}

/** Input that could not be read. Line and column count from 1. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}
