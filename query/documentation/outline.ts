/** The declarations that a module shows, in the order and nesting in which they are printed. */
import type { Declared, Nominal } from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { derivedCodingKeys } from "../analysis/coding.js";
import { extensionsOf } from "../analysis/file-declarations.js";
import { type Requirement, activeMembers, extensionsIn, nominalOf } from "../analysis/front-end.js";
import type { BaseType } from "../printing/base-types.js";
import { type AppliedExtension, extensionGroups } from "./synthesized-extensions.js";
import type { Visibility } from "./visibility.js";

export interface Item {
  entity: Declared;
  /** The type under which a member or an extension of another type is shown. */
  base?: BaseType;
  /** For such an extension, its requirements on that type. */
  requirements?: readonly Requirement[];
  /** Undefined for what has no braces. */
  members?: Item[];
  /** A nested type that is shown outside the types around it. */
  isAlone?: boolean;
}

export function outermostType(nominal: Nominal): Nominal {
  return nominal.context ? outermostType(nominalOf(nominal.context)) : nominal;
}

/** SourceKit lists what even these gain from protocols, though it does not list the types. */
function hiddenTypesIn(nominal: Nominal, visibility: Visibility): Nominal[] {
  if (nominal.module.catalog) return [];
  const written = activeMembers(nominal).filter((member) => member.kind === "nominal");
  return [...written.filter((each) => !visibility.shows(each)), ...derivedCodingKeys(nominal)];
}

export class Outline {
  /** `modules` are shown as one. With `synthesizes`, a type also has the members that it gains. */
  constructor(
    private readonly modules: readonly Module[],
    private readonly visibility: Visibility,
    private readonly synthesizes: boolean,
  ) {}

  /** Top-level declarations by name, each type before its extensions; then the extensions of other modules' types. */
  all(): Item[] {
    const declarations = this.topLevel().flatMap((entity) =>
      entity.kind === "nominal" ? this.type(entity) : this.item(entity),
    );
    const foreign = this.modules
      .flatMap((module) => extensionsOf(module))
      .filter((each) => !this.modules.includes(outermostType(nominalOf(each)).module) && this.visibility.shows(each));
    return [...declarations, ...foreign.map((each) => this.item(each))];
  }

  /** What is neither a type nor in one. */
  globals(): Item[] {
    return this.topLevel().flatMap((entity) => (entity.kind === "nominal" ? [] : this.item(entity)));
  }

  /** A type, its extensions, and those of the types inside it. Of another module's type, only the extensions. */
  type(top: Nominal): Item[] {
    const items: Item[] = [];
    const queue = [top];
    for (const nominal of queue) {
      const extensions = this.modules
        .flatMap((module) => extensionsIn(module, nominal))
        .filter((each) => this.visibility.shows(each));
      for (const context of [nominal, ...extensions])
        queue.push(...this.visibility.members(context).filter((member) => member.kind === "nominal"));
      if (this.synthesizes) queue.push(...hiddenTypesIn(nominal, this.visibility));
      const body =
        nominal === top && this.modules.includes(top.module) ? { ...this.item(top), isAlone: true } : undefined;
      if (body) items.push(body);
      if (!this.synthesizes) {
        items.push(...extensions.map((each) => this.item(each)));
        continue;
      }
      const { merged, separate } = extensionGroups(nominal, this.modules[0], this.visibility);
      const merges = body && !nominal.isProtocol;
      if (merges) body.members?.push(...this.membersOf(merged));
      for (const group of merges || !merged.length ? separate : [merged, ...separate]) {
        const [{ extension, base, requirements }] = group;
        items.push({ entity: extension, base, requirements: base && requirements, members: this.membersOf(group) });
      }
    }
    return items;
  }

  private topLevel(): Declared[] {
    const names = [...new Set(this.modules.flatMap((module) => module.topLevelNames()))].sort();
    return names
      .flatMap((name) => this.modules.flatMap((module) => module.topLevel(name)))
      .filter((entity) => this.visibility.shows(entity));
  }

  private membersOf(group: readonly AppliedExtension[]): Item[] {
    return group.flatMap(({ members, base }) => members.map((member) => this.item(member, base)));
  }

  private item(entity: Declared, base?: BaseType): Item {
    const hasMembers = entity.kind === "nominal" || entity.kind === "extension";
    return {
      entity,
      base,
      members: hasMembers ? this.visibility.members(entity).map((member) => this.item(member)) : undefined,
    };
  }
}
