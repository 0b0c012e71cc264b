/**
 * An extension with a doc comment is never merged with another. Catalogs hold no comments, so these are the
 * standard library's protocol extensions that have one in sourcekitd's interface of Swift 6.0.3.
 */
import { type Extension, fullName } from "../../indexer/semantics/model/entities.js";
import { activeMembers, nominalOf } from "../analysis/front-end.js";
import { ownComment } from "../printing/comments.js";
import { ownRequirements } from "../printing/declarations.js";

/** The protocol, the number of the extension's requirements, and a member that tells it from the others. */
const DOCUMENTED = new Set([
  "BidirectionalCollection 0 formIndex(before:)",
  "Collection 0 formIndex(after:)",
  "Collection 0 isEmpty",
  "Collection 1 makeIterator()",
  "Collection 1 subscript(_:)",
  "LazySequenceProtocol 1 elements",
  "OptionSet 0 union(_:)",
  "OptionSet 1 contains(_:)",
  "OptionSet 1 init()",
  "RandomAccessCollection 0 index(_:offsetBy:limitedBy:)",
  "RangeReplaceableCollection 2 popLast()",
  "Sequence 1 makeIterator()",
  "SetAlgebra 0 isSubset(of:)",
]);

export function isDocumented(extension: Extension): boolean {
  if (!extension.module.catalog || extension.module.name !== "Swift") return ownComment(extension) !== undefined;
  const prefix = `${nominalOf(extension).name} ${ownRequirements(extension).length}`;
  return activeMembers(extension).some((member) => DOCUMENTED.has(`${prefix} ${fullName(member)}`));
}
