// An inbox in four languages, rendered by React on a server and hydrated. Usage: npm run example
import { listenOnLoopback } from "../listen.js";
import { createInbox } from "./server.js";

console.log(await listenOnLoopback(createInbox(), Number(process.env.PORT ?? 8082)));
