// The two sides of a comparison, with their counts and the buttons that move both.

import { html, nothing, type TemplateResult } from "lit";
import type { Count } from "../engine/types.ts";
import { END } from "../link/request.ts";
import type { HasPanel } from "../panels/board.ts";
import { fieldValue } from "../panels/method-panel.ts";
import type { Comparison } from "../run/comparison.ts";
import type { Player } from "../run/player.ts";
import type { Viewer } from "../run/viewer.ts";
import type { Workspace } from "../run/workspace.ts";
import { COMPARISONS } from "./comparisons.ts";
import "./side-view.ts";

function readyMade(workspace: Workspace): TemplateResult {
  const open = (event: Event): void => {
    const [, request] = COMPARISONS[Number(fieldValue(event))] ?? [];
    if (request) void workspace.replaceProblem(request);
  };
  return html`
    <select aria-label="Ready-made comparisons" @change=${open}>
      <option selected disabled>Ready-made comparisons…</option>
      ${COMPARISONS.map(([title], index) => html`<option value=${index}>${title}</option>`)}
    </select>`;
}

const STEPS: Count = { id: "steps", label: "steps" };

function tally({ sides }: Comparison, isStale: boolean): TemplateResult {
  const counts = sides.map(({ cursor }): [Count, string][] => [
    [STEPS, (cursor?.step ?? 0).toLocaleString("en")],
    ...(cursor?.shown.scene.counts ?? []),
  ]);
  const columns = [...new Map(counts.flat().map(([count]) => [count.id, count])).values()];
  const cell = (side: number, { id }: Count): string => counts[side]?.find(([own]) => own.id === id)?.[1] ?? "–";
  const row = ({ method }: Viewer, index: number): TemplateResult =>
    html`<tr><th scope="row">${index === 0 ? "First" : "Second"}: ${method?.title}</th>${columns.map((count) => html`<td>${cell(index, count)}</td>`)}</tr>`;
  return html`
    <div class="tally" ?inert=${isStale} tabindex="0" role="group" aria-label="Counts at the steps shown">
      <table .style=${`--counts:${columns.length + 1}`}><tr><td></td>${columns.map(({ label }) => html`<th scope="col">${label}</th>`)}</tr>${sides.map(row)}</table>
    </div>`;
}

export function comparisonView(workspace: Workspace, comparison: Comparison, has: HasPanel): TemplateResult {
  const { sides } = comparison;
  const panels = `${has("method") ? "method options" : ""} ${["options", "sentence"].filter(has).join(" ")}`;
  const isStale = sides[0].trouble?.kind === "input";
  const isWorking = sides.some(({ current }) => current?.run.isExploring);
  const both = (label: string, press: (player: Player) => void): TemplateResult => {
    const pressBoth = (): void => {
      workspace.pause();
      for (const { player } of sides) press(player);
    };
    return html`<button type="button" @click=${pressBoth}>${label}</button>`;
  };
  return html`
    <div class="comparison">
      <div class="settings">
        <button type="button" class="primary" @click=${() => comparison.toggle()}>${comparison.isPlaying ? "Pause both" : "Play both"}</button>
        ${both("Start", (player) => player.goTo(0))}${both("Back", (player) => player.move(-1))}${both("Step", (player) => player.move(1))}
        ${both("Big step", (player) => player.goToNearest({ kind: "next-big" }))}${both("End", (player) => player.goTo(END))}
        ${isWorking ? html`<span role="status">Working…</span>${both("Cancel", (player) => player.cancel())}` : nothing}
        ${workspace.isReadOnly || !has("problem") ? nothing : readyMade(workspace)}
      </div>
      ${tally(comparison, isStale)}
      <div class="sides" ?inert=${isStale}>${sides.map((viewer, side) => html`<satscope-side .panels=${panels} .rival=${sides[1 - side]} .viewer=${viewer}></satscope-side>`)}</div>
    </div>`;
}
