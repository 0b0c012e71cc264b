/** Tells apart the relations that the compiler writes as `base-of`, `override-of` and `extended-by`. */
import { isAccessor } from "../../store/names.js";
import type { Link, Occurrence } from "../../store/record.js";
import { RelationRole, Role, type LinkKind } from "../../store/vocabulary.js";
import type { CompilerRecord } from "./record-file.js";
import type { UsrScope } from "./usr-scope.js";

export interface LinkFacts {
  scopeOf(usr: string): UsrScope;
  /** Whether it stands at the `~` of `~Copyable`, which the compiler records as a base. */
  isSuppression(base: Occurrence): boolean;
  /** The `where` clause of the extension that this defines. */
  conditionsOf(extension: Occurrence): string;
}

export function deriveLinks({ symbols, occurrences }: CompilerRecord, facts: LinkFacts): Link[] {
  const links: Link[] = [];
  const link = (kind: LinkKind, from: number, to: number, at: Occurrence, extension = -1, conditions = ""): unknown =>
    links.push({ kind, from, to, line: at.line, column: at.column, extension, conditions, inactive: false });

  const extendedTypes = new Map<number, number>();
  const extensions = new Map<number, Occurrence>();
  for (const occurrence of occurrences) {
    const { kind } = symbols[occurrence.symbol];
    if (kind === "extension" && occurrence.roles & (Role.Definition | Role.Declaration))
      extensions.set(occurrence.symbol, occurrence);
    for (const { roles, symbol } of occurrence.relations) {
      if (!(roles & RelationRole.ExtendedBy) || kind === "type-alias") continue;
      extendedTypes.set(symbol, occurrence.symbol);
      link("extends", symbol, occurrence.symbol, occurrence);
    }
  }

  const linkBase = (base: Occurrence, owner: number): void => {
    const { kind } = symbols[base.symbol];
    const extension = extensions.get(owner);
    const type = symbols[owner].kind === "extension" ? extendedTypes.get(owner) : owner;
    // An enum's raw type is a base to the compiler, too.
    if ((kind !== "protocol" && kind !== "class") || type === undefined || facts.isSuppression(base)) return;
    const conforms = kind === "protocol" && symbols[type].kind !== "protocol";
    const conditions = extension && facts.conditionsOf(extension);
    link(conforms ? "conforms-to" : "inherits-from", type, base.symbol, base, extension?.symbol, conditions);
  };
  const overrideKind = (member: Occurrence, base: number): LinkKind => {
    if (facts.scopeOf(symbols[base].usr).parent !== "protocol") return "overrides";
    // A witness that is written elsewhere occurs, undefined, where the conformance is stated.
    if (!(member.roles & (Role.Definition | Role.Declaration))) return "implements";
    const { parent } = facts.scopeOf(symbols[member.symbol].usr);
    return parent === "protocol" ? "overrides" : parent === "other" ? "implements" : "default-implementation-of";
  };

  for (const occurrence of occurrences) {
    for (const { roles, symbol } of occurrence.relations) {
      if (roles & RelationRole.BaseOf) linkBase(occurrence, symbol);
      if (roles & RelationRole.OverrideOf && !isAccessor(symbols[occurrence.symbol]))
        link(overrideKind(occurrence, symbol), occurrence.symbol, symbol, occurrence);
    }
  }
  return links;
}
