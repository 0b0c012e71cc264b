import type { Declaration, LazyMembers, Statement } from "../../syntax/tree.js";
import { allProtocols } from "../declarations/conformances.js";
import { type BodyExpansion, expandBody, expandPeers } from "../macros/expansion.js";
import { declare } from "../model/declare.js";
import type { Declared, Nominal, TypeContext } from "../model/entities.js";
import { contextsOf } from "./extensions.js";
import { type Module, append } from "../model/modules.js";
import { type Scope, innerScope } from "../model/scope.js";
import { NONE } from "../model/types.js";

/** The members written in one type body or one extension, and those that macros add. A catalog's are declared when first asked for. */
export class MemberTable {
  /** The entities of each declaration, for a source file. */
  readonly declared = new Map<Declaration, readonly Declared[]>();
  private readonly byName = new Map<string, Declared[]>();
  private readonly lazy: LazyMembers | undefined;
  private readonly lazyEntities: (readonly Declared[] | undefined)[] = [];
  private ordered: Declared[] | undefined = undefined;

  constructor(readonly context: TypeContext) {
    this.lazy = context.syntax.lazyMembers;
    if (this.lazy) return;
    const expansion = expandBody(context);
    this.collect(context.syntax.members, innerScope(context), (this.ordered = []), expansion);
    if (expansion) this.collect(expansion.members, innerScope(context), this.ordered, undefined);
  }

  get names(): Iterable<string> {
    return this.lazy?.names ?? this.byName.keys();
  }

  named(name: string): readonly Declared[] {
    let found = this.byName.get(name);
    if (found || !this.lazy) return found ?? NONE;
    const names = this.lazy.names;
    for (let i = names.indexOf(name); i >= 0; i = names.indexOf(name, i + 1)) (found ??= []).push(...this.at(i));
    if (found) this.byName.set(name, found);
    return found ?? NONE;
  }

  /** In source order, those in inactive branches included. */
  get all(): readonly Declared[] {
    return (this.ordered ??= this.lazy?.names.flatMap((_, index) => this.at(index)) ?? []);
  }

  private at(index: number): readonly Declared[] {
    return (this.lazyEntities[index] ??= this.lazy ? declare(this.lazy.at(index), innerScope(this.context)) : NONE);
  }

  private collect(
    members: readonly Statement[],
    scope: Scope,
    ordered: Declared[],
    expansion: BodyExpansion | undefined,
  ): void {
    for (const member of members) {
      if (member.kind === "ifConfig") {
        for (const clause of member.clauses)
          this.collect(clause.items, scope.inClause(member.clauses, clause), ordered, expansion);
        continue;
      }
      const attributed = expansion?.attributed(member as Declaration) ?? (member as Declaration);
      const entities = declare(attributed, scope);
      this.declared.set(member as Declaration, entities);
      for (const entity of entities) {
        ordered.push(entity);
        append(this.byName, entity.name, entity);
      }
      this.collect(expandPeers(attributed, scope), scope, ordered, undefined);
    }
  }
}

export function membersOf(context: TypeContext): MemberTable {
  return (context.members ??= new MemberTable(context));
}

/** The members that are compiled whenever their context is. */
export function activeMembers(context: TypeContext): readonly Declared[] {
  return membersOf(context).all.filter((member) => member.region === context.region);
}

function tablesByName(nominal: Nominal, module: Module): Map<string, MemberTable[]> {
  const view = module.view.of(nominal);
  return (view.tables ??= collectTables(nominal, module));
}

function collectTables(nominal: Nominal, module: Module): Map<string, MemberTable[]> {
  const tables = new Map<string, MemberTable[]>();
  for (const context of contextsOf(nominal, module)) {
    const table = membersOf(context);
    for (const name of table.names) {
      const holders = tables.get(name);
      if (!holders) tables.set(name, [table]);
      else if (holders[holders.length - 1] !== table) holders.push(table);
    }
  }
  return tables;
}

/** The members of this name written in a type and its extensions. */
export function writtenMembers(nominal: Nominal, name: string, module: Module): readonly Declared[] {
  const tables = tablesByName(nominal, module).get(name);
  return tables ? namedIn(tables, name) : NONE;
}

function namedIn(tables: readonly MemberTable[], name: string): readonly Declared[] {
  if (tables.length === 1) return tables[0].named(name);
  const found: Declared[] = [];
  for (let i = 0; i < tables.length; i++) found.push(...tables[i].named(name));
  return found;
}

/** The members of this name in all of a type's protocols and their extensions, in the order of `allProtocols`. */
export function protocolMembers(nominal: Nominal, name: string, module: Module): readonly Declared[] {
  const view = module.view.of(nominal);
  let found = view.protocolMembers.get(name);
  if (found) return found;
  found = NONE;
  const all = (view.protocolTables ??= tablesOfProtocols(nominal, module));
  for (let i = 0; i < all.length; i++) {
    const tables = all[i].get(name);
    if (tables) found = found.length ? found.concat(namedIn(tables, name)) : namedIn(tables, name);
  }
  view.protocolMembers.set(name, found);
  return found;
}

function tablesOfProtocols(nominal: Nominal, module: Module): Map<string, MemberTable[]>[] {
  return allProtocols(nominal, module).map((protocol) => tablesByName(protocol, module));
}

export function writtenMemberNames(nominal: Nominal, module: Module): Iterable<string> {
  return tablesByName(nominal, module).keys();
}

/** Every member of every type and extension of a module of the project. */
export function membersByName(module: Module): Map<string, Declared[]> {
  const table = new Map<string, Declared[]>();
  const visit = (entity: Declared): void => {
    if (entity.kind === "nominal" || entity.kind === "extension") membersOf(entity).all.forEach(visit);
    else if (entity.context) append(table, entity.name, entity);
  };
  for (const file of module.files) for (const entities of file.declared.values()) entities.forEach(visit);
  return table;
}
