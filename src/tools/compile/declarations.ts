import type { Project } from "../project/project.js";
import { declarationOf } from "../types/declaration.js";

const EXPORTS = `export const locales: readonly string[];
export function createI18n(options?: RuntimeOptions): I18n;`;
/** Without this statement, a declaration file exports its helper types too. */
const ONLY_THESE = "export {};";
const IMPORT = 'import type { I18n, RuntimeOptions } from "istring/i18n";';

/**
 * The declaration of the index module and of the messages. Malformed messages are already reported.
 */
export function indexDeclaration(project: Project): string {
  return `${IMPORT}\n${declarationOf(project, undefined, () => {})}\n${EXPORTS}\n${ONLY_THESE}\n`;
}

/**
 * The declaration of a bundler's virtual module. Only a file that is not a module can declare one,
 * so the messages are declared inside the virtual module's block.
 */
export function virtualDeclaration(id: string, project: Project): string {
  const lines = indexDeclaration(project)
    .replace(/^declare module/gm, "module")
    .trimEnd()
    .split("\n");
  return `declare module "${id}" {\n${lines.map((line) => line && `  ${line}`).join("\n")}\n}\n`;
}
