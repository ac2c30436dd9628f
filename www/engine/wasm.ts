import { decompress } from "fzstd";
import init from "../../pkg/satscope.js";
import type { Failure } from "./types.ts";

/** Decodes a data URL here, because a content security policy may forbid fetching one. */
export async function bytesAt(url: string): Promise<Uint8Array<ArrayBuffer>> {
  if (url.startsWith("data:")) {
    const binary = atob(url.slice(url.indexOf(",") + 1));
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
    return url.startsWith("data:application/zstd") ? (decompress(bytes) as Uint8Array<ArrayBuffer>) : bytes;
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded (${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function loadWasm(bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  await init({ module_or_path: bytes });
}

/** Rust throws plain objects for bad input and bad settings; anything else is a fault of ours. */
export function isFailure(thrown: unknown): thrown is Failure {
  return typeof thrown === "object" && thrown !== null && "kind" in thrown;
}

/** Lets the event loop run. Timers would be slower, and are throttled in a hidden tab. */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
