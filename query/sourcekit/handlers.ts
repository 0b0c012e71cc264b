import type { Dictionary } from "./request.js";
import type { SourceKit } from "./service.js";

export type Handler = (request: Dictionary, service: SourceKit) => Dictionary | Promise<Dictionary>;

/** By the name after `source.request.`. A handler's file is loaded at its first request. */
export const HANDLERS: Readonly<Record<string, () => Promise<Handler>>> = {
  protocol_version: async () => () => ({ "key.version_major": 1, "key.version_minor": 0 }),
};
