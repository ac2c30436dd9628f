// A list of any length. Its rows live in the engine, which sends all of a short list and a window of a long one.
// List virtualisers need the items, or their sizes, in the page, and stop at the browser's tallest element.

import { html, noChange, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import type { List, Row } from "../engine/types.ts";
import { holdFocus } from "./focus.ts";
import { FreshRows } from "./fresh-rows.ts";
import { chip, pickAttribute } from "./spans.ts";
import { define, SizedView } from "./view.ts";

/** Of a row in a long list; list-view.css has the same number. */
const ROW_HEIGHT = 34;
const TALLEST = 4_000_000;
/** How many rows of a long list are drawn beyond each end of the view. */
const SPARE_ROWS = 2;
const MOST_UNDONE = 12;

export interface ListActions {
  /** `isOutside` asks for new rows. */
  scrolled(id: string, middle: number, isOutside: boolean): void;
  /** Moves one of the `shown` names down by so many places, or up. */
  reorder(shown: string[], name: string, by: number): void;
}

class ListView extends SizedView {
  static override properties = { list: {}, actions: {}, follows: {}, unwinds: {} };
  declare list: List;
  declare actions: ListActions;
  declare follows: boolean;
  /** The step has gone back in the search, so rows that are gone are seen to go. */
  declare unwinds: boolean;

  #undone: Row[] = [];

  #dragged: number | undefined;
  /** The arranging that is still to be done, and whether it scrolls to the focus. */
  #owed: { focus: boolean } | undefined;
  /** The rows of a long list that are in view; before it is first laid out, a guess. */
  #inView = { first: 0, count: 8 };

  readonly #fresh = new FreshRows(() => this.#redraw());

  get #isLong(): boolean {
    return this.list.rows.length < this.list.total;
  }

  get #scroller(): HTMLElement | null {
    return this.querySelector(".scroller");
  }

  /** The numbers of the rows to draw: from the first, up to but not including the second. */
  get #drawn(): [number, number] {
    const [{ start, rows }, { first, count }] = [this.list, this.#inView];
    if (!this.#isLong) return [0, rows.length];
    const length = Math.min(rows.length, count + 2 * SPARE_ROWS);
    const from = Math.max(start, Math.min(first - SPARE_ROWS, start + rows.length - length));
    return [from, from + length];
  }

  /** Foresees where `#showFocus` will scroll to, so that the rows are drawn once. */
  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("list")) return;
    this.#undone =
      this.unwinds && !this.#isLong
        ? (changed.get("list")?.rows.slice(this.list.total, this.list.total + MOST_UNDONE) ?? [])
        : [];
    const [focus, { first, count }] = [this.follows ? this.list.focus : undefined, this.#inView];
    this.#fresh.restart(this.list.total, focus);
    if (focus !== undefined && (focus < first || focus >= first + count)) this.#inView.first = focus - (count >> 1);
  }

  protected override update(changed: PropertyValues<this>): void {
    const restoreFocus = holdFocus(this, ".scroller");
    super.update(changed);
    restoreFocus();
  }

  protected override resized(): void {
    this.#arrange(true);
  }

  /**
   * Measuring waits until all views are drawn, so that one layout serves them all. It is a task of its own, unless
   * the frame comes first.
   */
  protected override updated(changed: PropertyValues<this>): void {
    const owed = { focus: (this.#owed?.focus ?? false) || (changed.has("list") && this.follows) };
    this.#owed = owed;
    const arrange = (): void => {
      if (this.#owed !== owed) return;
      this.#owed = undefined;
      this.#arrange(owed.focus);
      this.#showOpenCell();
    };
    setTimeout(arrange);
    requestAnimationFrame(arrange);
  }

  /** At once, so that new rows and their place reach the screen together. */
  #redraw(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  #arrange(showsFocus: boolean): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    if (showsFocus) this.#showFocus(scroller);
    this.#placeWindow(scroller);
    this.#placeWatches();
    this.#placeCompanion(scroller);
  }

  /** The step's second row has a copy that stands in while it is out of view, at the end that is free. */
  #placeCompanion(scroller: HTMLElement): void {
    const [copy, index] = [this.querySelector<HTMLElement>(".companion"), this.list.companion?.[0]];
    if (!copy || index === undefined) return;
    const view = scroller.getBoundingClientRect();
    const [row, focus] = [`[aria-posinset="${index + 1}"]`, ".focus"].map((selector) =>
      scroller.querySelector(selector)?.getBoundingClientRect(),
    );
    const isAbove = focus !== undefined && focus.top + focus.bottom > view.top + view.bottom + ROW_HEIGHT;
    copy.hidden = row !== undefined && row.top >= view.top && row.bottom <= view.bottom;
    copy.style.inset = isAbove ? `${scroller.offsetTop}px 0 auto` : "auto 0 0";
  }

  /** Pixels of scrolling for each row: fewer than a row's height, when the list is too tall for a browser. */
  #pitch(scroller: HTMLElement): number {
    const hidden = this.list.total - scroller.clientHeight / ROW_HEIGHT;
    return this.list.total * ROW_HEIGHT > TALLEST ? (TALLEST - scroller.clientHeight) / hidden : ROW_HEIGHT;
  }

  #showFocus(scroller: HTMLElement): void {
    const { focus } = this.list;
    const row = this.#isLong
      ? { offsetTop: 0, offsetHeight: ROW_HEIGHT }
      : this.querySelector<HTMLElement>(".row.focus");
    if (focus === undefined || !row) return;
    const height = scroller.clientHeight;
    const top = this.#isLong
      ? (focus - scroller.scrollTop / this.#pitch(scroller)) * ROW_HEIGHT
      : row.offsetTop - scroller.scrollTop;
    if (
      top >= (this.list.headings.length > 0 ? ROW_HEIGHT : 0) &&
      top + row.offsetHeight + 8 <= height - (this.list.headings.length > 0 ? ROW_HEIGHT : 0)
    )
      return;
    // A focus that has left at the bottom is likely to go on downwards.
    const middle = (height - row.offsetHeight) * (top > 0 && !this.#isLong ? 0.3 : 0.5);
    scroller.scrollTop = this.#isLong ? (focus - middle / ROW_HEIGHT) * this.#pitch(scroller) : row.offsetTop - middle;
  }

  /** In a table that is being filled in, the cell that is asked for. */
  #showOpenCell(): void {
    const [scroller, cell] = [this.#scroller, this.querySelector(".filling .chip.lit")?.parentElement];
    if (!scroller || !cell) return;
    const beyond = cell.getBoundingClientRect().right - scroller.getBoundingClientRect().right;
    scroller.scrollLeft = Math.max(0, scroller.scrollLeft + beyond + 12);
  }

  #placeWindow(scroller: HTMLElement): void {
    const { id, start, rows, total } = this.list;
    const shift = (transform: string): void =>
      this.querySelector<HTMLElement>(".rows")?.style.setProperty("transform", transform);
    if (!this.#isLong) {
      shift("");
      this.#fresh.keepUp(scroller);
      return;
    }
    const { scrollTop, clientHeight } = scroller;
    const first = scrollTop / this.#pitch(scroller);
    const visible = Math.min(clientHeight / ROW_HEIGHT, rows.length - 4);
    const inView = { first: Math.floor(first), count: Math.ceil(visible) + 1 };
    if (Math.abs(inView.first - this.#inView.first) >= SPARE_ROWS || inView.count !== this.#inView.count) {
      this.#inView = inView;
      this.#redraw();
    }
    shift(`translateY(${scrollTop + (this.#drawn[0] - first) * ROW_HEIGHT}px)`);
    const isOutside = Math.floor(first) < start || Math.min(total, Math.floor(first + visible)) > start + rows.length;
    this.actions.scrolled(id, Math.round(first + visible / 2), isOutside);
  }

  /** Measures all, then moves all, so that the browser lays the page out once. */
  #placeWatches(): void {
    const moves = [...this.querySelectorAll<HTMLElement>(".watch")].map((marker) => {
      const cells = marker.parentElement?.querySelectorAll<HTMLElement>(".chip, .word") ?? [];
      const cell = cells[Math.min(Number(marker.dataset.at), cells.length - 1)];
      return {
        marker,
        place: cell && `translate(${cell.offsetLeft + cell.offsetWidth / 2}px,${cell.offsetTop + cell.offsetHeight}px)`,
      };
    });
    for (const { marker, place } of moves) {
      marker.classList.toggle("placed", marker.style.transform !== "");
      marker.style.transform = place ?? "";
    }
  }

  #move(from: number | undefined, to: number): void {
    const names = this.list.rows.map((row) => row.name ?? "");
    if (from !== undefined) this.actions.reorder(names, names[from] ?? "", to - from);
  }

  #mover(row: Row, index: number): TemplateResult {
    const button = (word: string, arrow: string, to: number): TemplateResult =>
      html`<button type="button" aria-label="Move ${row.spans[0]?.text} ${word}" aria-disabled=${to < 0 || to >= this.list.total}
        @click=${() => this.#move(index, to)}>${arrow}</button>`;
    return html`<span class="mover">${button("up", "↑", index - 1)}${button("down", "↓", index + 1)}</span>`;
  }

  #content(row: Row, index: number): TemplateResult {
    const { reorders, headings } = this.list;
    const cells =
      headings.length > 0
        ? row.spans.map((span) => html`<span class="cell ${span.tone === "plain" ? "wordy" : ""}">${chip(span)}</span>`)
        : row.spans.map(chip);
    return html`
      <span class="label">${reorders ? "⠿" : row.label}</span>
      <span class="cells">${cells}${row.watches.map((at) => html`<i class="watch" data-at=${at} role="img" aria-label="watching ${row.spans[at]?.text}"></i>`)}</span>
      <span class="remark">${row.note}</span>
      ${reorders ? this.#mover(row, index) : nothing}`;
  }

  #row(row: Row, index: number): TemplateResult {
    const { reorders, focus, total } = this.list;
    const startDrag = (event: DragEvent): void => {
      this.#dragged = index;
      event.dataTransfer?.setData("text/plain", row.spans[0]?.text ?? "");
    };
    return html`
      <div class="row ${row.tone} ${index === focus ? "focus" : ""}" role="listitem" aria-posinset=${index + 1} aria-setsize=${total}
        data-link=${row.link || nothing} data-pick=${pickAttribute(row.pick)} .style=${`--share:${row.share * 100}%`}
        draggable=${reorders ? "true" : nothing} @dragstart=${reorders ? startDrag : nothing}
        @dragover=${reorders ? (event: DragEvent) => event.preventDefault() : nothing}
        @drop=${reorders ? () => this.#move(this.#dragged, index) : nothing}>
        ${this.#isLong || reorders || this.#fresh.has(index) ? this.#content(row, index) : noChange}
      </div>`;
  }

  protected override render(): TemplateResult {
    const { id, title, total, start, rows, headings, reorders, companion } = this.list;
    const height = this.#isLong
      ? `height:${Math.min((total + Math.sign(headings.length)) * ROW_HEIGHT, TALLEST)}px`
      : "";
    const kinds = [
      this.#isLong && "long",
      headings.length > 0 && "table",
      headings.length > 0 && rows.some((row) => row.spans.at(-1)?.tone === "lit") && "filling",
      total <= 7 && id !== "lines" && "roomy",
      rows.some((row) => row.watches.length > 0) && "watched",
    ];
    const [from, to] = this.#drawn;
    const labelWidth = Math.max(0, ...rows.map((row) => row.label?.length ?? 0));
    return html`
      <h3>${title}${total === 0 ? html` <small>none</small>` : total > 8 ? html` <small>(${total.toLocaleString("en")})</small>` : nothing}${reorders && total > 1 ? html` <small>drag to reorder</small>` : nothing}</h3>
      <div class="scroller ${id} ${kinds.filter(Boolean).join(" ")}" tabindex="0" role="group" aria-label=${title}
        @scroll=${() => this.#arrange(false)}>
        <div class="sheet" .style=${`${height};--label:${labelWidth}ch;--columns:${headings.map((heading) => `${Math.max(2.5, heading.text.length * 0.48 + 1.6)}em`).join(" ")}`}>
          ${headings.length > 0 ? html`<div class="row headings"><span class="label"></span><span class="cells">${headings.map((heading) => html`<span class="cell">${chip(heading)}</span>`)}</span></div>` : nothing}
          
          <div class="rows" role=${total > 0 ? "list" : nothing}>${repeat(
            rows.slice(from - start, to - start),
            // A row that leaves the window lends its elements to the one that enters.
            (row, at) => (reorders ? row.spans[0]?.text : (from + at) % (this.#isLong ? to - from : Infinity)),
            (row, at) => this.#row(row, from + at),
          )}</div>
          ${keyed(
            this.#undone,
            this.#undone.map(
              (row, at, all) =>
                html`<div class="undone" aria-hidden="true" .style=${`--turn:${1 - (at + 1) / all.length}`}>${row.spans.map(({ text, tone }) => html`<span class="chip ${tone}">${text}</span>`)}</div>`,
            ),
          )}
        </div>
      </div>
      ${companion ? html`<div class="row companion ${id}" aria-hidden="true"><span class="cells">${companion[1].spans.map(chip)}</span></div>` : nothing}`;
  }
}

define("satscope-list", ListView);
