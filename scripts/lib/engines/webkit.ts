import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { listenOnLoopback } from "../../../examples/listen.js";
import { findProgram } from "../browser.js";
import { callInPage, type Key, type Point, resultOf, type Tab, VIEWPORT } from "./tab.js";

const PATIENCE = 120_000;
const KEY_CODES: Partial<Record<Key, string>> = {
  Tab: "\ue004",
  Enter: "\ue007",
  Control: "\ue009",
};

interface Session {
  sessionId: string;
  capabilities: { browserVersion: string };
}

/** Starts WebKitGTK on a display of its own, and speaks plain WebDriver to it. */
export async function openWebKit(): Promise<Tab> {
  const driver = await startDriver();
  try {
    const { sessionId, capabilities } = await request<Session>("POST", `${driver.url}session`, {
      capabilities: { alwaysMatch: { timeouts: { script: PATIENCE } } },
    });
    const tab = tabOf(
      `${driver.url}session/${sessionId}`,
      capabilities.browserVersion,
      driver.stop,
    );
    await fitViewport(tab, `${driver.url}session/${sessionId}`);
    return tab;
  } catch (error) {
    driver.stop();
    throw error;
  }
}

function tabOf(session: string, version: string, stop: () => void): Tab {
  const act = (source: object): Promise<void> =>
    request("POST", `${session}/actions`, { actions: [source] });
  const moveTo = ([x, y]: Point): object => ({ type: "pointerMove", x: x | 0, y: y | 0 });
  const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  const point = (...actions: object[]): Promise<void> =>
    act({ type: "pointer", id: "mouse", actions });
  return {
    version,
    goto: (url) => request("POST", `${session}/url`, { url }),
    run(action, argument) {
      const script = `return ${callInPage(action, argument)}`;
      return request("POST", `${session}/execute/sync`, { script, args: [] }).then(resultOf<never>);
    },
    drag(from, to = from) {
      const way = to === from ? [] : [moveTo([(from[0] + to[0]) / 2, from[1]]), moveTo(to)];
      return point(moveTo(from), down, ...way, up);
    },
    hover: ([x, y]) => point(moveTo([x + 1, y]), moveTo([x, y])),
    click: (at, count) =>
      point(moveTo(at), ...Array.from({ length: count }, () => [down, up]).flat()),
    press(...keys) {
      const codes = keys.map((key) => KEY_CODES[key] ?? key);
      const downs = codes.map((value) => ({ type: "keyDown", value }));
      const ups = codes.toReversed().map((value) => ({ type: "keyUp", value }));
      return act({ type: "key", id: "keyboard", actions: [...downs, ...ups] });
    },
    screenshot: async () =>
      Buffer.from(await request<string>("GET", `${session}/screenshot`), "base64"),
    close: () => request<void>("DELETE", session).finally(stop),
  };
}

/** WebDriver sizes the window, which has a toolbar too. */
async function fitViewport(tab: Tab, session: string): Promise<void> {
  const toolbar = await tab.run(() => outerHeight - innerHeight);
  const size = { width: VIEWPORT.width, height: VIEWPORT.height + toolbar };
  await request("POST", `${session}/window/rect`, size);
}

async function startDriver(): Promise<{ url: string; stop: () => void }> {
  const url = await freeAddress();
  const driver = [
    findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]),
    "--host=127.0.0.1",
    `--port=${new URL(url).port}`,
  ];
  // In a group of their own, the display, the bus, the driver and the browser can be ended together.
  const child = spawn(
    findProgram("XVFB_RUN", ["xvfb-run"]),
    ["-a", "dbus-run-session", ...driver],
    {
      detached: true,
      stdio: "ignore",
      env: { ...process.env, NO_AT_BRIDGE: "1" },
    },
  );
  const stop = (): void => {
    process.off("exit", stop);
    if (child.pid && child.exitCode === null) process.kill(-child.pid);
  };
  process.on("exit", stop);

  const deadline = Date.now() + PATIENCE;
  while (!(await fetch(`${url}status`).catch(() => undefined))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      stop();
      throw new Error("WebKitWebDriver did not start. It needs xvfb, xauth and dbus-x11.");
    }
    await sleep(100);
  }
  return { url, stop };
}

async function freeAddress(): Promise<string> {
  const server = createServer();
  const url = await listenOnLoopback(server, 0);
  await once(server.close(), "close");
  return url;
}

async function request<Value>(method: string, url: string, body?: object): Promise<Value> {
  const signal = AbortSignal.timeout(PATIENCE);
  const response = await fetch(url, { method, signal, body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: Value };
  if (!response.ok) throw new Error(`WebKit refused ${method} ${url}: ${JSON.stringify(value)}`);
  return value;
}
