import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";

/** Starts a server that only this machine can reach, and returns its URL. Port 0 is any free one. */
export async function listenOnLoopback(server: Server, port: number): Promise<string> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (cause) {
    throw new Error(`Cannot listen on port ${port}; set PORT to another.`, { cause });
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
