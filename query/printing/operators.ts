/** Prints operator and precedence group declarations, which the front end knows only as syntax. */
import type { Module } from "../../indexer/semantics/model/modules.js";
import { type Declaration, type Statement, Modifier } from "../../indexer/syntax/tree.js";
import { type Markup, keyword } from "./markup.js";

export function operatorDeclarations(module: Module): Markup[] {
  const { catalog, files } = module;
  const declarations = catalog
    ? catalog.topLevelNames().flatMap((name) => catalog.topLevel(name))
    : files.flatMap(({ source }) => active(source?.statements ?? []));
  return declarations.map(print).filter(Boolean);
}

function active(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((each) =>
    each.kind === "ifConfig" ? active(each.clauses.find((clause) => clause.active)?.items ?? []) : each,
  );
}

function print(node: Declaration | Statement): Markup {
  if (node.kind === "operator") {
    const fixity =
      node.modifiers & Modifier.Prefix ? "prefix" : node.modifiers & Modifier.Postfix ? "postfix" : "infix";
    return [
      keyword(fixity),
      " ",
      keyword("operator"),
      " ",
      node.name,
      node.precedenceGroup && ` : ${node.precedenceGroup}`,
    ];
  }
  if (node.kind !== "precedenceGroup") return undefined;
  const attributes = {
    associativity: node.associativity === "none" ? "" : node.associativity,
    assignment: node.assignment ? "true" : "",
    higherThan: node.higherThan.join(", "),
    lowerThan: node.lowerThan.join(", "),
  };
  const lines = Object.entries(attributes).map(([name, value]) => value && ["    ", keyword(name), `: ${value}\n`]);
  return [keyword("precedencegroup"), ` ${node.name} {\n`, lines, "}"];
}
