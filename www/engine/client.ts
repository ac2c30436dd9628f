// The page's side of the engine. All elements share one worker.

import fontUrl from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import { type Remote, wrap } from "comlink";
import { addFont } from "../layout/font.ts";
import { wasmUrl } from "./assets.ts";
import type { Host } from "./host.ts";
import type { Method } from "./types.ts";
import { bytesAt } from "./wasm.ts";
import EngineWorker from "./worker.ts?worker&inline";

export class EngineStopped extends Error {}

export class Engine {
  static #current: Promise<Engine> | undefined;

  /** The running engine. After a crash, the next call starts a new one. */
  static get(): Promise<Engine> {
    Engine.#current ??= new Engine().#start();
    return Engine.#current;
  }

  catalog: Method[] = [];
  readonly #worker = new EngineWorker();
  readonly #host = wrap<Host>(this.#worker);
  readonly #waiting = new Set<(reason: EngineStopped) => void>();
  #stopped: EngineStopped | undefined;

  get isStopped(): boolean {
    return this.#stopped !== undefined;
  }

  async #start(): Promise<Engine> {
    this.#worker.addEventListener("error", (event) => this.#stop(event.message));
    const loadingFont = bytesAt(fontUrl).catch(() => undefined);
    void loadingFont.then(addFont);
    this.catalog = await this.call(async (host) => host.start(await bytesAt(wasmUrl), await loadingFont));
    return this;
  }

  /** A call that throws may have left the wasm memory in any state, so it stops the engine. */
  call<T>(action: (host: Remote<Host>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#stopped) return reject(this.#stopped);
      this.#waiting.add(reject);
      action(this.#host)
        .then(resolve, (error: unknown) => this.#stop(error instanceof Error ? error.message : String(error)))
        .finally(() => this.#waiting.delete(reject));
    });
  }

  #stop(cause: string): void {
    if (this.#stopped) return;
    const stopped = new EngineStopped(cause);
    this.#stopped = stopped;
    this.#worker.terminate();
    Engine.#current = undefined;
    for (const reject of this.#waiting) reject(stopped);
  }
}
