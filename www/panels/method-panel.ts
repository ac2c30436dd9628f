import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Breakpoint, Method, Query, Rule } from "../engine/types.ts";
import { ruleName } from "../engine/words.ts";
import { carriedOver, forQuestion } from "../run/options.ts";
import type { Viewer } from "../run/viewer.ts";
import { glossary, withTerms } from "./glossary.ts";

export function fieldValue(event: Event): string {
  return (event.target as HTMLInputElement | HTMLSelectElement).value;
}

export function methodPicker(viewer: Viewer): TemplateResult {
  const groups = [...new Set(viewer.catalog.map((method) => method.group))];
  const current = viewer.current?.run.opening.method ?? viewer.request.method;
  // The closed menu shows the entry that is chosen, so that one has only its title.
  const entry = ({ name, title, purpose }: Method): TemplateResult =>
    html`<option value=${name} .selected=${live(name === current)}>${name === current ? title : `${title} – ${purpose}`}</option>`;
  const entries = (group: string): TemplateResult[] =>
    viewer.catalog.filter((method) => method.group === group).map(entry);
  const choose = (event: Event): Promise<void> => {
    const [{ options, question }, name] = [viewer.request, fieldValue(event)];
    const method = viewer.catalog.find((each) => each.name === name);
    return viewer.change({ method: name, options: forQuestion(carriedOver(options, method), method, question) });
  };
  return html`
    <label class="method">
      <span>Method</span>
      <select aria-label="Method" title=${viewer.method?.purpose ?? nothing} @change=${choose}>
        ${viewer.catalog.length === 0 || viewer.catalog.some(({ name }) => name === current) ? nothing : html`<option selected disabled>Choose…</option>`}
        ${groups.map((group) => html`<optgroup label=${group}>${entries(group)}</optgroup>`)}
      </select>
    </label>`;
}

const STOPS: Record<Breakpoint, string> = {
  conflict: "the next conflict",
  learned: "the next learned clause",
  restart: "the next restart",
  model: "the next model",
  atom: "this atom gets a value",
  clause: "this clause is touched",
};

function queryFor(kind: Breakpoint, subject: string): Query {
  if (kind === "atom") return { kind, name: subject };
  // No clause has the number 0, so anything that is no number matches nothing.
  return kind === "clause" ? { kind, number: /^\d{1,9}$/.test(subject) ? Number(subject) : 0 } : { kind };
}

function breakpoints(viewer: Viewer, stops: Breakpoint[]): TemplateResult {
  const go = (event: Event): void => {
    const panel = (event.target as Element).closest("details");
    const stop = stops[panel?.querySelector("select")?.selectedIndex ?? 0];
    if (stop) viewer.player.goToNearest(queryFor(stop, panel?.querySelector("input")?.value.trim() ?? ""));
  };
  return html`
    <details class="options">
      <summary>Run until…</summary>
      <label>Stop when<select>${stops.map((stop) => html`<option value=${stop}>${STOPS[stop]}</option>`)}</select></label>
      <label>Atom's name, or clause's number<input type="text" spellcheck="false" autocapitalize="off" /></label>
      <button type="button" @click=${go}>Run</button>
    </details>`;
}

const LEGEND = ["true", "false", "open", "decided", "forced", "conflict"];

export function methodPanel(viewer: Viewer): TemplateResult | typeof nothing {
  const method = viewer.method ?? viewer.catalog.find(({ name }) => name === viewer.request.method);
  if (!method) return nothing;
  const rule = (each: Rule): TemplateResult =>
    html`<div class=${each.id === viewer.cursor?.shown.scene.rule?.id ? "current" : ""}><dt>${ruleName(each)}</dt><dd>${each.statement}</dd></div>`;
  return html`
    ${method.abilities.breakpoints.length > 0 && !viewer.request.isPractice ? breakpoints(viewer, method.abilities.breakpoints) : nothing}
    <details class="how" open>
      <summary>How it works</summary>
      <p>${withTerms(method.introduction)}</p>
      <dl class="rules">${method.rules.map(rule)}</dl>
      <p class="legend">${LEGEND.map((tone) => html`<span class="chip ${tone}">${tone}</span> `)}</p>
    </details>
    <details><summary>What the words mean</summary>${glossary()}</details>`;
}
