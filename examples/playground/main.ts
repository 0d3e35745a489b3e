// Usage: npm run playground. PORT chooses the port.
import { listenOnLoopback } from "../listen.js";
import { createPlayground } from "./server.js";

console.log(
  `The playground is at ${await listenOnLoopback(createPlayground(), Number(process.env.PORT ?? 8080))}`,
);
