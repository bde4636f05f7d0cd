// A small client for WebDriver, which drives Debian's builds of all three browsers.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** Long enough for a machine that is busy with other jobs. */
const PATIENCE = 120_000;

/** Chromium's sandbox does not start for root. */
const asRoot = process.getuid() === 0 ? ["--no-sandbox"] : [];

/** For each browser, its driver's command and what to ask of it. None is to use the network. */
export const BROWSERS = {
  Chromium: {
    command: ["chromedriver"],
    capabilities: {
      "goog:chromeOptions": {
        args: [
          "--headless",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--disable-component-update",
          "--host-resolver-rules=MAP * ~NOTFOUND",
          ...asRoot,
        ],
      },
    },
  },
  Firefox: {
    command: ["geckodriver", "--websocket-port=0"],
    capabilities: {
      "moz:firefoxOptions": {
        args: ["-headless"],
        prefs: {
          "network.dns.disabled": true,
          "network.proxy.type": 0,
          "network.captive-portal-service.enabled": false,
          "network.connectivity-service.enabled": false,
        },
      },
    },
  },
  // It has no headless mode.
  WebKit: { command: ["xvfb-run", "--auto-servernum", "WebKitWebDriver"], capabilities: {} },
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** The first true value of `attempt`. */
export async function until(what, attempt) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(50)) {
    const value = await attempt();
    if (value) return value;
  }
  throw new Error(`gave up waiting for ${what}`);
}

/** Starts a browser that keeps its files in the folder `home`. */
export async function start({ command: [program, ...flags], capabilities }, home) {
  const port = await freePort();
  const env = { PATH: process.env.PATH, HOME: home, TMPDIR: home, LANG: "C.UTF-8" };
  // In a process group of its own, so that the browser and the X server end with it.
  const driver = spawn(program, [...flags, `--port=${port}`], { env, detached: true, stdio: "ignore" });
  await once(driver, "spawn");
  const exited = once(driver, "exit");
  const end = async () => {
    if (driver.exitCode === null) process.kill(-driver.pid);
    await exited;
  };

  async function call(method, path, body) {
    const headers = { "Content-Type": "application/json" };
    const request = { method, headers, body: JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    await until(program, () => {
      if (driver.exitCode !== null) throw new Error(`${program} ended with status ${driver.exitCode}`);
      return call("GET", "/status").catch(() => false);
    });
    session = `/session/${(await call("POST", "/session", { capabilities: { alwaysMatch: capabilities } })).sessionId}`;
  } catch (error) {
    await end();
    throw error;
  }

  async function onElement(selector, action, body) {
    const element = await call("POST", `${session}/element`, { using: "css selector", value: selector });
    await call("POST", `${session}/element/${Object.values(element)[0]}/${action}`, body);
  }

  return {
    open: (url) => call("POST", `${session}/url`, { url }),
    /** Into an input of type `file`, this types the path of the file to pick. */
    type: (selector, text) => onElement(selector, "value", { text }),
    click: (selector) => onElement(selector, "click", {}),
    evaluate: (action, ...args) =>
      call("POST", `${session}/execute/sync`, { script: `return (${action})(...arguments)`, args }),
    close: () => call("DELETE", session).finally(end),
  };
}
