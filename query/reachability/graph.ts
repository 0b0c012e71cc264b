/** Which declaration uses which. Locals, parameters and accessors count as part of the declaration around them. */
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { qualifiedName } from "../../store/names.js";
import type { Extent, SymbolInfo } from "../../store/record.js";
import type { SymbolKind } from "../../store/vocabulary.js";
import type { Place } from "../lookups/rows.js";

export interface Definition extends Place {
  moduleId: string;
  /** Undefined for an initializer that the compiler adds. */
  extent: Extent | undefined;
  isInactive: boolean;
}

/**
 * A `declaration` is written in the project's Swift, and an `external` symbol anywhere else. A `file` holds the code
 * that is outside every declaration. A `name` was not resolved, and may mean any declaration that is spelled so.
 */
export type NodeKind = "declaration" | "external" | "file" | "name";

export class UseNode {
  /** Several for twins in `#if` branches, and for a file that is in several modules. */
  readonly definitions: Definition[] = [];
  /** The type or extension around it. */
  parent: UseNode | undefined = undefined;
  readonly members: UseNode[] = [];
  /** For an extension, its type. */
  extended: UseNode | undefined = undefined;
  readonly extensions: UseNode[] = [];
  /** What it names or overrides. This list and the next may have a node twice. */
  readonly uses: UseNode[] = [];
  /** What a use of it may reach instead, if that one's type is in use: witnesses, overrides, or a name's meanings. */
  readonly alternatives: UseNode[] = [];
  /** Kept here by `ProjectUses.entityOf`. */
  entity: Declared | undefined = undefined;

  constructor(
    public kind: NodeKind,
    public symbol: SymbolInfo,
  ) {}

  use(other: UseNode): void {
    if (this.uses.at(-1) !== other) this.uses.push(other);
  }

  /** The type of which it is a member or an extension. */
  get owner(): UseNode | undefined {
    return this.extended ?? this.parent?.extended ?? this.parent;
  }

  /** With those of its extensions. */
  get allMembers(): UseNode[] {
    return [this, ...this.extensions].flatMap(({ members }) => members);
  }
}

export interface UseGraph {
  declarations: UseNode[];
  externals: UseNode[];
  names: Map<string, UseNode>;
  /** By path. */
  files: Map<string, UseNode>;
  byUsr: Map<string, UseNode>;
}

/** A declaration as `unused` and `affected` report it. */
export interface DeclarationSummary extends Place {
  /** Qualified by the types around it. */
  name: string;
  usr: string;
  kind: SymbolKind;
  module: string;
}

export function summaryOf({ symbol, definitions }: UseNode): DeclarationSummary {
  const { path, line, column } = definitions.find(({ isInactive }) => !isInactive) ?? definitions[0];
  return { path, line, column, name: qualifiedName(symbol), usr: symbol.usr, kind: symbol.kind, module: symbol.module };
}
