/** `source.request.editor.open.interface`, its `.swifttype` and `.header` forms, and `source.request.editor.find_usr` */
import { usrOf } from "../analysis/front-end.js";
import { declarationWithUsr, originalUsr } from "../analysis/usr-search.js";
import { headerInterface } from "../documentation/header-interface.js";
import { moduleInterface, typeInterface } from "../documentation/interface.js";
import type { Listing } from "../documentation/listing.js";
import { SOURCEKIT_INTERFACE } from "../printing/style.js";
import { annotationsOf, spanMeasurer } from "./annotations.js";
import { OpenInterfaces } from "./open-interfaces.js";
import { type Dictionary, RequestError, flag, keyed, optionalString, requiredString } from "./request.js";
import type { SourceKit } from "./service.js";
import { ParsedText } from "./syntax/parsed-text.js";
import { substructureOf, syntaxMapOf } from "./syntax/response.js";

export async function openInterface(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const moduleName = requiredString(request, "key.modulename");
  const name = requiredString(request, "key.name");
  const { module, merged, root } = await (await service.sources()).module(request, moduleName);
  const listing = moduleInterface([module, ...merged], flag(request, "key.synthesizedextensions"), SOURCEKIT_INTERFACE);
  service.state(OpenInterfaces).set(name, { listing, root });
  return responseFor(listing);
}

export async function openHeaderInterface(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const name = requiredString(request, "key.name");
  const { file, root } = await (await service.sources()).header(request, requiredString(request, "key.filepath"));
  const listing = headerInterface(file, SOURCEKIT_INTERFACE);
  service.state(OpenInterfaces).set(name, { listing, root });
  return responseFor(listing);
}

/** `key.usr` is a type's mangled name, as `key.containertypeusr` gives it, or its declaration's USR. */
export async function openTypeInterface(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const usr = requiredString(request, "key.usr");
  const hasFile = "key.sourcefile" in request;
  const { file } = await (
    await service.sources()
  ).file(request, hasFile ? optionalString(request, "key.sourcetext") : "");
  const entity = declarationWithUsr(usr.replace(/^\$s(.*?)m?D$/, "s:$1"), file);
  if (entity?.kind !== "nominal") throw new RequestError(`${usr} names no type that the module can see`);
  return {
    ...responseFor(typeInterface(entity, [entity.module], true, SOURCEKIT_INTERFACE)),
    "key.modulename": entity.module.name,
  };
}

function responseFor({ text, tokens }: Listing): Dictionary {
  const parsed = new ParsedText(text);
  return {
    "key.sourcetext": text,
    "key.annotations": annotationsOf(
      text,
      tokens.filter(({ entity }) => entity),
      true,
    ),
    ...keyed({ syntaxmap: syntaxMapOf(parsed), substructure: substructureOf(parsed) }),
  };
}

/** Empty if the interface does not have it. */
export function findUsr(request: Dictionary, service: SourceKit): Dictionary {
  const name = requiredString(request, "key.sourcefile");
  const usr = originalUsr(requiredString(request, "key.usr"));
  const listing = service.state(OpenInterfaces).get(name)?.listing;
  if (!listing) throw new RequestError(`no interface named ${name} is open`);
  const found = listing.find((entity) => entity.kind !== "extension" && usrOf(entity) === usr);
  return found ? keyed(spanMeasurer(listing.text)(found.name)) : {};
}
