import { MESSAGE_FIELDS } from "../../messages/catalog/catalog.js";
import { Decoder } from "../../loading/decode.js";
import { readAs, toRecord } from "../../loading/file-kind.js";
import { type Member, parseJson } from "../../loading/json.js";
import { type Position, positionsIn } from "../../loading/position.js";
import type { CatalogContent } from "./content.js";
import { flatten } from "./flatten.js";

/** The parser has checked its depth already. */
const PARSED_CATALOG = { name: "catalog", read: toRecord };

export function readJsonCatalog(bytes: Uint8Array, path: string): CatalogContent {
  const text = new Decoder(path).decode(bytes, true);
  const written: Member[] = [];
  const catalog = readAs(PARSED_CATALOG, parseJson(text, path, written), path);
  const { entries, members, isAmbiguous } = flatten(catalog);

  // Positions are computed lazily, as a file without problems needs none.
  let offsets: Map<string, number> | undefined;
  let positionAt: ReturnType<typeof positionsIn> | undefined;
  const position = (offset: number): Position => {
    positionAt ??= positionsIn(text);
    return positionAt(offset);
  };
  // The parser drops a repeated member, so the counts show whether there is one to look for.
  const repeated = written.length !== members || isAmbiguous ? findRepeated(text, written) : [];
  return {
    text,
    catalog,
    entries,
    duplicates: repeated.map(([key, offset]) => ({ key, ...position(offset) })),
    locate({ key }, offset = 0) {
      offsets ??= offsetsOf(text, written);
      const start = offsets.get(key);
      return position(start === undefined ? 0 : offsetInLiteral(text, start, offset));
    },
  };
}

/** Calls `visit` with each member, its name, and the dotted keys of its ancestors and itself. */
function forEachMember(
  text: string,
  members: Member[],
  visit: (member: Member, name: string, keys: string[]) => void,
): void {
  const keys: string[] = [];
  for (const member of members) {
    const { depth, index, start, end } = member;
    const quoted = text.slice(start, end);
    const name =
      index?.toString() ??
      (quoted.includes("\\") ? (JSON.parse(quoted) as string) : quoted.slice(1, -1));
    keys[depth] = depth ? `${keys[depth - 1]}.${name}` : name;
    visit(member, name, keys);
  }
}

/**
 * The offset of each key's value. For an entry such as `{ message, description }`, it is the
 * message's offset.
 */
function offsetsOf(text: string, members: Member[]): Map<string, number> {
  const offsets = new Map<string, number>();
  forEachMember(text, members, ({ depth, valueStart }, name, keys) => {
    offsets.set(keys[depth], valueStart);
    if (depth && MESSAGE_FIELDS.includes(name)) offsets.set(keys[depth - 1], valueStart);
  });
  return offsets;
}

/**
 * The keys that repeat an earlier key, with their offsets. The members of a repeated group are not
 * listed separately.
 */
function findRepeated(text: string, members: Member[]): [key: string, offset: number][] {
  const repeated: [string, number][] = [];
  // A member repeats another at the same place in the tree, or a message with the same dotted key.
  const places = new Set<string>();
  const messages = new Set<string>();
  let repeatedDepth = Infinity;
  forEachMember(text, members, ({ depth, start, valueStart }, _name, keys) => {
    if (depth > repeatedDepth) return;
    const key = keys[depth];
    const place = JSON.stringify(keys.slice(0, depth + 1));
    const isMessage = !"{[".includes(text[valueStart]);
    const isRepeated = places.has(place) || (isMessage && messages.has(key));
    if (isRepeated) repeated.push([key, start]);
    repeatedDepth = isRepeated ? depth : Infinity;
    places.add(place);
    if (isMessage) messages.add(key);
  });
  return repeated;
}

/** Converts an offset in a string's value to an offset in the file, allowing for escapes. */
function offsetInLiteral(text: string, start: number, offset: number): number {
  if (text[start] !== '"') return start;
  let at = start + 1;
  for (let count = 0; count < offset && text[at] !== '"'; count++) {
    if (text[at] !== "\\") at++;
    else at += (text[at + 1] === "u" ? "\\u0000" : "\\n").length;
  }
  return at;
}
