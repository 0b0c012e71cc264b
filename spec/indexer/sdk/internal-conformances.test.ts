import assert from "node:assert/strict";
import { test } from "node:test";
import { internalConformances } from "../../../indexer/sdk/generate/internal-conformances.js";

const symbol = (usr, kind, accessLevel, spelling, mentions = undefined) => ({
  kind: { identifier: `swift.${kind}` },
  identifier: { precise: usr },
  pathComponents: usr.split("."),
  accessLevel,
  declarationFragments: [{ spelling, preciseIdentifier: mentions }],
});

test("an open class keeps its internal conformances, where their signatures need no other internal type", () => {
  const declarations = internalConformances({
    module: { name: "Kit" },
    symbols: [
      symbol("Case", "class", "open", "class Case"),
      symbol("Case.list", "method", "internal", "func list()"),
      symbol("Case.helper", "method", "internal", "func helper()"),
      symbol("Sealed", "class", "public", "class Sealed"),
      symbol("Secret", "struct", "internal", "struct Secret"),
      symbol("Listable", "protocol", "internal", "protocol Listable"),
      symbol("Listable.list", "method", "internal", "func list()"),
      symbol("Keeper", "protocol", "internal", "protocol Keeper"),
      symbol("Keeper.keep", "method", "internal", "func keep(_: Secret)", "Secret"),
    ],
    relationships: [
      { kind: "conformsTo", source: "Case", target: "Listable" },
      { kind: "conformsTo", source: "Case", target: "Keeper" },
      { kind: "conformsTo", source: "Sealed", target: "Listable" },
      { kind: "requirementOf", source: "Listable.list", target: "Listable" },
      { kind: "requirementOf", source: "Keeper.keep", target: "Keeper" },
      { kind: "memberOf", source: "Case.list", target: "Case", sourceOrigin: { identifier: "Listable.list" } },
      { kind: "memberOf", source: "Case.helper", target: "Case" },
    ],
  });
  const outline = declarations.map((node) => [
    node.kind === "extension" ? `${node.extended.name}: ${node.inherited[0].name}` : `${node.access} ${node.name}`,
    ...node.members.map(({ access, name }) => `${access} ${name}`),
  ]);
  assert.deepEqual(outline, [
    ["internal Listable", "internal list"],
    ["Case: Listable", "internal list"],
  ]);
});
