import { attributeOf, type CAttribute } from "../parser/tree.js";

/** The argument of `swift_name`: `Name`, `Outer.name(a:_:)` or `getter:Outer.name(self:)` (SE-0044). */
export interface SwiftName {
  accessor: "getter" | "setter" | undefined;
  /** The type of which it becomes a member. */
  context: string | undefined;
  base: string;
  /** Empty for `_`. Undefined where there are no parentheses. */
  labels: string[] | undefined;
}

const SWIFT_NAME = /^(?:(getter|setter):)?(?:([\w.]+)\.)?(\w+)(?:\(((?:\w+:)*)\))?$/;

/** Undefined if there is none, or a malformed one, which Clang ignores. */
export function swiftNameOf(
  declaration: { attributes: CAttribute[] },
  attribute = "swift_name",
): SwiftName | undefined {
  const match = SWIFT_NAME.exec(attributeOf(declaration, attribute)?.args[0]?.replace(/[\s`]/g, "") ?? "");
  if (!match) return undefined;
  const [, accessor, context, base, labels] = match as (string | undefined)[];
  return {
    accessor: accessor as SwiftName["accessor"],
    context,
    base: base!,
    labels: labels
      ?.split(":")
      .slice(0, -1)
      .map((label) => (label === "_" ? "" : label)),
  };
}

/** `swift_private` hides a name behind two underscores, so that an overlay can take its place. */
export function refined(name: string, declaration: { attributes: CAttribute[] }): string {
  return attributeOf(declaration, "swift_private") ? `__${name}` : name;
}

/** The name of a type, a variable, a constant or a property: the stated one, or else `derived`. */
export function plainNameOf(declaration: { attributes: CAttribute[] }, derived: string): SwiftName {
  const stated = swiftNameOf(declaration);
  if (stated && !stated.labels) return stated;
  return { accessor: undefined, context: undefined, base: refined(derived, declaration), labels: undefined };
}
