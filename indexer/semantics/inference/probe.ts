import type { Declaration, Expression, NamedTypeNode } from "../../syntax/tree.js";
import type { Generator } from "./generate/expressions.js";
import type { Scope } from "../model/scope.js";
import type { Type } from "../model/types.js";

/** Watches checking at one place of a file, where a name has yet to be written. */
export interface Probe {
  /** Gives the type of an expression that it takes over. */
  expression(generator: Generator, node: Expression): Type | undefined;
  /** Whether a pattern is to be checked as a value of the subject's type. */
  takesPattern(node: Expression): boolean;
  typeName(node: NamedTypeNode, scope: Scope): void;
  skips(declaration: Declaration): boolean;
}
