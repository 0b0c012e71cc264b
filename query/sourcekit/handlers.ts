import type { Dictionary } from "./request.js";
import type { SourceKit } from "./service.js";

export type Handler = (request: Dictionary, service: SourceKit) => Dictionary | Promise<Dictionary>;

/** By the name after `source.request.`. A handler's file is loaded at its first request. */
export const HANDLERS: Readonly<Record<string, () => Promise<Handler>>> = {
  cursorinfo: async () => (await import("./cursor-info.js")).cursorInfo,
  indexsource: async () => (await import("./index-source.js")).indexSource,
  relatedidents: async () => (await import("./related-identifiers.js")).relatedIdentifiers,
  codecomplete: async () => (await import("./code-completion.js")).codeComplete,
  "codecomplete.open": async () => (await import("./code-completion.js")).openCompletion,
  "codecomplete.update": async () => (await import("./code-completion.js")).updateCompletion,
  "codecomplete.close": async () => (await import("./code-completion.js")).closeCompletion,
  "editor.open": async () => (await import("./buffers.js")).openBuffer,
  "editor.replacetext": async () => (await import("./buffers.js")).replaceText,
  "editor.close": async () => (await import("./buffers.js")).closeBuffer,
  "editor.expand_placeholder": async () => (await import("./buffers.js")).expandRequestedPlaceholder,
  demangle: async () => (await import("./mangled-names.js")).demangleNames,
  mangle_simple_class: async () => (await import("./mangled-names.js")).mangleSimpleClasses,
  docinfo: async () => (await import("./doc-info.js")).docInfo,
  "editor.open.interface": async () => (await import("./interfaces.js")).openInterface,
  "editor.open.interface.swifttype": async () => (await import("./interfaces.js")).openTypeInterface,
  "editor.open.interface.header": async () => (await import("./interfaces.js")).openHeaderInterface,
  "editor.find_usr": async () => (await import("./interfaces.js")).findUsr,
  diagnostics: async () => (await import("./diagnostics.js")).fileDiagnostics,
  compiler_version: async () => (await import("./compiler-version.js")).compilerVersion,
  protocol_version: async () => () => ({ "key.version_major": 1, "key.version_minor": 0 }),
};
