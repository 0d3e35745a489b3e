import { IStringError, reasonOf, show } from "../base/error.js";
import type { Quantity } from "../locale/plural/category.js";
import { classify } from "../locale/plural/plural-category.js";
import { toNumeric } from "../message/selector.js";
import { isolated, lookUp } from "../message/template.js";
import type { Context, Formatter } from "./context.js";
import { dateStyle } from "./dates.js";
import { numberStyle, plainNumbers, shownQuantity, toQuantity } from "./numbers.js";
import { checkText, type FunctionArg, icuSyntaxError, type Select, type Token } from "./parse.js";

/** Renders a message or a part of one. `count` is what `#` stands for there. */
export type Render = (params: object, context: Context, count?: Quantity) => string;

/** Turns a parsed message into closures. They know no locale, so one serves every caller. */
export function compileTokens(tokens: Token[]): Render {
  const parts = tokens.map(compileToken);
  if (parts.length === 1 && typeof parts[0] !== "string") return parts[0];
  return (params, context, count) => {
    let result = "";
    for (const part of parts)
      result += typeof part === "string" ? part : part(params, context, count);
    return result;
  };
}

function compileToken(token: Token): string | Render {
  switch (token.type) {
    case "content":
      checkText(token.ctx);
      return token.value;
    case "octothorpe": {
      const formatterFor = plainNumbers();
      return (_params, context, count) => formatterFor(context)(count, "#");
    }
    case "argument":
      return compileValue(token.arg, (value) => String(value));
    case "function":
      return compileFunction(token);
    default:
      return compileSelection(token);
  }
}

/** As in `format`, a name without a value keeps its placeholder. */
function compileValue(
  name: string,
  toString: (value: unknown, context: Context) => string,
): Render {
  return (params, context) => {
    const value = lookUp(params, name);
    if (value === undefined) return `{${name}}`;
    return context.isolate ? isolated(toString(value, context)) : toString(value, context);
  };
}

function compileFunction({ arg, key, param, ctx }: FunctionArg): Render {
  const written = param?.[0]?.type === "content" ? param[0].value : "";
  const guarded = <Result>(attempt: () => Result): Result => {
    try {
      return attempt();
    } catch (error) {
      if (error instanceof IStringError) throw error;
      throw icuSyntaxError(
        `unsupported ${key} style ${show(written)} (${reasonOf(error)})`,
        ctx.offset,
      );
    }
  };
  if (!["number", "date", "time"].includes(key)) {
    throw icuSyntaxError(`the argument type ${key} is not supported`, ctx.offset);
  }
  const formatterFor = guarded<(context: Context) => Formatter>(() =>
    key === "number" ? numberStyle(written) : dateStyle(key, written),
  );
  // Intl judges a style too, when its formatter is first made.
  return compileValue(arg, (value, context) => guarded(() => formatterFor(context))(value, arg));
}

function compileSelection({ type, arg, cases, pluralOffset = 0, ctx }: Select): Render {
  const byKey = new Map<string, Render>();
  for (const { key, tokens } of cases) {
    const render = compileTokens(tokens);
    if (!byKey.has(key)) byKey.set(key, render);
  }
  const other = byKey.get("other");
  if (!other) throw icuSyntaxError(`{${arg}, ${type}} has no "other" case`, ctx.offset);
  if (type === "select") {
    return (params, context) => (byKey.get(String(lookUp(params, arg))) ?? other)(params, context);
  }

  const exact = [...byKey].flatMap(([key, render]) =>
    key[0] === "=" ? { number: toNumeric(key.slice(1)), render } : [],
  );
  const pluralType = type === "plural" ? "cardinal" : "ordinal";
  return (params, context) => {
    const quantity = toQuantity(lookUp(params, arg), arg);
    const count = shownQuantity(quantity, pluralOffset);
    for (const { number, render } of exact) {
      // Loosely, so that a string or a bigint can equal a number.
      if (quantity == number) return render(params, context, count);
    }
    return (byKey.get(classify(count, context.pluralTag, pluralType)) ?? other)(
      params,
      context,
      count,
    );
  };
}
