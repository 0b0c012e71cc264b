import type { IfConfigClause } from "../../syntax/tree.js";
import { type Declared, type Entity, type GenericContext, type TypeContext, fullName } from "./entities.js";
import type { FileUnit } from "./modules.js";

/** An inactive stretch of source, named by the conditions that lead to it. Active code has none. */
export type Region = string;

/** One link of a lexical scope chain. Links are immutable: a local declaration adds one. */
export class Scope {
  constructor(
    readonly parent: Scope | undefined,
    readonly file: FileUnit,
    /** The innermost declaration around it. */
    readonly owner: Entity,
    readonly region: Region | undefined,
    /** Set where the link brings in this declaration's generic parameters and, for a type, its members. */
    readonly opens: GenericContext | undefined,
    readonly locals: readonly Declared[] | undefined,
    /** The arguments of the `#available` that the link stands for. */
    readonly available?: string,
  ) {}

  whereAvailable(versions: string): Scope {
    return new Scope(this, this.file, this.owner, this.region, undefined, undefined, versions);
  }

  declaring(locals: readonly Declared[]): Scope {
    return locals.length ? this.withLocals(locals) : this;
  }

  /** The list may be filled afterwards, for declarations that are in their own scope. */
  withLocals(locals: readonly Declared[]): Scope {
    return new Scope(this, this.file, this.owner, this.region, undefined, locals);
  }

  ownedBy(owner: Entity): Scope {
    return new Scope(this, this.file, owner, this.region, undefined, undefined);
  }

  /** The scope inside one clause of an `#if`. */
  inClause<Item>(clauses: readonly IfConfigClause<Item>[], clause: IfConfigClause<Item>): Scope {
    if (clause.active) return this;
    const { condition } = clause;
    const tested = condition ?? clauses[0].condition;
    const text = tested ? this.file.source?.text.slice(tested.pos, tested.end) : "";
    const region = `${this.region ?? ""}[${condition ? "" : "!"}${text}]`;
    return new Scope(this, this.file, this.owner, region, undefined, undefined);
  }
}

export function innerScope(entity: GenericContext): Scope {
  return (entity.innerScope ??= new Scope(entity.scope, entity.file, entity, entity.region, entity, undefined));
}

export function enclosingTypeContext(entity: Entity): TypeContext | undefined {
  for (let outer = entity; outer.kind !== "module"; outer = outer.parent) {
    if (outer.kind === "nominal" || outer.kind === "extension") return outer;
  }
  return undefined;
}

/**
 * Active code sees only active declarations. Inactive code sees, of twins, the one under its own conditions,
 * or else the active one, or else the first.
 */
export function visibleInRegion<T extends Declared>(entities: readonly T[], region: Region | undefined): readonly T[] {
  let active = 0;
  while (active < entities.length && entities[active].region === undefined) active++;
  if (active === entities.length) return entities;
  if (region === undefined) return entities.filter(isActive);
  const memo = entities[0].module.program.memo.cached(regionalViewsOf, entities);
  if (!memo.has(region)) memo.set(region, withoutFartherTwins(entities, region));
  return memo.get(region) as readonly T[];
}

function regionalViewsOf(): Map<Region, readonly Declared[]> {
  return new Map();
}

function withoutFartherTwins(entities: readonly Declared[], region: Region): Declared[] {
  const closeness = (entity: Declared): number =>
    entity.region === undefined ? 1 : region.includes(entity.region) ? 2 : 0;
  const names = twinNames(entities);
  return entities.filter((entity, index) =>
    entities.every((twin, twinIndex) => {
      if (twin.region === entity.region || names[twinIndex] !== names[index]) return true;
      // An overload elsewhere is no twin: only a declaration in the same file can be in the opposite branch.
      if (entity.region === undefined && twin.file !== entity.file && entity.kind === "callable") return true;
      const lead = closeness(entity) - closeness(twin);
      return lead > 0 || (lead === 0 && index < twinIndex);
    }),
  );
}

/** Twins may take different types, as on different platforms. But among overloads only the types tell which are twins. */
function twinNames(entities: readonly Declared[]): string[] {
  const names = entities.map(fullName);
  const seen = new Set<string>();
  const overloaded = new Set(names.filter((name, i) => seen.size === seen.add(`${entities[i].region} ${name}`).size));
  return entities.map((entity, i) => {
    if (entity.kind !== "callable" || !overloaded.has(names[i])) return names[i];
    return (
      names[i] +
      entity.parameters.map(({ type }) => entity.file.source?.text.slice(type?.pos ?? 0, type?.end ?? 0)).join()
    );
  });
}

function isActive(entity: Declared): boolean {
  return entity.region === undefined;
}
