export const VIEWPORT = { width: 800, height: 600 };

export type Point = [x: number, y: number];

/** The one tab of a browser, driven alike in every engine. */
export interface Tab {
  version: string;
  goto(url: string): Promise<void>;
  /** Runs a function in the page. Its argument and its result travel as JSON. */
  run<Argument, Result>(
    action: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>>;
  /** Presses the mouse button at one point and releases it at another, or at the same. */
  drag(from: Point, to?: Point): Promise<void>;
  /** Moves the pointer to a point, as a hand does: it arrives, and then comes to rest. */
  hover(point: Point): Promise<void>;
  /** Clicks several times in a row, as for a word or a paragraph. */
  click(point: Point, count: number): Promise<void>;
  /** Holds the keys down in order, and releases them. */
  press(...keys: Key[]): Promise<void>;
  /** The viewport, as a PNG. */
  screenshot(): Promise<Uint8Array>;
  /** The page as a PDF. WebKit's driver cannot print. */
  print?(): Promise<Uint8Array>;
  /** Sends a command of the DevTools protocol, which only Chromium has. */
  devTools?(method: string, parameters?: object): Promise<unknown>;
  close(): Promise<void>;
}

export type Key = "Tab" | "Enter" | "Control" | "a" | "c" | "v";

/** An expression for a promise of the call's result as JSON. tsx wraps functions in `__name`. */
export function callInPage(action: unknown, argument: unknown): string {
  const call = `(${String(action)})(${JSON.stringify(argument)})`;
  return `(async (__name) => JSON.stringify({ result: await ${call} }))((named) => named)`;
}

export function resultOf<Result>(json: unknown): Result {
  return (JSON.parse(json as string) as { result: Result }).result;
}
