// What can be done with a run that has ended.

import { html, nothing, type TemplateResult } from "lit";
import { save } from "../export/save.ts";
import { END } from "../link/fields.ts";
import { fieldValue } from "./method-panel.ts";
import type { Run } from "./run.ts";

/** Hands what this method has made to another one. */
function sendOn(run: Run, [name, input]: [string, string]): TemplateResult {
  const send = (event: Event): Promise<void> =>
    run.load({ input, method: fieldValue(event), question: "", notation: "", options: {} });
  return html`
    <select aria-label="Send the ${name} on" @change=${send}>
      <option selected disabled>Send the ${name} on to…</option>
      ${run.catalog.map((method) => html`<option value=${method.name}>${method.title}</option>`)}
    </select>`;
}

/** Adds a round to the option that holds them. The steps so far stay the same, so the run seems to go on. */
function nextRound(run: Run, option: string): TemplateResult {
  const add = (verb: string) => (event: Event) => {
    const literals = (event.target as Element).parentElement?.querySelector("input")?.value.replaceAll(";", " ").trim();
    const { options, choices } = run.request;
    const rounds = [options[option], `${verb} ${literals}`].filter(Boolean).join("; ");
    if (literals)
      void run.load({ options: { ...options, [option]: rounds }, choices }, run.steps > 1000 ? END : run.step + 1);
  };
  return html`
    <input type="text" size="12" aria-label="Literals to go on with" placeholder="Go on: A ~B" spellcheck="false" autocapitalize="off" />
    <button type="button" @click=${add("assume")}>Assume</button>
    <button type="button" @click=${add("add")}>Add as a clause</button>`;
}

export function nextActions(run: Run): TemplateResult | typeof nothing {
  const saveProof = async (): Promise<void> =>
    save("refutation.drat", (await run.ask((host, id) => host.export(id, "drat")))?.value ?? "");
  const roundsOption = run.method?.abilities.rounds_option;
  const parts = [
    ...(run.shown?.scene.results.map((result) => sendOn(run, result)) ?? []),
    ...(roundsOption ? [nextRound(run, roundsOption)] : []),
    ...(run.progress?.answer?.has_proof
      ? [html`<button type="button" @click=${saveProof}>Save the proof (DRAT)</button>`]
      : []),
  ];
  return run.isAtEnd && parts.length > 0 ? html`<div class="prompt next-actions">${parts}</div>` : nothing;
}
