// Checked by params.test.ts: it must compile, and each expected error must occur.
import { format, formatChoice, GlyphString, IString, NormString, ResBundle } from "istring";

declare const dynamic: string;
declare const anything: Record<string, unknown>;

format("Hello, {name}", { name: "Ada" });
format("{a} and {b}", { a: 1 });
format("{a} and {b}");
format("{{a}} {b.c} {two words}", { a: 1, "b.c": 2, "two words": 3 });
format("{0} {1}", ["a", "b"]);
format("{a}", new Map([["a", 1]]));
format("{a}", anything);
format("No placeholders", { extra: 1 });
format(dynamic, { whatever: 1 });
format(`${dynamic}!`, { whatever: 1 });
format(new IString(dynamic), { whatever: 1 });
formatChoice("one#{n} file|#{n} files in {folder}", 1, { n: 1, folder: "x" });
new IString("{a} and {b}").format({ b: 1 });
new IString(dynamic).formatChoice(1, { whatever: 1 });
new IString().format({ whatever: 1 });
new ResBundle().getString("menu.open").format({ whatever: 1 });

// @ts-expect-error a misspelt name
format("Hello, {name}", { nmae: "Ada" });
// @ts-expect-error a misspelt name beside a right one
format("{a} and {b}", { a: 1, c: 2 });
// @ts-expect-error in a choice
formatChoice("one#{n} file|#{n} files", 1, { count: 1 });
// @ts-expect-error in a method
new IString("Hello, {name}").format({ nmae: "Ada" });
// @ts-expect-error in a subclass
new NormString("#{n} files").formatChoice(1, { m: 1 });
// @ts-expect-error through an IString
format(new GlyphString("{name}"), { nmae: 1 });
// @ts-expect-error through a bundle
new ResBundle().getString("Hello, {name}").format({ nmae: "Ada" });
// @ts-expect-error a string is no set of parameters
format("{0}", "abc");

// A method that changes the text keeps the class and forgets the names.
const longer: GlyphString = new GlyphString("{a}").concat("{b}");
new GlyphString("{a}").concat("{b}").trim().format({ b: 1 });
new NormString("{a}").normalize().ellipsize(1);

// Strings with different texts stand in for each other.
export let message = new IString("{a}");
message = new IString("{b}");
message = new IString(dynamic).trim();
export const messages: IString[] = [message, longer, new IString("{c}")];

format("{first} {second}", {/* function */});
formatChoice("one#{first}|#{second}", 1, {/* choice */});
new IString("{first} {second}").format({/* method */});
