import { type Scope, enclosingTypeContext } from "../../indexer/semantics/model/scope.js";
import { withoutDynamicSelf } from "../../indexer/semantics/model/types.js";
import { selfTypeIn } from "../analysis/front-end.js";
import { type CompletionItem, plainItem } from "./item.js";
import type { Offers } from "./offers.js";

const DECLARATION =
  "associatedtype class deinit enum extension func import init operator precedencegroup protocol struct subscript " +
  "typealias fileprivate internal private public static actor final required optional lazy dynamic infix prefix " +
  "postfix mutating nonmutating convenience override package open weak unowned indirect async nonisolated " +
  "distributed consuming borrowing let var";
const STATEMENT =
  "defer if guard do repeat else for while break continue fallthrough switch case default where catch throw";
const EXPRESSION = "try try! try? await consume copy";
const TYPE = "repeat some any each";
const PARAMETER_TYPE = "inout borrowing consuming isolated sending";

const ATTRIBUTES =
  "available backDeployed discardableResult dynamicCallable dynamicMemberLookup frozen globalActor inlinable inline " +
  "main nonobjc objc objcMembers preconcurrency propertyWrapper resultBuilder testable unchecked usableFromInline " +
  "autoclosure convention escaping retroactive Sendable IBAction IBInspectable IBOutlet NSManaged";

function words(list: string): CompletionItem[] {
  return list.split(" ").map((name) => plainItem("keyword", name, "", "none", "notapplicable"));
}

export function declarationKeywords(): CompletionItem[] {
  return words(DECLARATION);
}

export function attributeKeywords(): CompletionItem[] {
  return words(ATTRIBUTES);
}

function isInBody({ owner }: Scope): boolean {
  return owner.kind !== "module" && !(owner.kind === "closure" && owner.implicit);
}

export function offerExpressionKeywords(offers: Offers, place: "statement" | "expression" | "argument"): void {
  const { scope } = offers;
  const lists =
    place === "statement"
      ? [DECLARATION, STATEMENT, ...(isInBody(scope) ? ["return"] : [])]
      : place === "expression"
        ? ["let var"]
        : [];
  offers.items.push(...words([...lists, EXPRESSION].join(" ")));
  const bool = scope.file.module.program.standardType("Bool");
  for (const name of ["true", "false"])
    offers.add(plainItem("keyword", name, "Bool", "none", offers.expectation.fitOf(bool)));
  offers.add(plainItem("keyword", "nil", "", "none", offers.expectation.takesNil ? "convertible" : "unknown"));
  if (place !== "argument") offerTypeNames(offers);
}

export function offerTypeKeywords(offers: Offers, isParameter: boolean): void {
  offers.items.push(...words(isParameter ? `${PARAMETER_TYPE} ${TYPE}` : TYPE));
  offerTypeNames(offers);
}

function offerTypeNames(offers: Offers): void {
  offers.add(plainItem("keyword", "Any", "Any", "none", "unknown"));
  if (!enclosingTypeContext(offers.scope.owner)) return;
  const self = withoutDynamicSelf(selfTypeIn(offers.scope));
  offers.add(plainItem("keyword", "Self", offers.typeText(self), "thisclass", offers.expectation.fitOf(self)));
}
