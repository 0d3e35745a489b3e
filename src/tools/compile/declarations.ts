import type { Project } from "../project/project.js";
import { declarationOf } from "../types/declaration.js";

const CREATE_I18N = "export function createI18n(options?: RuntimeOptions): I18n;";
/** Without it, a declaration exports its helper types too. */
const ONLY_THESE = "export {};";
const IMPORT = 'import type { I18n, RuntimeOptions } from "istring/i18n";';

/** The declaration of the index module, and with it that of the messages. Malformed ones have been reported. */
export function indexDeclaration(project: Project): string {
  return `${IMPORT}\n${declarationOf(project, undefined, () => {})}\n${CREATE_I18N}\n${ONLY_THESE}\n`;
}

/**
 * The same for a module that only a bundler has. Only a file that is no module can declare one, and
 * there the messages are added from inside it.
 */
export function virtualDeclaration(id: string, project: Project): string {
  const lines = indexDeclaration(project).replace("declare module", "module").trimEnd().split("\n");
  return `declare module "${id}" {\n${lines.map((line) => line && `  ${line}`).join("\n")}\n}\n`;
}
