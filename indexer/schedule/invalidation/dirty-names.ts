/**
 * Works out which names may mean something else once some declarations have changed.
 *
 * It rests on one fact: code can come by a value of a project's type only through a name that it spells, whose
 * declaration mentions that type, or mentions a name that does, and so on. Values of other types (an `Int`) come from
 * nowhere, so what changes such a type without being spelled may change any file.
 */
import { asLabel, asValue, BARE_INIT } from "../name-keys.js";
import type { SdkNames } from "./sdk-names.js";
import { NO_NAME, Trait, type DeclarationSummary, type Summary } from "../summary.js";

/** A type, with all that may inherit from it, conform to it or stand for it. */
interface Family {
  names: Set<number>;
  hasForeigner: boolean;
}

export class DirtyNames {
  private isEverything = false;
  private readonly names = new Set<number>();
  private readonly labels = new Set<number>();
  private readonly types = new Set<number>();
  /** The types whose conformances may have other witnesses, which are recorded where the conformance is stated. */
  private readonly conformers = new Set<number>();
  private isEveryConformer = false;
  /** Grows while it is iterated. */
  private readonly touched = new Set<DeclarationSummary>();

  private readonly mentioning = new Map<number, DeclarationSummary[]>();
  private readonly extensionMembers = new Map<number, DeclarationSummary[]>();
  private readonly nominals = new Set<number>();
  private readonly associatedTypes = new Set<number>();
  private readonly requirements = new Set<number>();
  /** The requirements whose witnesses can decide an associated type. */
  private readonly decidingRequirements = new Set<number>();
  private readonly families = new Map<number, Family>();

  /**
   * `changed` has both the old and the new form of each changed declaration. `declarations` has all that the affected
   * files can see. `reboundTypes` are the type names that were declared or withdrawn, and `modules` the names of the project's modules.
   */
  constructor(
    changed: DeclarationSummary[],
    reboundTypes: Iterable<number>,
    declarations: DeclarationSummary[],
    private readonly modules: ReadonlySet<number>,
    private readonly sdk: SdkNames[],
  ) {
    this.learn([...declarations, ...changed]);
    for (const declaration of changed) this.touched.add(declaration);
    for (const name of reboundTypes) this.touchAll(this.extensionMembers.get(name));
    for (const declaration of this.touched) if (!this.isEverything) this.spread(declaration);
  }

  affects({ uses, declarations }: Summary): boolean {
    if (this.isEverything || uses.some((name) => this.names.has(name) || this.labels.has(name))) return true;
    return declarations.some(
      ({ traits, name }) => traits & Trait.Inherits && (this.isEveryConformer || this.conformers.has(name)),
    );
  }

  private learn(declarations: DeclarationSummary[]): void {
    const requirements: Pick<DeclarationSummary, "fullName" | "mentions">[] = [];
    for (const declaration of declarations) {
      const { traits, name } = declaration;
      for (const mention of declaration.mentions) append(this.mentioning, mention, declaration);
      if (declaration.extendedRoot !== NO_NAME) append(this.extensionMembers, declaration.owner, declaration);
      if (traits & Trait.Nominal) this.nominals.add(name);
      if (traits & Trait.AssociatedType) this.associatedTypes.add(name);
      else if (traits & Trait.Requirement) requirements.push(declaration);
    }
    for (const { associatedTypes } of this.sdk) for (const name of associatedTypes) this.associatedTypes.add(name);
    for (const { fullName, mentions } of [...requirements, ...this.sdk.flatMap((module) => module.requirements)]) {
      this.requirements.add(fullName);
      for (const name of mentions) if (this.associatedTypes.has(name)) this.decidingRequirements.add(fullName);
    }
  }

  private spread(declaration: DeclarationSummary): void {
    const { traits, name, fullName, owner, extendedRoot } = declaration;
    if (traits & Trait.Pervasive) this.isEverything = true;
    if (traits & Trait.Extension) return this.changeShape(name, extendedRoot);

    if (traits & Trait.Type) this.dirtyType(name);
    else if (!(traits & Trait.Initializer)) this.dirtyName(name);
    if (owner === NO_NAME && !(traits & Trait.Operator)) return;

    const deciding = traits & Trait.Type ? this.associatedTypes : this.decidingRequirements;
    if (traits & Trait.Unspelled || deciding.has(fullName)) this.changeShape(owner, extendedRoot);
    if (traits & Trait.Constructs) this.changeConstruction(declaration);
    if (this.requirements.has(fullName)) this.changeWitnesses(owner, extendedRoot);
  }

  private dirtyName(name: number): void {
    if (this.names.has(name)) return;
    this.names.add(name);
    this.touchAll(this.mentioning.get(asValue(name)));
  }

  private dirtyType(name: number): void {
    if (this.types.has(name)) return;
    this.types.add(name);
    this.dirtyName(name);
    this.touchAll(this.mentioning.get(name));
    // An alias may now stand for another type, and take its extensions along.
    if (!this.nominals.has(name)) this.touchAll(this.extensionMembers.get(name));
  }

  /** Any use of a value of this type may now mean something else. */
  private changeShape(type: number, extendedRoot: number): void {
    if (this.isForeign(type, extendedRoot)) this.isEverything = true;
    else this.dirtyType(type);
  }

  private changeConstruction({ owner, extendedRoot, label }: DeclarationSummary): void {
    const family = this.familyOf(owner);
    for (const name of [BARE_INIT, ...family.names]) this.dirtyName(name);
    if (!family.hasForeigner && !this.isForeign(owner, extendedRoot)) return;
    // A foreign type goes by names that are not known here, but a call still has to spell the label.
    if (label === NO_NAME) this.isEverything = true;
    this.labels.add(label);
    this.touchAll(this.mentioning.get(asValue(asLabel(label))));
  }

  private changeWitnesses(type: number, extendedRoot: number): void {
    const family = this.familyOf(type);
    if (family.hasForeigner || this.isForeign(type, extendedRoot)) this.isEveryConformer = true;
    for (const name of family.names) this.conformers.add(name);
  }

  private familyOf(type: number): Family {
    if (this.families.has(type)) return this.families.get(type)!;
    const family = { names: new Set([type]), hasForeigner: false };
    for (const member of family.names) {
      for (const { traits, name, extendedRoot } of this.mentioning.get(member) ?? []) {
        if (traits & (Trait.Type | Trait.Extension)) family.names.add(name);
        if (traits & Trait.Extension && this.isForeign(name, extendedRoot)) family.hasForeigner = true;
      }
    }
    this.families.set(type, family);
    return family;
  }

  /** Whether the type may be one that the project does not declare. */
  private isForeign(type: number, extendedRoot: number): boolean {
    if (!this.nominals.has(type)) return true;
    if (extendedRoot === NO_NAME || this.modules.has(extendedRoot)) return false;
    return !this.nominals.has(extendedRoot) || this.sdk.some(({ topLevel }) => topLevel.has(extendedRoot));
  }

  private touchAll(declarations: DeclarationSummary[] | undefined): void {
    for (const declaration of declarations ?? []) this.touched.add(declaration);
  }
}

function append<Value>(map: Map<number, Value[]>, key: number, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
