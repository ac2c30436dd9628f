// Starts the engine in a browser. All elements of a page share one.

import { type Remote, wrap } from "comlink";
import fontUrl from "inter-ui/variable/InterVariable.woff2?url";
import { bytesAt, wasmBytes } from "../engine/assets.ts";
import { yieldToEventLoop } from "../engine/event-loop.ts";
import { addFont } from "../layout/font.ts";
import { Engine, EngineStopped } from "./engine.ts";
import type { Host } from "./host.ts";
import EngineWorker from "./worker.ts?worker&inline";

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

/** The same host on the main thread. Calls keep their order, and the page gets a turn before each. */
async function hostInSlices(): Promise<Remote<Host>> {
  const host = new (await import("./host.ts")).Host();
  let turn: Promise<void> = Promise.resolve();
  const later =
    (name: keyof Host) =>
    async (...args: unknown[]) => {
      turn = turn.then(yieldToEventLoop);
      await turn;
      return Reflect.apply(host[name], host, args);
    };
  return new Proxy({} as Remote<Host>, { get: (_, name) => (name in host ? later(name as keyof Host) : undefined) });
}

async function start(): Promise<Engine> {
  const assets = Promise.all([wasmBytes(), loadFont()]);
  // A failure is reported below, once there is a host to wait on.
  assets.catch(() => undefined);
  const inWorker = await startWorker();
  try {
    const host = inWorker?.host ?? (await hostInSlices());
    const engine = new Engine(host, await host.start(...(await assets)), inWorker !== undefined);
    inWorker?.worker.addEventListener("error", (event) => engine.stop(event.message));
    engine.signal.addEventListener("abort", () => {
      inWorker?.worker.terminate();
      shared = undefined;
    });
    return engine;
  } catch (error) {
    inWorker?.worker.terminate();
    shared = undefined;
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    throw new EngineStopped(name === "CompileError" || typeof WebAssembly === "undefined" ? WASM_BLOCKED : message);
  }
}

let shared: Promise<Engine> | undefined;

/** After a crash, the next call starts a new engine. */
export function sharedEngine(): Promise<Engine> {
  shared ??= start();
  return shared;
}
