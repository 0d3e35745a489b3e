/** How deep JSON, rules and messages may nest. Recursion over them then cannot overflow the stack. */
export const DEEPEST_NESTING = 100;

export const LONGEST_TAG = 255;
