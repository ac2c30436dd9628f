import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

/** The built site is the folder above this program. */
export const SITE = join(dirname(fileURLToPath(import.meta.url)), "..");

/** To this computer only. */
export async function serve(port: number): Promise<number> {
  const server = createServer(sirv(SITE, { dev: true, etag: true }));
  await once(server.listen(port, "127.0.0.1"), "listening");
  console.log(`satscope is at http://localhost:${(server.address() as AddressInfo).port}/`);
  return 0;
}
