const KEYWORDS = new Set(
  (
    "associatedtype class deinit enum extension func import init inout let operator precedencegroup protocol struct " +
    "subscript typealias var fileprivate internal private public static defer if guard do repeat else for in while " +
    "return break continue fallthrough switch case default where catch throw as Any false is nil rethrows super self " +
    "Self true try throws"
  ).split(" "),
);

/** Where a name stands, which decides the words that it cannot be. */
export type NamePlace = "declaration" | "member-type" | "label";

export function escapedName(name: string, place: NamePlace = "declaration"): string {
  const isReserved =
    place === "label"
      ? name === "inout" || name === "var" || name === "let"
      : KEYWORDS.has(name) || (place === "member-type" && (name === "Type" || name === "Protocol"));
  return isReserved ? `\`${name}\`` : name;
}
