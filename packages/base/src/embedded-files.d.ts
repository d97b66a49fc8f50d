/** By name. `tools/build/` defines it in the builds that carry their own files, and in no other. */
declare const EMBEDDED_FILES: Readonly<Record<string, string>>;
