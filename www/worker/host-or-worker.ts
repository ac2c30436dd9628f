// Both ways to host the engine, for the single script to bundle as one. See scripts/one-host.js.

import { expose } from "comlink";
import { Host } from "./host.ts";

export { Host };

export function serveAsWorker(): void {
  expose(new Host());
}
