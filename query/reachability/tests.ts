/** The tests of XCTest and Swift Testing. */
import { baseName } from "../../store/names.js";
import { Property } from "../../store/vocabulary.js";
import { classChain, inheritedNominals, usrOf } from "../analysis/front-end.js";
import type { UseNode } from "./graph.js";
import type { ProjectUses } from "./project-uses.js";

export interface Test {
  /** As `swift test list` prints it. */
  id: string;
  node: UseNode;
  /** The type that runs it, which for an inherited method is not the one that declares it. */
  suite: UseNode | undefined;
}

export function testsOf(uses: ProjectUses): Test[] {
  const tests = new Map<string, Test>();
  const add = (node: UseNode, suite: UseNode | undefined, name: string): void => {
    const { module, container, name: suiteName } = (suite ?? node).symbol;
    const types = suite ? [...container.split(".").filter(Boolean), suiteName] : [];
    const id = `${module}.${[...types, name].join("/")}`;
    if (!tests.has(id)) tests.set(id, { id, node, suite });
  };
  const isMarked = (node: UseNode): boolean => uses.entityOf(node)?.attribute("Test") !== undefined;
  for (const node of uses.graph.declarations) {
    if (isTestFunction(uses, node) && isMarked(node)) add(node, node.owner, node.symbol.name);
    const entity = isTestClass(uses, node) && uses.entityOf(node);
    if (!entity || entity.kind !== "nominal") continue;
    const classes = classChain(entity).flatMap((each) => uses.graph.byUsr.get(usrOf(each)) ?? []);
    for (const method of [node, ...classes].flatMap(({ allMembers }) => allMembers))
      if (isTestFunction(uses, method) && !isMarked(method)) add(method, node, baseName(method.symbol.name));
  }
  return [...tests.values()];
}

export function isTestFunction(uses: ProjectUses, node: UseNode): boolean {
  const { kind, name, properties } = node.symbol;
  if (kind !== "function" && !kind.endsWith("-method")) return false;
  if (properties & Property.UnitTest) return true;
  if (!uses.isInTestModule(node)) return false;
  // The class may descend from `XCTestCase` through one that no known module declares.
  const isNamedSo = kind === "instance-method" && /^test[^(]*\(\)$/.test(name) && node.owner?.symbol.kind === "class";
  return (isNamedSo && hasUnknownBase(uses, node.owner!)) || uses.entityOf(node)?.attribute("Test") !== undefined;
}

/** A class that the runner finds, as it does a subclass of Quick's `QuickSpec`. */
export function isTestClass(uses: ProjectUses, node: UseNode): boolean {
  if (node.symbol.kind !== "class") return false;
  return (
    (node.symbol.properties & Property.UnitTest) !== 0 || (uses.isInTestModule(node) && hasUnknownBase(uses, node))
  );
}

function hasUnknownBase(uses: ProjectUses, node: UseNode): boolean {
  const entity = uses.entityOf(node);
  return entity?.kind === "nominal" && classChain(entity).some((each) => inheritedNominals(each).at(0)?.isMissing);
}
