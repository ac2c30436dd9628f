import { html, render, type TemplateResult } from "lit";
import "./dialog.css";

type Width = "slim" | "wide";

export function openDialog(id: string): void {
  document.querySelector<HTMLDialogElement>(`#${id}`)?.showModal();
}

export function dialog(id: string, title: string, content: unknown, width: Width = "wide"): TemplateResult {
  return html`
    <dialog id=${id} class=${width} aria-labelledby="${id}-title" closedby="any">
      <form method="dialog" class="dialog-heading"><h2 id="${id}-title">${title}</h2><button type="submit">Close</button></form>
      ${content}
    </dialog>`;
}

let holder: HTMLElement | undefined;

/** Opens the dialog that Share, Embed and Export have in common, or redraws it. */
export function show(title: string, content: unknown, width: Width = "slim"): void {
  holder ??= document.body.appendChild(document.createElement("div"));
  render(dialog("sharing", title, content, width), holder);
  if (!holder.querySelector("dialog[open]")) openDialog("sharing");
}
