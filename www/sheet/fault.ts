/** Something wrong in a sheet, at a line of its file. */
export class SheetFault extends Error {
  /** From 1. */
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}
