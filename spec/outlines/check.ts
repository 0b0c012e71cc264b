/** Checks outlines against the declarations that Xcode's index stores record for the SDK. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerStore, unitsFolderOf } from "../../indexer/compiler-store/compiler-store.js";
import { readUnitFile } from "../../indexer/compiler-store/unit-file.js";
import { demangle } from "../../indexer/mangling/demangle/index.js";
import { usrOf } from "../../indexer/mangling/usr.js";
import { allProtocols } from "../../indexer/semantics/declarations/conformances.js";
import { associatedTypeIn } from "../../indexer/semantics/generics/equivalences.js";
import type { Generator } from "../../indexer/semantics/inference/generate/expressions.js";
import { isUnavailable } from "../../indexer/semantics/lookup/availability.js";
import { nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import { membersOf } from "../../indexer/semantics/lookup/members.js";
import { type Declared, fullName, isImported, isOperatorName } from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { describe, isHiddenBySdk } from "../../indexer/walk/symbols.js";
import { RelationRole, Role } from "../../store/vocabulary.js";

export interface Recorded {
  usr: string;
  name: string;
  isProperty: boolean;
  /** The USR of the type that it is a member of; empty at the top level. */
  owner: string;
}

export interface Findings {
  /** Those whose type, or at the top level whose module, a store has. */
  judged: number;
  unrecorded: { name: string; usr: string }[];
  missingOverloads: Recorded[];
}

/** The SDK's declarations by USR, and the modules that hold them. */
export class RecordedSdk {
  readonly declarations = new Map<string, Recorded>();
  readonly modules = new Set<string>();
  private readonly read = new Set<string>();

  addStore(path: string): void {
    const store = new CompilerStore(path, console.error);
    for (const unit of readdirSync(unitsFolderOf(path))) {
      for (const { record, module, isSystem } of readUnitFile(readFileSync(join(unitsFolderOf(path), unit))).records) {
        if (!isSystem || this.read.has(record)) continue;
        this.read.add(record);
        this.modules.add(module);
        const { symbols, occurrences } = store.record(record) ?? { symbols: [], occurrences: [] };
        const extended = new Map<number, string>();
        for (const { symbol, relations } of occurrences)
          for (const each of relations)
            if (each.roles & RelationRole.ExtendedBy) extended.set(each.symbol, symbols[symbol].usr);
        for (const { symbol, roles, relations } of occurrences) {
          const { usr, name, kind, subkind } = symbols[symbol];
          if (
            !(roles & (Role.Definition | Role.Declaration)) ||
            kind === "parameter" ||
            kind === "extension" ||
            /etter$/.test(subkind ?? "")
          )
            continue;
          const parent = relations.find((each) => each.roles & RelationRole.ChildOf)?.symbol;
          const owner = parent === undefined ? "" : (extended.get(parent) ?? symbols[parent].usr);
          this.declarations.set(usr, { usr, name, isProperty: kind.endsWith("property"), owner });
        }
      }
    }
  }
}

function* declarationsOf(module: Module): Generator<Declared> {
  function* within(entity: Declared): Generator<Declared> {
    if (entity.kind !== "extension") yield entity;
    if (entity.kind === "nominal" || entity.kind === "extension")
      for (const member of membersOf(entity).all) yield* within(member);
  }
  for (const name of module.topLevelNames()) for (const entity of module.topLevel(name)) yield* within(entity);
  for (const name of module.catalog?.extendedTypeNames() ?? [])
    for (const extension of module.catalogExtensionsNamed(name)) yield* within(extension);
}

/** A store leaves out what is underscored, what the compiler derives or adds on import, and constants from macros. */
function isRecordable(entity: Declared, usr: string): boolean {
  if (isImported(entity)) return usr.startsWith("c:") && !usr.includes("@macro@");
  const isWitnessAlias =
    entity.kind === "alias" &&
    !!entity.context &&
    !!associatedTypeIn(allProtocols(nominalOf(entity.context), entity.module), entity.name);
  const isHidden = (each: Declared | undefined): boolean =>
    !!each && (isHiddenBySdk(each) || isUnavailable(each) || isHidden(each.context && nominalOf(each.context)));
  return !isWitnessAlias && entity.name !== "hashValue" && !isHidden(entity);
}

/** Overloads share this: a Swift base name, or the first piece of a selector. */
function family({ owner, name, usr }: Recorded): string {
  return usr.startsWith("c:objc") ? usr.replace(/(\([ic]m\)\w+:).*/, "$1") : `${owner} ${name.split("(")[0]}`;
}

/** An Objective-C USR names no module. A member of an extension belongs to the extension's module. */
function mayDeclare(module: Module, usr: string): boolean {
  if (usr.startsWith("c:objc")) return true;
  const extending = /^(?:static )?\(extension in (\w+)\)/.exec(demangle(`$s${usr.slice(2)}`) ?? "")?.[1];
  return extending ? extending === module.name : usr.includes(module.name.length + module.name);
}

/** `isWritten` tells the outline's own declarations from those that it adopts. */
export function checkOutline(module: Module, sdk: RecordedSdk, isWritten: (entity: Declared) => boolean): Findings {
  const findings: Findings = { judged: 0, unrecorded: [], missingOverloads: [] };
  const families = new Set<string>();
  for (const entity of declarationsOf(module)) {
    const usr = usrOf(entity);
    const owner = entity.context && nominalOf(entity.context);
    const isJudged = owner ? owner.isMissing || sdk.declarations.has(usrOf(owner)) : sdk.modules.has(module.name);
    if (!isJudged || !isWritten(entity) || !isRecordable(entity, usr)) continue;
    findings.judged++;
    const recorded = sdk.declarations.get(usr);
    if (!recorded)
      findings.unrecorded.push({ name: [describe(entity).container, fullName(entity)].filter(Boolean).join("."), usr });
    else if (entity.kind === "callable" && (recorded.owner || usr.startsWith("c:")) && !isOperatorName(entity.name))
      families.add(family(recorded));
  }
  const outlined = new Set(
    module.view.modules.flatMap((each) =>
      [...declarationsOf(each)].filter(({ kind }) => kind === "callable").map(usrOf),
    ),
  );
  for (const recorded of sdk.declarations.values()) {
    // The conformance to Decodable brings this initializer.
    if (recorded.isProperty || recorded.usr.endsWith("s7Decoder_p_tKcfc")) continue;
    if (families.has(family(recorded)) && !outlined.has(recorded.usr) && mayDeclare(module, recorded.usr))
      findings.missingOverloads.push(recorded);
  }
  return findings;
}
