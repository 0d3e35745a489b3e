/**
 * A regular expression that is made on first use. A literal is checked when its file is imported,
 * which is slow for a large class such as `\p{L}`.
 */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
