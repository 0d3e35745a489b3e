import { isKnownForAsciiDigits } from "../../messages/formats/plain-number.js";
import { forIntl, type LocaleTag } from "../../locale/tag.js";
import { MARK } from "../../messages/compiled/show.js";
import { icuPluralChoice, icuSelectChoice } from "../../messages/syntaxes/icu/choices.js";
import { countFormat } from "../../messages/syntaxes/icu/number/count-format.js";
import type { Markup, RichMessage, RichPart } from "../../messages/tree/tags.js";
import type { Selection, Value } from "../../messages/tree/tree.js";
import { toNumeric } from "../../messages/tree/values.js";
import { stringLiteral, templateText } from "../project/literals.js";
import { isName, type ModuleScope, recipeOf } from "./module-scope.js";
import { categoriesCode, ruleCode } from "./plural-code.js";

/** The module, locales and options that a message is compiled for. */
export interface MessageSetting {
  scope: ModuleScope;
  /** The reader's locale, and the one that the message is written in. */
  locale: LocaleTag;
  pluralLocale: LocaleTag;
  isolate: boolean;
  localizeNumbers: boolean;
  /** Whether the syntax's selections ask for plural categories. */
  usesCategories: boolean;
}

/** A case's test, and its content. */
type Branch = [condition: string, content: RichMessage];

/**
 * A selection's branches. The `exact` conditions are tested first, and then `subject` is compared
 * with each label.
 */
interface Cases {
  subject: string;
  exact: Branch[];
  labelled: Branch[];
  otherwise: RichMessage;
}

/**
 * A message as a string literal, or as a function of its values. `indent` is the indentation of its
 * first line.
 */
export function messageCode(message: RichMessage, setting: MessageSetting, indent: string): string {
  if (message.every((part) => part.kind === "text")) {
    return stringLiteral(message.map((part) => part.text).join(""));
  }
  return new MessageWriter(setting).functionOf(message, indent);
}

class MessageWriter {
  readonly #setting: MessageSetting;
  readonly #scope: ModuleScope;
  /** The statements that come before the function's `return`. */
  readonly #statements = new Set<string>();
  #usesContext = false;

  constructor(setting: MessageSetting) {
    this.#setting = setting;
    this.#scope = setting.scope;
  }

  functionOf(message: RichMessage, indent: string): string {
    const result = this.#text(message, `${indent}  `);
    const head = `(values, show${this.#usesContext ? ", context" : ""}) =>`;
    if (!this.#statements.size) return `${head} ${result}`;
    const lines = [...this.#statements, `return ${result}`].map((line) => `${indent}  ${line};\n`);
    return `${head} {\n${lines.join("")}${indent}}`;
  }

  /** An expression for the text of a message, or of a case or a tag in it. */
  #text(message: RichMessage, indent: string): string {
    const parts = message.filter((part) => part.kind !== "text" || part.text);
    if (parts.length === 1 && parts[0].kind !== "text") return this.#part(parts[0], indent);
    // Texts are joined first, since two harmless ones may spell `${` together.
    let code = "";
    let text = "";
    for (const part of parts) {
      if (part.kind === "text" && !part.text.includes(MARK)) {
        text += part.text;
      } else {
        code += `${templateText(text)}\${${this.#part(part, indent)}}`;
        text = "";
      }
    }
    return code ? `\`${code}${templateText(text)}\`` : stringLiteral(text);
  }

  #part(part: RichPart, indent: string): string {
    switch (part.kind) {
      case "text":
        return `show(${stringLiteral(part.text)})`;
      case "value":
        return this.#value(part);
      case "tag":
        return this.#tag(part, indent);
      case "selection":
        return this.#selection(part, indent);
      case "reference":
        this.#statements.add(this.#scope.call("beginResult"));
        return this.#scope.call(
          "referred",
          "show",
          this.#scope.lazily("reference", part.follow),
          "values",
          this.#context(),
        );
    }
  }

  #value({ name, placeholder, type, format, read }: Value): string {
    const { isolate, localizeNumbers } = this.#setting;
    const [factory, offset] = recipeOf(format) ?? [];
    let value = read ? `${this.#scope.codeOf(read)}(values)` : this.#valueOf(name);
    if (factory === countFormat && !offset) {
      value = `${this.#numbers()}(${value}, ${stringLiteral(name)})`;
      // `#` is inside its plural, which has already checked that the value is a number.
      if (type === "count") return value;
    } else if (format) {
      const style = this.#scope.lazily("style", format);
      value = this.#scope.call("styled", style, value, stringLiteral(name), this.#context());
    } else if (localizeNumbers) {
      value = this.#scope.call("localized", this.#numbers(), value);
    }
    return isolate && type !== "count"
      ? this.#scope.call("isolated", "show", value, stringLiteral(placeholder))
      : `show(${value}, ${stringLiteral(placeholder)})`;
  }

  #tag({ name, open, close, content }: Markup, indent: string): string {
    const areMarksUsual = open === `<${name}>` && close === `</${name}>`;
    const marks = areMarksUsual ? [] : [open, close].map(stringLiteral);
    const text = this.#text(content, indent);
    return this.#scope.call("tag", "show", "values", stringLiteral(name), text, ...marks);
  }

  #selection(selection: Selection<RichMessage>, indent: string): string {
    const inner = `${indent}  `;
    const { subject, exact, labelled, otherwise } =
      this.#inlineCases(selection) ?? this.#chosenCases(selection);
    const written = (content: RichMessage): string => {
      const code = this.#text(content, inner);
      return content.length === 1 && content[0].kind === "selection" ? `(${code})` : code;
    };
    const branches = [...exact, ...this.#comparing(subject, labelled)];
    // With no case to choose, the value is still checked.
    if (!branches.length) return `(${subject}, ${written(otherwise)})`;
    const tests = branches.map(([condition, content]) => `${condition} ? ${written(content)}`);
    return [...tests, written(otherwise)].join(`\n${inner}: `);
  }

  /** ICU's usual selections, as plain comparisons. */
  #inlineCases({ name, cases, choose }: Selection<RichMessage>): Cases | undefined {
    const [factory, , , type, offset, shownAs] = recipeOf(choose) ?? [];
    const args = [this.#valueOf(name), stringLiteral(name)];
    let subject: string;
    if (factory === icuSelectChoice) {
      subject = this.#scope.call("stringOf", ...args);
    } else if (factory === icuPluralChoice && !offset && typeof shownAs === "string") {
      const isRounded = shownAs === "number" || this.#setting.localizeNumbers;
      const rule = ruleCode(
        this.#scope,
        this.#setting.pluralLocale,
        type as "cardinal" | "ordinal",
      );
      const plurals = this.#scope.call(isRounded ? "pluralsOf" : "unroundedPluralsOf", rule);
      subject = `${this.#scope.constant(type as string, plurals)}(${args.join(", ")})`;
    } else {
      return undefined;
    }

    // Of cases with the same key, the first counts.
    const distinct = cases.filter(
      ({ key }, index) => cases.findIndex((each) => each.key === key) === index,
    );
    const exact = distinct.filter(({ key }) => key[0] === "=");
    const named = distinct.filter(({ key }) => key[0] !== "=" && key !== "other");
    const other = distinct.find(({ key }) => key === "other")?.content ?? [];
    const exactBranches = exact.map(({ key, content }): Branch => {
      const number = this.#scope.codeOf(toNumeric(key.slice(1)));
      return [this.#scope.call("isExactly", ...args, number), content];
    });
    const labelled = named.map(({ key, content }): Branch => [stringLiteral(key), content]);
    return { subject, exact: exactBranches, labelled, otherwise: other };
  }

  /** Any other selection, by the function that its parser made. */
  #chosenCases({ cases, choose, type }: Selection<RichMessage>): Cases {
    const context = type === "select" ? this.#context() : this.#pluralContext(type === "ordinal");
    const subject = `${this.#scope.lazily("choose", choose)}(values, ${context})`;
    const labelled = cases.slice(0, -1).map(({ content }, index): Branch => [`${index}`, content]);
    return { subject, exact: [], labelled, otherwise: cases[cases.length - 1].content };
  }

  /** Compares one result with each label. A selection inside a case runs after these tests, so all share a variable. */
  #comparing(subject: string, labelled: Branch[]): Branch[] {
    if (labelled.length > 1) this.#statements.add("let choice");
    const first = labelled.length > 1 ? `(choice = ${subject})` : subject;
    return labelled.map(([label, content], index) => [
      `${index ? "choice" : first} === ${label}`,
      content,
    ]);
  }

  /**
   * A name that objects or arrays inherit, such as `length`, needs `lookUp`, which ignores
   * inherited members.
   */
  #valueOf(name: string): string {
    if (name in Array.prototype) return this.#scope.call("lookUp", "values", stringLiteral(name));
    return isName(name) ? `values.${name}` : `values[${stringLiteral(name)}]`;
  }

  #numbers(): string {
    const { spec } = this.#setting.locale;
    const args = [stringLiteral(forIntl(spec)), `${isKnownForAsciiDigits(spec)}`];
    return this.#scope.constant("number", this.#scope.call("numbersOf", ...args));
  }

  #pluralContext(hasOrdinals: boolean): string {
    const { pluralLocale, usesCategories } = this.#setting;
    const args = [stringLiteral(pluralLocale.spec)];
    if (usesCategories) args.push(categoriesCode(this.#scope, pluralLocale, hasOrdinals));
    const inLanguage = this.#scope.constant(
      "inLanguage",
      this.#scope.call("pluralContext", ...args),
    );
    return `${inLanguage}(${this.#context()})`;
  }

  #context(): string {
    this.#usesContext = true;
    return "context";
  }
}
