/** Patterns for the parts of Lua code inside which nothing is a token. */

/** A string, or a comment if it starts with `--`. */
export const LONG_BRACKETS = String.raw`(?:--)?\[(?<level>=*)\[[^]*?(?:\]\k<level>\]|$)`;
export const LINE_COMMENT = String.raw`--[^\r\n]*`;
export const QUOTED = String.raw`(?<quote>["'])(?:\\[^]|[^\\])*?(?:\k<quote>|$)`;
