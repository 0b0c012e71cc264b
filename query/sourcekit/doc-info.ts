/** `source.request.docinfo` */
import { documentationOutline } from "../documentation/module-documentation.js";
import { documentationResponse } from "./module-documentation.js";
import { type Dictionary, RequestError, optionalString } from "./request.js";
import type { SourceKit } from "./service.js";
import { sourceDocumentation } from "./source-documentation.js";

export async function docInfo(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const name = optionalString(request, "key.modulename");
  if (name === undefined && !("key.sourcefile" in request) && !("key.sourcetext" in request))
    throw new RequestError("missing 'key.modulename', 'key.sourcefile' or 'key.sourcetext'");
  const sources = await service.sources();
  if (name === undefined) return sourceDocumentation(await sources.file(request));
  const { module, merged, root } = await sources.module(request, name);
  const modules = [module, ...merged];
  return documentationResponse(modules, documentationOutline(modules).all(), root);
}
