// Usage: npm run drill. PORT chooses the port.
import { listenOnLoopback } from "../listen.js";
import { createDrillServer } from "./server.js";

const url = await listenOnLoopback(createDrillServer(), Number(process.env.PORT ?? 8081));
console.log(`Try ${url}text?letters=asdfjkl&count=10&lang=EN`);
