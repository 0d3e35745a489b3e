import { createServer, type Server } from "node:http";
import { IStringError } from "istring";
import { type PracticeOptions, practiceWords } from "istring/korean";

const MOST_WORDS = 1000;

type Reply = [status: number, body: string];

function drill(query: URLSearchParams): Reply {
  const count = query.get("count") ?? "10";
  if (!/^\d+$/.test(count) || Number(count) < 1 || Number(count) > MOST_WORDS) {
    return [
      400,
      `count must be a whole number from 1 to ${MOST_WORDS}, not ${JSON.stringify(count)}`,
    ];
  }
  const language = query.get("lang")?.toLowerCase() as PracticeOptions["language"];
  try {
    return [
      200,
      practiceWords({ letters: query.get("letters") ?? "", count: Number(count), language }).join(
        " ",
      ),
    ];
  } catch (error) {
    if (error instanceof IStringError) return [400, error.message];
    throw error;
  }
}

function route(method: string | undefined, url: string): Reply {
  const [path] = url.split("?", 1);
  if (path !== "/text") return [404, "Try /text?letters=asdf&count=10&lang=EN"];
  if (method !== "GET" && method !== "HEAD") return [405, "Use GET"];
  return drill(new URLSearchParams(url.slice(path.length)));
}

/** Answers `GET /text?letters=&count=&lang=EN|KO` with words for a typing drill. */
export function createDrillServer(): Server {
  return createServer((request, response) => {
    const [status, body] = route(request.method, request.url ?? "");
    response.writeHead(status, {
      "content-type": "text/plain; charset=utf-8",
      "x-content-type-options": "nosniff",
      allow: "GET, HEAD",
    });
    response.end(`${body}\n`);
  });
}
