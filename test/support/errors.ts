import { expect } from "vitest";

/** Matches an `IStringError` with a code, whose message contains a text or matches a pattern. */
export const failure = (code, message, details = {}) =>
  expect.objectContaining({
    name: "IStringError",
    code,
    message:
      typeof message === "string"
        ? expect.stringContaining(message)
        : expect.stringMatching(message),
    ...details,
  });
