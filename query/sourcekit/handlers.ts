import type { Dictionary } from "./request.js";
import type { SourceKit } from "./service.js";

export type Handler = (request: Dictionary, service: SourceKit) => Dictionary | Promise<Dictionary>;

/** By the name after `source.request.`. A handler's file is loaded at its first request. */
export const HANDLERS: Readonly<Record<string, () => Promise<Handler>>> = {
  cursorinfo: async () => (await import("./cursor-info.js")).cursorInfo,
  indexsource: async () => (await import("./index-source.js")).indexSource,
  relatedidents: async () => (await import("./related-identifiers.js")).relatedIdentifiers,
  demangle: async () => (await import("./mangled-names.js")).demangleNames,
  mangle_simple_class: async () => (await import("./mangled-names.js")).mangleSimpleClasses,
  protocol_version: async () => () => ({ "key.version_major": 1, "key.version_minor": 0 }),
};
