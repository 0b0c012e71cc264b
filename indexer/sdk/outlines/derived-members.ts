import type { NominalDeclaration } from "../../syntax/tree.js";
import { type CatalogDeclaration, filingName } from "../format/contents.js";
import { readOutline } from "./source.js";

/** An interface spells out the `==` that the compiler derives for an enum, so uses of it are indexed. */
export function withDerivedEquality(node: CatalogDeclaration): CatalogDeclaration {
  if (!("members" in node)) return node;
  const members = (node.members as CatalogDeclaration[]).map(withDerivedEquality);
  if (node.kind === "enum" && derivesEquality(node, members)) {
    const [holder] = readOutline("enum E { static func == (a: Self, b: Self) -> Bool }").declarations;
    members.push((holder as NominalDeclaration).members[0] as CatalogDeclaration);
  }
  return { ...node, members };
}

const RAW_TYPE = /^(String|Character|U?Int\d*|Double|Float|CGFloat)$/;

function derivesEquality({ inherited }: NominalDeclaration, members: readonly CatalogDeclaration[]): boolean {
  const names = inherited.map((type) => (type.kind === "namedType" ? type.name : ""));
  const cases = members.flatMap((member) => (member.kind === "enumCase" ? member.elements : []));
  if (!cases.length || RAW_TYPE.test(names[0] ?? "") || members.some((member) => filingName(member) === "=="))
    return false;
  return cases.every(({ parameters }) => !parameters) || names.includes("Equatable") || names.includes("Hashable");
}
