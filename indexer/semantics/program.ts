import { isCompilerAtLeast } from "../syntax/compilers.js";
import { isApplePlatform } from "../syntax/conditions.js";
import { GenericSignature } from "./generics/signature.js";
import { inferBindingType, inferWrapperType } from "./inference/initial-values.js";
import { compareDeclarations } from "./inference/rank/ranking.js";
import { signaturesMatch } from "./inference/rank/signature-matching.js";
import type { Checker } from "./model/checker.js";
import { Nominal, emptyNominalSyntax } from "./model/entities.js";
import type { ModuleInput, ProgramInput, Sdk, SdkTarget } from "./model/inputs.js";
import { Memo } from "./model/memo.js";
import { IMPLICIT_IMPORTS, Module, append } from "./model/modules.js";
import { type Type, NONE, UNKNOWN, existentialType, nominalType } from "./model/types.js";

/** All modules of a project at one moment. It never changes, and resolves only what it is asked for. */
export class Program {
  readonly memo = new Memo();
  readonly checker: Checker = {
    bindingType: inferBindingType,
    wrapperType: inferWrapperType,
    signaturesMatch,
    compareDeclarations,
  };
  /** Whether USRs and records are those of Swift 6.2, where they differ from 6.0's. */
  readonly followsSwift62: boolean;
  private entityCount = 0;
  private optionalDecl: Nominal | undefined = undefined;
  private readonly sourceModules = new Map<string, Module>();
  /** By name, for Apple's platforms and for the others. */
  private readonly sdkModules = [new Map<string, Module | undefined>(), new Map<string, Module | undefined>()];
  private readonly inputsByName = new Map<string, ModuleInput[]>();
  /** The target for a question that comes from no module. */
  private readonly mainTarget: SdkTarget | undefined;
  private readonly standardTypes = new Map<string, Nominal | undefined>();
  private readonly standIns = new Map<string, Nominal>();
  private readonly inputs = new Map<string, ModuleInput>();
  private readonly missingModule = new Module(this, "__Missing", undefined, undefined, undefined);

  constructor(private readonly input: ProgramInput) {
    for (const module of input.modules) {
      this.inputs.set(module.id, module);
      append(this.inputsByName, module.name, module);
    }
    const targets = input.modules.map(({ conditions }) => conditions);
    this.mainTarget = targets.find(({ platform }) => isApplePlatform(platform)) ?? targets.at(0);
    this.followsSwift62 = isCompilerAtLeast(this.mainTarget, "6.2");
  }

  get crossImportOverlays(): NonNullable<Sdk["crossImportOverlays"]> {
    return this.input.sdk.crossImportOverlays ?? NONE;
  }

  nextEntityId(): number {
    return this.entityCount++;
  }

  emptySignatureOf(module: Module): GenericSignature {
    return new GenericSignature(module, NONE, NONE, NONE, undefined);
  }

  sourceModule(id: string): Module | undefined {
    let module = this.sourceModules.get(id);
    const input = this.inputs.get(id);
    if (!module && input)
      this.sourceModules.set(id, (module = new Module(this, input.name, input, undefined, input.conditions)));
    return module;
  }

  /** All of Apple's platforms share one set of modules, so that a package can serve an iOS and a macOS target. */
  sdkModule(name: string, target = this.mainTarget): Module | undefined {
    const isApple =
      target !== undefined &&
      isApplePlatform(target.platform) &&
      !IMPLICIT_IMPORTS.includes(name) &&
      name !== "Builtin";
    const modules = this.sdkModules[Number(isApple)];
    if (!modules.has(name)) {
      const catalog = this.input.sdk.module(name, target);
      // Which module asks first must not decide whose platform a shared one has.
      const shared = isApple && this.mainTarget && isApplePlatform(this.mainTarget.platform) ? this.mainTarget : target;
      modules.set(name, catalog && new Module(this, name, undefined, catalog, shared));
    }
    return modules.get(name);
  }

  /** What `import name` means in a module: its nearest dependency, then the SDK, then any module of the project. */
  importedModule(name: string, importer: Module): Module | undefined {
    const namesakes = importer.input && this.inputsByName.get(name);
    const inSdk = (): Module | undefined => this.sdkModule(name, importer.target);
    if (!importer.input || !namesakes) return inSdk();
    const reachable = new Set([importer.input.id]);
    for (const id of namesakes.length > 1 || inSdk() ? reachable : NONE) {
      const input = this.inputs.get(id);
      if (input?.name === name) return this.sourceModule(id);
      for (const dependency of input?.dependencies ?? []) reachable.add(dependency);
    }
    return inSdk() ?? this.sourceModule(namesakes[0].id);
  }

  namesakeDependency({ input }: Module): Module | undefined {
    const id = input?.dependencies.find((each) => this.inputs.get(each)?.name === input.name);
    return id === undefined ? undefined : this.sourceModule(id);
  }

  standardNominal(name: string, moduleName = "Swift"): Nominal | undefined {
    let found = this.standardTypes.get(name);
    if (!found && !this.standardTypes.has(name)) {
      const declared = this.sdkModule(moduleName)?.topLevel(name) ?? [];
      found = declared.find((entity) => entity.kind === "nominal");
      this.standardTypes.set(name, found);
    }
    return found;
  }

  standardType(name: string, ...args: Type[]): Type {
    const decl = this.standardNominal(name);
    if (!decl) return UNKNOWN;
    if (decl.isProtocol) return (decl.declaredType ??= existentialType([decl]));
    return args.length ? nominalType(decl, args) : (decl.declaredType ??= nominalType(decl, args));
  }

  /** The argument for a value parameter, from its number in decimal. */
  integerType(value: string): Type {
    const decl = this.standardNominal(value, "Builtin");
    return decl ? (decl.declaredType ??= nominalType(decl, NONE)) : UNKNOWN;
  }

  optional(wrapped: Type, unwrapsImplicitly = false): Type {
    const decl = (this.optionalDecl ??= this.standardNominal("Optional"));
    return decl ? nominalType(decl, [wrapped], unwrapsImplicitly) : UNKNOWN;
  }

  /** The declaration that stands in for a type that no known module declares. */
  standIn(name: string): Nominal {
    let standIn = this.standIns.get(name);
    if (!standIn) {
      standIn = new Nominal(
        emptyNominalSyntax(name.startsWith("Builtin.") ? "struct" : "class", name),
        this.missingModule.files[0].scope,
      );
      standIn.isMissing = true;
      this.standIns.set(name, standIn);
    }
    return standIn;
  }
}
