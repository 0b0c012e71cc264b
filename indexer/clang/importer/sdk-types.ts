/** What the importer must know of the system headers that it does not read, taken from catalogs and outlines. */
import type { SdkModule } from "../../semantics/model/inputs.js";
import type {
  Declaration,
  IfConfig,
  MemberBlock,
  NominalDeclaration,
  TypeAliasDeclaration,
  TypeNode,
} from "../../syntax/tree.js";

export type SdkDeclaration = Exclude<Declaration, IfConfig>;
export type SdkType = NominalDeclaration | TypeAliasDeclaration;

const TYPE_USR = /^c:(objc\(pl\)|objc\(cs\)|@(?:[SUE]A?|T)@)([^@(]+)$/;
const TYPE_NAME = /^_*[A-Z]/;

function isType(node: Declaration): node is SdkType {
  return node.kind === "typealias" || ("members" in node && node.kind !== "extension");
}

/** A protocol's is `<Name>`. */
function keyOf({ usr }: SdkDeclaration): string | undefined {
  const match = TYPE_USR.exec(usr ?? "");
  return match?.[1] === "objc(pl)" ? `<${match[2]}>` : match?.[2];
}

export function membersOf({ members, lazyMembers }: MemberBlock, pattern = /^/): SdkDeclaration[] {
  const matching = lazyMembers?.names.flatMap((name, index) => (pattern.test(name) ? lazyMembers.at(index) : []));
  return (matching ?? members) as SdkDeclaration[];
}

export function lastName(type: TypeNode | undefined): string {
  return type?.kind === "namedType" ? type.name : "";
}

const indexes = new WeakMap<SdkModule, Map<string, SdkType>>();

/** The types that Swift renames or nests can be found only by decoding all of them. */
function indexOf(module: SdkModule): Map<string, SdkType> {
  const known = indexes.get(module);
  if (known) return known;
  const index = new Map<string, SdkType>();
  const visit = (node: Declaration): void => {
    const key = isType(node) && keyOf(node);
    if (key && !index.has(key)) index.set(key, node);
    if ("members" in node) membersOf(node, TYPE_NAME).forEach(visit);
  };
  for (const name of module.topLevelNames()) if (TYPE_NAME.test(name)) module.topLevel(name).forEach(visit);
  for (const name of module.extendedTypeNames()) module.extensions(name).forEach(visit);
  indexes.set(module, index);
  return index;
}

export class SdkTypes {
  private readonly modules = new Set<SdkModule>();
  private readonly classMembers = new Map<string, ReadonlySet<string>>();

  constructor(private readonly open: (name: string) => SdkModule | undefined) {}

  /** With all that it exports. */
  add(name: string): void {
    const module = this.open(name);
    if (!module || this.modules.has(module)) return;
    this.modules.add(module);
    for (const each of module.imports) if (each.exported) this.add(each.name);
  }

  topLevel(swiftName: string): SdkDeclaration[] {
    return [...this.modules].flatMap((module) => module.topLevel(swiftName) as SdkDeclaration[]);
  }

  /** By its name in C. */
  find(name: string, isProtocol = false): SdkType | undefined {
    const key = isProtocol ? `<${name}>` : name;
    const direct = this.topLevel(name).find((node) => keyOf(node) === key);
    if (direct && isType(direct)) return direct;
    for (const module of this.modules) {
      // The catalogs of the C library rename nothing.
      const found = module.name === "SwiftGlibc" ? undefined : indexOf(module).get(key);
      if (found) return found;
    }
    return undefined;
  }

  /** What a type in a catalog's declaration names, if that is a top-level type. */
  resolve(type: TypeNode | undefined): SdkType | undefined {
    const name = lastName(type);
    return this.topLevel(name).find(isType) ?? this.find(name);
  }

  /** The `(im)selector` and `(py)name` of each member of a class and of its superclasses. */
  memberKeys(className: string): ReadonlySet<string> {
    const known = this.classMembers.get(className);
    if (known) return known;
    const keys = new Set<string>();
    const seen = new Set<SdkType>();
    for (let type = this.find(className); type?.kind === "class" && !seen.has(type);) {
      seen.add(type);
      const { name, usr = "", inherited } = type;
      const blocks = [type, ...[...this.modules].flatMap((module) => module.extensions(name))];
      for (const member of blocks.flatMap((block) => membersOf(block)))
        if (member.usr?.startsWith(`${usr}(`)) keys.add(member.usr.slice(usr.length));
      type = this.resolve(inherited[0]);
    }
    this.classMembers.set(className, keys);
    return keys;
  }
}
