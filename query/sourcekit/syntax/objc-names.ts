/** The Objective-C names that a declaration's syntax alone decides. */
import { inferredSelector } from "../../analysis/front-end.js";
import type { DeclarationHead, FunctionDeclaration } from "../../../indexer/syntax/tree.js";

export function statedObjcName({ attributes }: DeclarationHead): string | undefined {
  return attributes.find(({ name }) => name === "objc")?.argumentText?.trim();
}

/** Undefined for a function that is no action of Interface Builder. */
export function actionSelector(node: FunctionDeclaration): string | undefined {
  if (!node.attributes.some(({ name }) => name === "IBAction" || name === "IBSegueAction")) return undefined;
  return statedObjcName(node) ?? inferredSelector(node);
}
