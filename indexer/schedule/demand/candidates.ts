/**
 * Tells from their text which of the files that wait to be indexed could hold part of a lookup's answer.
 * Each rule errs towards more files, and what no rule covers takes all of them.
 */
import { baseName, isAccessor, isLocal } from "../../../store/names.js";
import { LinkEnd } from "../../../store/postings.js";
import type { SymbolInfo } from "../../../store/record.js";
import { RelationRole, Role } from "../../../store/vocabulary.js";
import { isResource } from "../../project/generated/resource-kind.js";
import type { ProjectModule } from "../../project/model.js";
import { keyOf, UNSPELLED } from "../name-keys.js";
import { mayHold } from "./name-filter.js";
import { lettersOf, type Spellings } from "./spellings.js";
import type { TypeHead } from "./type-heads.js";

/** The files that wait, by path. One of a dependency may have a filter of its names, and cannot see the project. */
export type Backlog = ReadonlyMap<string, Uint8Array | undefined>;

export const DEFINING = Role.Definition | Role.Declaration;
/** These lie in the file that defines the symbol. */
const AT_DEFINITION =
  DEFINING | RelationRole.ChildOf | RelationRole.AccessorOf | RelationRole.CalledBy | RelationRole.ContainedBy;
const AT_USE = Role.Reference | Role.Read | Role.Write | Role.Call | Role.Dynamic | Role.AddressOf;
/** For a member, these may lie where a conformance is stated, which need not spell it. */
const IN_HIERARCHY =
  LinkEnd.From | LinkEnd.To | RelationRole.OverrideOf | RelationRole.BaseOf | RelationRole.ExtendedBy;

const TYPE_KINDS = new Set(["class", "struct", "enum", "protocol", "type-alias", "union"]);
/** Beside `UNSPELLED`: what a construction, a pattern, a synthesized `==` or `@main` calls. */
const CALLED_IMPLICITLY = /^(init|~=|__derived_\w+|main)$/;
/** What the modelled macros declare. */
const MACRO_MADE =
  /^(access|withMutation|shouldNotifyObservers|persistentBackingData|schemaMetadata|model(Container|Executor)|[aA]llCasePaths|CaseScope|StateReducer|makeIterator|defaultValue|Value|State|Action|body|scope)$/;
/** What the compiler declares for a type. */
const SYNTHESIZED =
  /^(init|deinit|==|<|__derived_\w+|hash(Value)?|[rR]awValue|[aA]llCases|encode|\w*CodingKeys|(string|int)Value|id|ID|unownedExecutor|actorSystem|Self)$|^[_$]/;

export class Candidates {
  private readonly waiting: string[];
  /** Nothing in a resource's text tells which names are generated from it. */
  private readonly resources: Set<string>;

  constructor(
    private readonly backlog: Backlog,
    private readonly modules: readonly ProjectModule[],
    private readonly spellings: Spellings,
  ) {
    this.waiting = [...backlog.keys()];
    this.resources = new Set(
      modules.flatMap((module) => (module.generated ? module.files.filter((path) => isResource(path, module)) : [])),
    );
  }

  all(): string[] {
    return this.waiting;
  }

  /** For the symbols of a base name, in the roles of `mask`. */
  forName(name: string, mask: number): string[] {
    if (mask & ~DEFINING || SYNTHESIZED.test(name)) return this.waiting;
    // API notes can give a header's declarations any name.
    const renamed = this.waitingIn(this.modules.filter(({ clang }) => clang?.apiNotes)).filter(
      (path) => !isSwift(path),
    );
    return [
      ...this.mentioning(this.waiting, name),
      ...this.waitingResources(this.waiting),
      ...renamed,
      ...this.expandingTo(name),
    ];
  }

  /** Objective-C spells a possible use as it does one of `namesakes`, and it is stored under their Swift name. */
  forUnresolved(name: string, namesakes: readonly SymbolInfo[]): string[] {
    if (isUnspelled(name)) return this.waiting;
    return [
      ...this.mentioning(this.waiting, name),
      ...namesakes.flatMap((each) => this.mentioningInC(this.waiting, each)),
    ];
  }

  /** Whether `forUnresolved` has any use for namesakes. */
  get hasOtherLanguages(): boolean {
    return this.waiting.some((path) => !isSwift(path) && !this.resources.has(path));
  }

  /**
   * For one symbol in the roles of `mask`. `isDefined` says that its definition has been found. Until it has, each
   * call gives the files that are next most likely to have it.
   */
  forSymbol(symbol: SymbolInfo, mask: number, isDefined: boolean): string[] {
    if (mask & ~(AT_DEFINITION | AT_USE | IN_HIERARCHY)) return this.waiting;
    const homes = this.modules.filter(({ name }) => name === symbol.module);
    if (isLocal(symbol) && (symbol.kind === "parameter" || symbol.kind === "variable" || isAccessor(symbol)))
      return this.havingTwinOfLocal(symbol, homes);
    const definers = mask & AT_DEFINITION ? this.defining(symbol, homes, isDefined) : [];
    if (!(mask & ~AT_DEFINITION)) return definers;
    // The language itself uses the SDK: for literals, loops, patterns and all that it synthesizes.
    if (homes.length === 0) return this.waiting;

    const isOwn = homes.every(({ role }) => role !== "dependency");
    const paths = isOwn ? this.waiting.filter((path) => !this.backlog.get(path)) : this.waiting;
    const name = spelledName(symbol);
    if (paths.length === 0 || (mask & AT_USE && isUnspelled(name))) return paths;
    const found = [definers, this.mentioning(paths, name), this.mentioningInC(paths, symbol)];
    const seers = isOwn ? this.modules.filter(({ role }) => role !== "dependency") : this.modules;
    const scope = [...new Set([...paths, ...seers.flatMap(({ files }) => files)])];
    if (TYPE_KINDS.has(symbol.kind)) found.push(this.mentioningAlias(paths, name, scope));
    if (TYPE_KINDS.has(symbol.kind) || mask & IN_HIERARCHY) found.push(this.waitingResources(paths));
    if (mask & IN_HIERARCHY && symbol.container) found.push(this.statingConformances(paths, ownerName(symbol)));
    return [...new Set(found.flat())];
  }

  private mentioning(paths: string[], name: string): string[] {
    const key = keyOf(name);
    return paths.filter((path) => {
      if (this.resources.has(path)) return false;
      if (!isSwift(path)) return this.spellings.mentionsInC(path, name);
      return this.mayMention(path, key) && this.spellings.mentions(path, name);
    });
  }

  /** The files in other languages that spell the symbol as its USR does, which may be unlike its name in Swift. */
  private mentioningInC(paths: string[], { usr }: SymbolInfo): string[] {
    if (!usr.startsWith("c:")) return [];
    const name = usr.slice(Math.max(usr.lastIndexOf(")"), usr.lastIndexOf("@")) + 1).replace(/^set(?=[A-Z]\w*:$)/, "");
    return paths.filter(
      (path) => !isSwift(path) && !this.resources.has(path) && this.spellings.mentionsInC(path, name),
    );
  }

  /** The files in which a macro may declare this name: a modelled one, or one whose declaration lists it. */
  private expandingTo(name: string): string[] {
    // While only dependencies wait, it is not worth reading the project's files for a macro that they cannot see.
    const isOnlyDependencies = this.waiting.every((path) => this.backlog.get(path));
    const scope = isOnlyDependencies ? this.waiting : this.modules.flatMap(({ files }) => files.filter(isSwift));
    const isListed = this.mentioning(scope, name).some((path) => this.spellings.contains(path, `named(${name}`));
    if (!isListed && !MACRO_MADE.test(name)) return [];
    return this.waiting.filter((path) => isSwift(path) && this.spellings.mayUseMacro(path, isListed));
  }

  private waitingResources(paths: string[]): string[] {
    return this.resources.size > 0 ? paths.filter((path) => this.resources.has(path)) : [];
  }

  private mayMention(path: string, key: number): boolean {
    const filter = this.backlog.get(path);
    return !filter || mayHold(filter, key);
  }

  private waitingIn(modules: ProjectModule[]): string[] {
    return [...new Set(modules.flatMap(({ files }) => files))].filter((path) => this.backlog.has(path));
  }

  /**
   * A local was met in its own file. Another has its USR only if that declares the same again: under an `#if`, in a
   * namesake module or by mistake. Outside any declaration, it is in a macro's closure or under an `#if`.
   */
  private havingTwinOfLocal(symbol: SymbolInfo, homes: ProjectModule[]): string[] {
    const scopes = symbol.container.split(".").filter(Boolean);
    const [outermost] = scopes;
    return [spelledName(symbol), ...scopes]
      .reduce((paths, name) => (name === "_" ? paths : this.mentioning(paths, name)), this.waitingIn(homes))
      .filter((path) =>
        outermost === undefined
          ? this.spellings.contains(path, "#")
          : this.opens(path, outermost) || this.spellings.introduces(path, outermost),
      );
  }

  /** Whether the file declares or extends a type of this name. */
  private opens(path: string, type: string, onlyAs?: TypeHead["kind"]): boolean {
    return (
      this.spellings.contains(path, lettersOf(type)) &&
      this.spellings.heads(path).some(({ kind, names }) => kind === (onlyAs ?? kind) && names.has(keyOf(type)))
    );
  }

  private defining(symbol: SymbolInfo, homes: ProjectModule[], isDefined: boolean): string[] {
    const name = spelledName(symbol);
    if (symbol.module === "") return this.mentioning(this.waiting, name);
    // A USR of C names no module, so the files of any may declare it.
    const paths = [...new Set([...this.waitingIn(homes), ...this.waiting.filter((path) => isOfHeader(symbol, path))])];
    const owner = ownerName(symbol);
    const named = name === "" ? paths : [...this.mentioning(paths, name), ...this.mentioningInC(paths, symbol)];

    const container = /\((?:cs|pl)\)(\w+)/.exec(symbol.usr)?.[1];

    // These are taken even if it has been found, for a twin in another branch of an `#if`.
    const likely = named.filter((path) => {
      if (!isSwift(path))
        return isOfHeader(symbol, path) && (!container || this.spellings.mentionsInC(path, container));
      if (symbol.kind === "extension") return this.opens(path, name);
      return owner === "" || (TYPE_KINDS.has(symbol.kind) && !symbol.subkind)
        ? this.spellings.introduces(path, name)
        : this.opens(path, owner);
    });
    if (owner !== "" && SYNTHESIZED.test(name))
      likely.push(...paths.filter((path) => this.opens(path, owner, "nominal")));
    if (likely.length > 0 || isDefined) return likely;
    const synthesizing = owner === "" ? [] : paths.filter((path) => this.opens(path, owner));
    if (homes.length === 0) return named;
    return [synthesizing, this.waitingResources(paths), named].find((stage) => stage.length > 0) ?? paths;
  }

  /** A use of an alias may count as one of the type that it stands for. */
  private mentioningAlias(paths: string[], name: string, scope: string[]): string[] {
    const names = new Set([name]);
    for (const each of names) {
      for (const path of this.mentioning(scope, each)) {
        if (!isSwift(path) && this.spellings.hasTypedefOf(path, each)) return paths;
        for (const head of this.spellings.contains(path, "typealias") ? this.spellings.heads(path) : [])
          if (head.kind === "alias" && head.mentions.has(keyOf(each))) names.add(head.name);
      }
    }
    return [...names].slice(1).flatMap((alias) => this.mentioning(paths, alias));
  }

  /** The files that state a conformance of this type, or of one that has its members. */
  private statingConformances(paths: string[], type: string): string[] {
    const heads = this.modules.flatMap(({ files }) => files.flatMap((path) => this.spellings.heads(path)));
    const family = familyOf(keyOf(type), heads);
    const declared = new Set(heads.flatMap(({ kind, names }) => (kind === "nominal" ? [...names] : [])));
    const isMember = ({ names }: TypeHead): boolean => [...names].some((name) => family.has(name));
    const extendsForeign = (head: TypeHead): boolean =>
      head.kind === "extension" && isMember(head) && (head.isSugared || [...head.names].some((n) => !declared.has(n)));
    // Which types descend from one of the SDK's is not written in the project.
    const isOpen = !declared.has(keyOf(type)) || heads.some(extendsForeign);
    return paths.filter(
      (path) =>
        this.spellings.heads(path).some((head) => head.mentions.size > 0 && (isOpen || isMember(head))) ||
        (isOpen && !isSwift(path)),
    );
  }
}

/** A type, with all whose heads mention it, and so on: those that may inherit from it, conform to it or stand for it. */
function familyOf(type: number, heads: TypeHead[]): Set<number> {
  const mentioning = new Map<number, TypeHead[]>();
  for (const head of heads)
    for (const name of head.mentions) (mentioning.get(name) ?? mentioning.set(name, []).get(name)!).push(head);
  const family = new Set([type]);
  for (const member of family)
    for (const { names } of mentioning.get(member) ?? []) for (const name of names) family.add(name);
  return family;
}

function isSwift(path: string): boolean {
  return path.endsWith(".swift");
}

/** Whether the symbol may come from this file, if that is a header. Swift's own USRs for Objective-C name a module. */
function isOfHeader({ usr }: SymbolInfo, path: string): boolean {
  return !isSwift(path) && !usr.startsWith("c:@M@") && (!usr.startsWith("s:") || /^s:(e:s:)?S[oC]/.test(usr));
}

/** The letters that every occurrence of a symbol in the roles of `mask` spells. Empty where that cannot be said. */
export function lettersOfUses(symbol: SymbolInfo, mask: number): string {
  const isPlain = mask & AT_USE && !(mask & ~(AT_USE | DEFINING)) && !isLocal(symbol) && !isAccessor(symbol);
  return isPlain ? lettersOfName(spelledName(symbol)) : "";
}

export function lettersOfName(name: string): string {
  return isUnspelled(name) ? "" : lettersOf(name);
}

function isUnspelled(name: string): boolean {
  return name === "" || UNSPELLED.test(name) || CALLED_IMPLICITLY.test(name);
}

/** An accessor goes by the name of its property, as in `getter:count`. That of `_read` and `_modify` is empty. */
function spelledName(symbol: SymbolInfo): string {
  const name = baseName(symbol.name);
  return isAccessor(symbol) ? name.slice(name.indexOf(":") + 1) : name;
}

function ownerName({ container }: SymbolInfo): string {
  return container.slice(container.lastIndexOf(".") + 1);
}
