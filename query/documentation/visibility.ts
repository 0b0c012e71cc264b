/** Which declarations a module shows to its users. */

import type { Declared, Extension, TypeContext } from "../../indexer/semantics/model/entities.js";
import { activeMembers, inheritedNominals, isUnavailable, nominalOf, signatureOf } from "../analysis/front-end.js";
import { isPublic, isUnderscoredInSdk } from "../printing/declarations.js";

export class Visibility {
  constructor(
    private readonly showsUnavailable: boolean,
    /** Shown whatever they are. */
    private readonly wanted: readonly Declared[] = [],
  ) {}

  shows(entity: Declared): boolean {
    if (this.wanted.includes(entity)) return true;
    if (entity.region !== undefined || (!this.showsUnavailable && isUnavailable(entity))) return false;
    if (entity.kind === "extension") return this.showsExtension(entity);
    return isPublic(entity) && !isImplementationDetail(entity);
  }

  members(context: TypeContext): Declared[] {
    return activeMembers(context).filter((member) => this.shows(member));
  }

  /** The protocols of its inheritance clause that are shown. */
  conformances(extension: Extension): Declared[] {
    return inheritedNominals(extension).filter((base) => this.shows(base));
  }

  private showsExtension(extension: Extension): boolean {
    const nominal = nominalOf(extension);
    const bounds = signatureOf(extension).own.flatMap((each) =>
      each.kind === "conformance"
        ? each.protocol
        : "type" in each && each.type.kind === "nominal"
          ? each.type.decl
          : [],
    );
    if (![nominal, ...bounds].every(isPublic)) return false;
    return this.members(extension).length > 0 || this.conformances(extension).length > 0;
  }
}

/** What `swift_private` has hidden behind two underscores. Swift names a C struct's unnamed members so too. */
export function isRefinedForSwift(entity: Declared): boolean {
  const name = entity.kind === "callable" && entity.form === "init" ? entity.parameters[0]?.label : entity.name;
  return entity.origin === "header" && /^__(?!Unnamed_|Anonymous_)/.test(name ?? "");
}

function isImplementationDetail(entity: Declared): boolean {
  if (isRefinedForSwift(entity) || entity.attribute("_implicit")) return true;
  if (!entity.module.catalog) return entity.attribute("_spi") !== undefined;
  if (entity.attribute("_show_in_interface")) return false;
  return (
    isUnderscoredInSdk(entity) ||
    (entity.kind === "callable" &&
      entity.parameters.some(
        ({ label, name }) =>
          label?.startsWith("_") || (name !== "_" && name.startsWith("_") && entity.form !== "subscript"),
      ))
  );
}
