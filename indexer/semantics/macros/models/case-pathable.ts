/** `@CasePathable`, of swift-case-paths: `AllCasePaths` has a property for each case, which `\.name` reaches. */
import type { NominalDeclaration } from "../../../syntax/tree.js";
import { type EnumCase, type MacroModel, type Site, casesOf, from, quoted } from "../model.js";

export const CASE_PATHABLE: MacroModel = {
  name: "CasePathable",
  modules: ["CasePaths", "ComposableArchitecture"],
  conformances: () => ["CasePathable", "CasePathIterable"],
  members: (site) =>
    // An enum that another macro wrote has no text to take the payloads from, and comes with its paths.
    site.declaration.isExpanded
      ? ""
      : casePathMembers(
          site.declaration.name,
          casesOf(site.declaration).map((each) => ({ ...each, payload: payloadOf(site, each) })),
        ),
};

export interface CasePath extends EnumCase {
  /** The type of its associated values. */
  payload: string;
}

export function casePathMembers(enumName: string, paths: readonly CasePath[]): string {
  const root = quoted(enumName);
  const properties = paths.map(
    ({ name, pos, declaration, payload }) =>
      `${from(pos, declaration)} public var ${quoted(name)}: AnyCasePath<${root}, ${payload}> { get }`,
  );
  return `
    public struct AllCasePaths: Swift::Sequence {
      public subscript(root: ${root}) -> PartialCaseKeyPath<${root}> { get }
      ${properties.join("\n")}
      public func makeIterator() -> Swift::IndexingIterator<[PartialCaseKeyPath<${root}>]>
    }
    public static var allCasePaths: AllCasePaths { get }
  `;
}

/** Several values are a tuple with their labels. In `AllCasePaths`, `Self` would be that struct. */
export function payloadOf(site: Site<NominalDeclaration>, { parameters = [] }: EnumCase): string {
  const values = parameters.map(({ label, type }) => {
    const text = site.text(type!).replace(/\bSelf\b/g, () => quoted(site.declaration.name));
    return label && parameters.length > 1 ? `${quoted(label)}: ${text}` : text;
  });
  return values.length === 1 ? values[0] : `(${values.join(", ")})`;
}
