// The page's side of the engine. All elements share one.

import fontUrl from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import { type Remote, wrap } from "comlink";
import { addFont } from "../layout/font.ts";
import { wasmUrl } from "./assets.ts";
import type { Host } from "./host.ts";
import type { Method } from "./types.ts";
import { bytesAt, yieldToEventLoop } from "./wasm.ts";
import EngineWorker from "./worker.ts?worker&inline";

export class EngineStopped extends Error {}

const WASM_BLOCKED =
  "WebAssembly is blocked here. The page's content security policy must allow 'wasm-unsafe-eval' in script-src.";

let font: Promise<Uint8Array<ArrayBuffer> | undefined> | undefined;

export function loadFont(): Promise<Uint8Array<ArrayBuffer> | undefined> {
  font ??= bytesAt(fontUrl).then(
    async (bytes) => {
      await addFont(bytes);
      return bytes;
    },
    () => undefined,
  );
  return font;
}

/** A worker that has answered once, or undefined where a policy forbids workers. */
async function startWorker(): Promise<{ worker: Worker; host: Remote<Host> } | undefined> {
  try {
    const worker = new EngineWorker();
    const host = wrap<Host>(worker);
    await Promise.race([host.close(-1), new Promise((_, reject) => worker.addEventListener("error", reject))]);
    return { worker, host };
  } catch {
    return undefined;
  }
}

/** The same host on the main thread. Each call waits its turn, so the page stays responsive between slices. */
async function hostInSlices(): Promise<Remote<Host>> {
  const host = new (await import("./host.ts")).Host();
  const later =
    (name: keyof Host) =>
    async (...args: unknown[]) => {
      await yieldToEventLoop();
      return Reflect.apply(host[name], host, args);
    };
  return new Proxy({} as Remote<Host>, { get: (_, name) => (name in host ? later(name as keyof Host) : undefined) });
}

export class Engine {
  static #whole: Promise<Engine> | undefined;

  /** The engine with all methods. After a crash, the next call starts a new one. */
  static get(): Promise<Engine> {
    Engine.#whole ??= new Engine().#start();
    return Engine.#whole;
  }

  catalog: Method[] = [];
  #worker: Worker | undefined;
  #host: Remote<Host> | undefined;

  readonly #waiting = new Set<(reason: EngineStopped) => void>();
  #stopped: EngineStopped | undefined;

  get isStopped(): boolean {
    return this.#stopped !== undefined;
  }

  get hasWorker(): boolean {
    return this.#worker !== undefined;
  }

  async #start(): Promise<Engine> {
    const assets = Promise.all([bytesAt(wasmUrl), loadFont()]);
    // A failure is reported below, once there is a host to wait on.
    assets.catch(() => undefined);
    const started = await startWorker();

    this.#worker = started?.worker;
    this.#worker?.addEventListener("error", (event) => this.#stop(event.message));
    this.#host = started?.host ?? (await hostInSlices());
    this.catalog = await this.call(async (host) => host.start(...(await assets)));
    return this;
  }

  /** A call that throws may have left the wasm memory in any state, so it stops the engine. */
  call<T>(action: (host: Remote<Host>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#stopped || !this.#host) return reject(this.#stopped);
      this.#waiting.add(reject);
      action(this.#host)
        .then(resolve, (error: unknown) => {
          const { name, message } = error instanceof Error ? error : new Error(String(error));
          this.#stop(name === "CompileError" || typeof WebAssembly === "undefined" ? WASM_BLOCKED : message);
        })
        .finally(() => this.#waiting.delete(reject));
    });
  }

  #stop(cause: string): void {
    if (this.#stopped) return;
    const stopped = new EngineStopped(cause);
    this.#stopped = stopped;
    this.#worker?.terminate();
    Engine.#whole = undefined;
    for (const reject of this.#waiting) reject(stopped);
  }
}
