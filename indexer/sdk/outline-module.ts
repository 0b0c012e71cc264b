import type { SdkModule } from "../semantics/model/inputs.js";
import type { Declaration, ExtensionDeclaration } from "../syntax/tree.js";

function hasClangUsr(declaration: Declaration): boolean {
  return "usr" in declaration && declaration.usr !== undefined;
}

function isCategory({ lazyMembers }: ExtensionDeclaration): boolean {
  return !!lazyMembers?.names.length && hasClangUsr(lazyMembers.at(0));
}

/**
 * An outlined framework. A catalog of the user's own SDK wins over the outline. One that was made from a
 * `.swiftinterface` alone lacks the framework's headers, so the outline still supplies what comes from those.
 */
export class OutlineModule implements SdkModule {
  readonly name: string;
  readonly isClang = false;
  readonly imports: SdkModule["imports"];
  private importedNames: readonly string[] | undefined;

  constructor(
    private readonly outline: SdkModule,
    private readonly own: SdkModule | undefined,
  ) {
    this.name = outline.name;
    this.imports = [...(own?.imports ?? []), ...outline.imports];
  }

  get isPartial(): boolean {
    return !this.own || this.supplied.length > 0;
  }

  /** The imported declarations that the user's catalog lacks. */
  private get supplied(): readonly string[] {
    const { outline, own } = this;
    return (this.importedNames ??= outline
      .topLevelNames()
      .filter((name) => !own?.topLevel(name).length && outline.topLevel(name).some(hasClangUsr)));
  }

  topLevel(name: string): readonly Declaration[] {
    if (!this.own) return this.outline.topLevel(name);
    const own = this.own.topLevel(name);
    return own.length ? own : this.outline.topLevel(name).filter(hasClangUsr);
  }

  topLevelNames(): readonly string[] {
    return this.own ? [...this.own.topLevelNames(), ...this.supplied] : this.outline.topLevelNames();
  }

  extensions(typeName: string): readonly ExtensionDeclaration[] {
    const outlined = this.outline.extensions(typeName);
    if (!this.own) return outlined;
    const own = this.own.extensions(typeName);
    return own.some(isCategory) || this.own.topLevel(typeName).length ? own : [...own, ...outlined.filter(isCategory)];
  }

  extendedTypeNames(): readonly string[] {
    return [...new Set([...(this.own?.extendedTypeNames() ?? []), ...this.outline.extendedTypeNames()])];
  }
}
