// Laying out a hundred wrapped rows takes several frames. So a step redraws the rows in view, and the others keep
// their old content until the player rests or the user scrolls to them.

/** The least height of a row; widths.css has the same number. */
const ROW_HEIGHT = 25;
const REST_MS = 200;
const ROWS_AT_A_TIME = 12;

export class FreshRows {
  readonly #redraw: () => void;
  #from = 0;
  #to = Infinity;
  #inView = { first: 0, count: 12 };
  #timer: number | undefined;

  /** `redraw` must have drawn by the time it returns. */
  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  has(row: number): boolean {
    return row >= this.#from && row < this.#to;
  }

  /** For new rows, of which `focus` is about to be scrolled into view. */
  restart(total: number, focus: number | undefined): void {
    clearTimeout(this.#timer);
    const { first, count } = this.#inView;
    const top = focus !== undefined && (focus < first || focus >= first + count) ? focus - (count >> 1) : first;
    this.#from = total <= 2 * ROWS_AT_A_TIME ? 0 : Math.min(top, total - count) - 1;
    this.#to = total <= 2 * ROWS_AT_A_TIME ? total : Math.max(top, 0) + count + 1;
  }

  /** Redraws any old row that is in view now, and the rest later. */
  keepUp(scroller: HTMLElement): void {
    clearTimeout(this.#timer);
    const rows = [...scroller.querySelectorAll<HTMLElement>(".rows > .row")];
    const isInView = (row: HTMLElement): boolean =>
      row.offsetTop + row.offsetHeight > scroller.scrollTop &&
      row.offsetTop < scroller.scrollTop + scroller.clientHeight;
    const [first, last] = [Math.max(0, rows.findIndex(isInView)), rows.findLastIndex(isInView)];
    this.#inView = { first, count: Math.ceil(scroller.clientHeight / ROW_HEIGHT) };
    const anchor = rows[this.#from > first && this.#from <= last ? this.#from : first];
    const widen = (from: number, to: number): void => {
      const top = anchor?.offsetTop ?? 0;
      [this.#from, this.#to] = [Math.min(this.#from, from), Math.max(this.#to, to)];
      this.#redraw();
      // What the user is looking at stays in place, though rows above it change their height.
      scroller.scrollTop += (anchor?.offsetTop ?? 0) - top;
    };
    if (last >= 0 && !(this.has(first) && this.has(last))) widen(first - 1, last + 2);
    if (this.#from > 0 || this.#to < rows.length)
      this.#timer = window.setTimeout(() => widen(this.#from - ROWS_AT_A_TIME, this.#to + ROWS_AT_A_TIME), REST_MS);
  }
}
