/** The global items of imported modules. They hold nothing that depends on the importer, so the store can keep them. */
import * as proto from "../../proto/generated/store.js";
import { digestOf } from "../../indexer/schedule/source-set.js";
import type { SourceTexts } from "../../indexer/schedule/source-texts.js";
import { indexerVersion } from "../../indexer/schedule/version.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { Table } from "../../store/keys.js";
import type { Store } from "../../store/store.js";
import { seal, unseal } from "../../store/values.js";
import { formalAccess } from "../analysis/front-end.js";
import { isOffered } from "../analysis/visibility.js";
import { TypePrinter } from "../printing/types.js";
import { type Description, describeDeclaration } from "./declarations.js";
import { supertypeUsrs } from "./expectation.js";

export interface CachedItem extends Omit<Description, "type"> {
  /** The USRs of its result's type and supertypes. Items of one type share the set. */
  supertypes: ReadonlySet<string>;
}

export type ItemsOfModule = (module: Module) => Promise<readonly CachedItem[]>;

export class ModuleItems {
  private readonly loaded = new Map<string, { fingerprint: string; items: CachedItem[] }>();

  /** With no store, the items last as long as this object. */
  constructor(private readonly store: Store | undefined) {}

  async of(module: Module, texts: SourceTexts): Promise<readonly CachedItem[]> {
    const key = `${Table.Completions}${module.name}\0${module.input?.id ?? ""}`;
    const fingerprint = fingerprintOf(module, texts);
    let known = this.loaded.get(key);
    if (known?.fingerprint === fingerprint) return known.items;
    let message = await this.read(key);
    if (message?.fingerprint !== fingerprint) {
      const value = seal(proto.Completions.encode({ fingerprint, ...describeModule(module) }));
      // The cache only saves time, so a store that cannot be written is no reason to fail.
      await this.store?.put(key, value).catch(() => undefined);
      // Decoded like a stored value, so that a cold and a warm cache cannot differ.
      message = proto.Completions.decode(unseal(value));
    }
    this.loaded.set(key, (known = { fingerprint, items: itemsOf(message, module) }));
    return known.items;
  }

  /** A value that is missing or damaged is made again. */
  private async read(key: string): Promise<proto.Completions | undefined> {
    const reading = this.store?.read(async ({ snapshot }) => {
      const [value] = await snapshot.get([key]);
      return value && proto.Completions.decode(unseal(value));
    });
    return reading?.catch(() => undefined);
  }
}

/** Differs whenever the module, or one that it reaches, does. */
function fingerprintOf(module: Module, { project, digests }: SourceTexts): string {
  const reached = new Set(module.view.modules.map(({ input }) => input?.id));
  const sources = project.modules
    .filter(({ id }) => reached.has(id))
    .map((each) => [each, each.files.map((path) => digests.get(path))]);
  return digestOf(JSON.stringify([indexerVersion(), sources]));
}

function describeModule(module: Module): proto.Completions.$Properties {
  const printer = new TypePrinter();
  const types = new Map<string, number>();
  const items = [...module.topLevelNames()]
    .flatMap((name) => module.topLevel(name))
    .filter(
      (entity) =>
        entity.region === undefined &&
        isOffered(entity, true) &&
        ["package", "public", "open"].includes(formalAccess(entity)),
    )
    .flatMap((entity) => describeDeclaration(entity, { printer, form: "name" }))
    .map(({ text, type, ...flags }): proto.Completion.$Properties => {
      const usrs = supertypeUsrs(type, module.emptySignature).join("\0");
      if (!types.has(usrs)) types.set(usrs, types.size);
      return {
        ...text,
        ...flags,
        usrs: [...(text.usrs ?? [])],
        keywords: [...(text.keywords ?? [])],
        resultType: types.get(usrs),
      };
    });
  return { items, resultTypes: [...types.keys()] };
}

function itemsOf({ items, resultTypes }: proto.Completions, module: Module): CachedItem[] {
  const sets = resultTypes.map((usrs) => new Set(usrs ? usrs.split("\0") : []));
  const isSystem = module.catalog !== undefined;
  return (items as proto.Completion[]).map((item) => {
    const { kind, name, sourceText, description, typeName, usrs, keywords, isDeprecated, isAsync, omitsDefaults } =
      item;
    const text = {
      kind,
      name,
      sourceText,
      description,
      typeName,
      usrs,
      keywords,
      brief: item.brief || undefined,
      module: module.name,
      isSystem,
      ...(module.isPartial && { partial: true as const }),
    };
    return { text, isDeprecated, isAsync, omitsDefaults, supertypes: sets[item.resultType] };
  });
}
