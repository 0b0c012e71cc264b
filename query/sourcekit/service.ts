import type { SwiftIndex } from "../swift-index.js";
import { HANDLERS } from "./handlers.js";
import { type Dictionary, RequestError, isDictionary, requiredString } from "./request.js";
import { Sources } from "./sources.js";

const PREFIX = "source.request.";

/** Answers SourceKit requests. Send one at a time: some leave state for the next. */
export class SourceKit {
  private readonly states = new Map<new () => unknown, unknown>();
  private loadedSources: Promise<Sources> | undefined;

  /** `indexNear` gives the index of the project around a file, and the same object for the same project. */
  constructor(readonly indexNear: (file: string | undefined) => SwiftIndex) {}

  /** Never rejects: a failed request answers `{ error }`. */
  async send(request: unknown): Promise<Dictionary> {
    try {
      if (!isDictionary(request)) throw new RequestError("a request must be a dictionary");
      const uid = requiredString(request, "key.request");
      const name = uid.slice(PREFIX.length);
      if (!uid.startsWith(PREFIX) || !Object.hasOwn(HANDLERS, name)) throw new RequestError(`unknown request: ${uid}`);
      const handler = await HANDLERS[name]();
      return await handler(request, this);
    } catch (error) {
      return { error: error instanceof Error ? error.message : String(error) };
    }
  }

  /** The way from a request to the front end, which is loaded now. */
  sources(): Promise<Sources> {
    return (this.loadedSources ??= import("./sources.js").then(({ Sources }) => new Sources(this.indexNear)));
  }

  /** This service's one instance of a class, for what a handler keeps between requests. */
  state<State>(type: new () => State): State {
    if (!this.states.has(type)) this.states.set(type, new type());
    return this.states.get(type) as State;
  }
}
