// The service worker. A release's files are cached together under its own name; pages come from the network
// while there is one, so the next visit after a release gets it.

declare const RELEASE: { name: string; files: string[] };

interface Waiting extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetching extends Event {
  request: Request;
  respondWith(response: Promise<Response>): void;
}

const worker = globalThis as unknown as {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  registration: { scope: string };
};
/** Several copies of the site may share an origin. */
const prefix = `satscope ${worker.registration.scope} `;
const cacheName = prefix + RELEASE.name;

async function install(): Promise<void> {
  await (await caches.open(cacheName)).addAll(RELEASE.files.map((file) => new Request(file, { cache: "no-cache" })));
  await worker.skipWaiting();
}

/** The release before this one stays, for tabs that still run it. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const options = { ignoreSearch: true, ignoreVary: true };
  // Files in the site's own assets/ have their content's hash in their name.
  if (request.url.startsWith(`${worker.registration.scope}assets/`))
    return (await caches.match(request, options)) ?? fetch(request);
  return fetch(request, { cache: "no-cache" }).catch(
    async () => (await caches.match(request, { ...options, cacheName })) ?? Response.error(),
  );
}

addEventListener("install", (event) => (event as Waiting).waitUntil(install()));
addEventListener("activate", (event) => (event as Waiting).waitUntil(activate()));
addEventListener("fetch", (event) => {
  const { request } = event as Fetching;
  if (request.method === "GET" && request.url.startsWith(worker.registration.scope))
    (event as Fetching).respondWith(respond(request));
});
