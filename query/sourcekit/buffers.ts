/** `editor.open`, `.replacetext`, `.close` and `.expand_placeholder` */
import {
  type Dictionary,
  RequestError,
  byteOffset,
  keyed,
  optionalString,
  readRequestedFile,
  requestedPosition,
  requiredInteger,
  requiredString,
} from "./request.js";
import { OpenInterfaces } from "./open-interfaces.js";
import type { SourceKit } from "./service.js";
import { syntaxResponse } from "./syntax/response.js";
import { expandPlaceholder } from "../completion/placeholders.js";

class Buffers {
  readonly texts = new Map<string, string>();
}

function bufferOf(request: Dictionary, service: SourceKit): string {
  const name = requiredString(request, "key.name");
  const text = service.state(Buffers).texts.get(name);
  if (text === undefined) throw new RequestError(`no buffer named '${name}' is open`);
  return text;
}

function requestedRange(request: Dictionary, text: string): [pos: number, end: number] {
  const length = requiredInteger(request, "key.length");
  if (length < 0) throw new RequestError(`'key.length' is ${length}, and cannot be negative`);
  return [
    requestedPosition(request, text),
    requestedPosition({ "key.offset": requiredInteger(request, "key.offset") + length }, text),
  ];
}

export function openBuffer(request: Dictionary, service: SourceKit): Dictionary {
  const name = requiredString(request, "key.name");
  const text =
    optionalString(request, "key.sourcetext") ??
    readRequestedFile(requiredString(request, "key.sourcefile")).toString();
  const response = syntaxResponse(request, text);
  service.state(Buffers).texts.set(name, text);
  return response;
}

export function replaceText(request: Dictionary, service: SourceKit): Dictionary {
  const text = bufferOf(request, service);
  const [pos, end] = requestedRange(request, text);
  const changed = text.slice(0, pos) + requiredString(request, "key.sourcetext") + text.slice(end);
  const response = syntaxResponse(request, changed, { text, pos, end });
  service.state(Buffers).texts.set(requiredString(request, "key.name"), changed);
  return response;
}

export function closeBuffer(request: Dictionary, service: SourceKit): Dictionary {
  service.state(Buffers).texts.delete(requiredString(request, "key.name"));
  service.state(OpenInterfaces).delete(requiredString(request, "key.name"));
  return {};
}

/** Like the real one, it answers nothing where the range is no placeholder. */
export function expandRequestedPlaceholder(request: Dictionary, service: SourceKit): Dictionary {
  const text = optionalString(request, "key.sourcetext") ?? bufferOf(request, service);
  const found = expandPlaceholder(text, ...requestedRange(request, text));
  if (!found) return {};
  const offset = byteOffset(text, found.pos);
  return keyed({ offset, length: byteOffset(text, found.end) - offset, sourcetext: found.text });
}
