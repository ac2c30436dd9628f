// Files on the site, and data URLs in the single-file builds.

import wasmUrl from "../../pkg/satscope_bg.wasm?url";

type Bytes = Uint8Array<ArrayBuffer>;

/** Decodes a data URL here, because a content security policy may forbid fetching one. */
function decoded(url: string): Bytes {
  const binary = atob(url.slice(url.indexOf(",") + 1));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

async function streamAt(url: string): Promise<ReadableStream<Uint8Array>> {
  if (url.startsWith("data:"))
    return new ReadableStream({
      start(controller) {
        controller.enqueue(decoded(url));
        controller.close();
      },
    });
  const { ok, status, body } = await fetch(url);
  if (!ok || !body) throw new Error(`${url} could not be loaded (${status}).`);
  return body;
}

/** A `Response` could do this, but it would hide why a stream fails, such as a policy that blocks wasm. */
async function joined(stream: ReadableStream<Uint8Array>): Promise<Bytes> {
  const reader = stream.getReader();
  const parts: Uint8Array[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value);
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const part of parts) {
    bytes.set(part, filled);
    filled += part.length;
  }
  return bytes;
}

export async function bytesAt(url: string): Promise<Bytes> {
  return joined(await streamAt(url));
}

/** A build has packed the engine (scripts/packed-wasm.js), and it is unpacked while it arrives. */
async function unpackedAt(url: string): Promise<Bytes> {
  if (!/^data:|\.bin$/.test(url)) return bytesAt(url);
  const [packed, { XzReadableStream }] = await Promise.all([streamAt(url), import("xz-decompress")]);
  return joined(new XzReadableStream(packed));
}

export function wasmBytes(): Promise<Bytes> {
  // The minifier copies the URL to each place that names it, and in a single file it holds the whole engine.
  return unpackedAt(wasmUrl);
}
