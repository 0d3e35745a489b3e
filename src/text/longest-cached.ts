/** In V8 a longer slice points into its source, which a cache would then keep alive. */
export const LONGEST_CACHED = 12;
