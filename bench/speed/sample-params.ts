/** Values for every name in a message, of the kind that its use there needs. */
export function sampleParams(source: string, count = 3): Record<string, string | number> {
  const params: Record<string, string | number> = {};
  for (const [, name, type] of source.matchAll(/\{\s*([\p{L}\p{M}\d_]+)\s*(?:\}|,\s*(\w+))/gu)) {
    if (type && type !== "select") params[name] = count;
    else params[name] ??= `${name}-value`;
  }
  return params;
}
