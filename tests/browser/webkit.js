// Playwright drives only its own build of WebKit, so WebKitGTK is driven through plain WebDriver.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit() {
  const port = await freePort();
  // In a group of its own, so that the display and the browser end with it.
  const driver = spawn(
    "xvfb-run",
    [
      "--auto-servernum",
      "--server-args=-screen 0 1440x1000x24",
      "WebKitWebDriver",
      `--port=${port}`,
      "--host=127.0.0.1",
    ],
    { detached: true, stdio: "ignore" },
  );
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  const close = () => process.kill(-driver.pid);
  try {
    await expect(() => send("GET", "/status")).toPass({ timeout: 30_000 });
    const { sessionId } = await send("POST", "/session", { capabilities: {} });
    const post = (path, body = {}) => send("POST", `/session/${sessionId}${path}`, body);
    const evaluate = (code, ...args) => post("/execute/sync", { script: `return (${code})(...arguments)`, args });
    /** Waits for a part of the first <sat-scope>. */
    const find = async (selector) => {
      const query = () =>
        evaluate((inner) => document.querySelector("sat-scope")?.shadowRoot?.querySelector(inner), selector);
      await expect.poll(query, { message: selector }).toBeTruthy();
      return query();
    };

    return {
      close,
      evaluate,
      find,
      goto: (url) => post("/url", { url }),
      resize: (width, height) => post("/window/rect", { width, height }),
      click: async (selector) => post(`/element/${Object.values(await find(selector))[0]}/click`),

      screenshot: async () => Buffer.from(await send("GET", `/session/${sessionId}/screenshot`), "base64"),
    };
  } catch (error) {
    close();
    throw error;
  }
}
