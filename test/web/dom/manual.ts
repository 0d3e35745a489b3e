import { readFileSync } from "node:fs";

/** The manual's example for a framework: "React" or "Vue". */
export function manualExample(framework) {
  const block = new RegExp(`^\`\`\`tsx ${framework}\n([^]*?)^\`\`\``, "m");
  return block.exec(readFileSync("docs/guides/dom.md", "utf8"))[1];
}
