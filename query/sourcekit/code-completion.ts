/** `source.request.codecomplete` and its sessions. */
import type { Store } from "../../store/store.js";
import {
  type Dictionary,
  RequestError,
  flag,
  isDictionary,
  keyed,
  optionalInteger,
  optionalString,
  requestedPosition,
  requiredInteger,
  requiredString,
} from "./request.js";
import type { SourceKit } from "./service.js";
import { completeAt } from "../completion/complete.js";
import { withMarker } from "../completion/hole.js";
import type { CompletionItem } from "../completion/item.js";
import { ModuleItems } from "../completion/module-items.js";
import { ranked } from "../completion/ranking.js";

const OPTIONS = "key.codecomplete.options";
const OPTION = "key.codecomplete.";

class CompletionState {
  readonly caches = new Map<Store | undefined, ModuleItems>();
  /** By the buffer's name and the offset. */
  readonly sessions = new Map<string, CompletionItem[]>();
}

function optionsOf(request: Dictionary): Dictionary {
  const options = request[OPTIONS] ?? {};
  if (!isDictionary(options)) throw new RequestError(`'${OPTIONS}' must be a dictionary`);
  return options;
}

async function itemsFor(request: Dictionary, service: SourceKit): Promise<CompletionItem[]> {
  const options = optionsOf(request);
  const sources = await service.sources();
  const { text } = await sources.file(request);
  const marked = withMarker(text, requestedPosition(request, text));
  const source = await sources.file(request, marked.text);
  // A request makes no store, but uses one that the project has.
  const { store } = service.indexNear(optionalString(request, "key.sourcefile")).session;
  const existing = store.folder.exists() ? store : undefined;
  const { caches } = service.state(CompletionState);
  if (!caches.has(existing)) caches.set(existing, new ModuleItems(existing));
  const extraCalls = `${OPTION}addcallwithnodefaultargs`;
  return completeAt(source, marked, caches.get(existing)!, {
    likeSourceKit: true,
    callsWithoutDefaults: !(extraCalls in options) || flag(options, extraCalls),
  });
}

function resultOf(item: CompletionItem): Dictionary {
  return keyed({
    kind: `source.lang.swift.${item.kind}`,
    name: item.name,
    description: item.description,
    typename: item.typeName,
    "doc.brief": item.brief,
    context: `source.codecompletion.context.${item.context}`,
    typerelation: `source.codecompletion.typerelation.${item.typeRelation}`,
    num_bytes_to_erase: item.erases ?? 0,
    // sourcekitd does not hold it against a declaration that it is async.
    not_recommended: item.notRecommended !== undefined && item.notRecommended !== "async-in-sync-context",
    not_recommended_reason: item.notRecommended,
    associated_usrs: item.usrs?.join(" ") || undefined,
    modulename: item.module,
    is_system: item.isSystem,
    sourcetext: item.sourceText,
  });
}

export async function codeComplete(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const items = await itemsFor(request, service);
  const labelsFirst = items.toSorted((a, b) => Number(!a.isArgumentLabel) - Number(!b.isArgumentLabel));
  return { "key.results": labelsFirst.map(resultOf) };
}

function sessionName(request: Dictionary): string {
  return `'${requiredString(request, "key.name")}', ${requiredInteger(request, "key.offset")}`;
}

export async function openCompletion(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const { sessions } = service.state(CompletionState);
  const name = sessionName(request);
  if (sessions.has(name))
    throw new RequestError(`codecomplete.open: code completion session for ${name} already exists`);
  const items = await itemsFor({ "key.sourcefile": request["key.name"], ...request }, service);
  const page = pageOf(items, optionsOf(request));
  sessions.set(name, items);
  return page;
}

export function updateCompletion(request: Dictionary, service: SourceKit): Dictionary {
  const items = service.state(CompletionState).sessions.get(sessionName(request));
  if (!items) throw new RequestError(`codecomplete.update: no code completion session for ${sessionName(request)}`);
  return pageOf(items, optionsOf(request));
}

export function closeCompletion(request: Dictionary, service: SourceKit): Dictionary {
  if (!service.state(CompletionState).sessions.delete(sessionName(request)))
    throw new RequestError(`codecomplete.close: no code completion session for ${sessionName(request)}`);
  return {};
}

function pageOf(items: CompletionItem[], options: Dictionary): Dictionary {
  const matching = ranked(items, optionalString(options, `${OPTION}filtertext`) ?? "");
  const [start, limit] = ["requeststart", "requestlimit"].map((name) => {
    const value = optionalInteger(options, OPTION + name) ?? 0;
    if (value < 0) throw new RequestError(`'${OPTION}${name}' cannot be negative`);
    return value;
  });
  const end = limit > 0 ? start + limit : matching.length;
  return {
    "key.results": matching.slice(start, end).map(resultOf),
    "key.kind": "source.lang.swift.codecomplete.group",
    "key.name": "",
    "key.nextrequeststart": end < matching.length ? end : 0,
  };
}
