import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { catalogFromInterface } from "../../../indexer/sdk/generate/from-interface.js";
import { catalogFromSymbolGraph, type SymbolGraph } from "../../../indexer/sdk/generate/from-symbol-graph.js";
import { fixture, kitContents, memberNames, members, reopened, usrOf } from "./support.js";

describe("from an interface", () => {
  const kit = reopened(kitContents());
  const [stack] = kit.topLevel("Stack");

  test("the origin and the imports come from its head", () => {
    assert.deepEqual(kit.origin, {
      compiler: "Swift version 6.0.3 (swift-6.0.3-RELEASE)",
      target: "arm64-apple-ios17.0",
      source: "swiftinterface",
    });
    assert.deepEqual(kit.imports, [
      { name: "KitCore", exported: true },
      { name: "Swift", exported: false },
    ]);
  });

  test("public members stay, in order and one name each", () => {
    assert.deepEqual(memberNames(stack), ["Unit", "low", "high", "top", "init", "pop", "Step"]);
    assert.deepEqual(memberNames(members(stack, "Step")[0]), ["push", "clear", "undo"]);
    assert.deepEqual(memberNames(kit.topLevel("Store")[0]), ["Element", "Key", "count", "subscript"]);
    const [low] = members(stack, "low");
    assert.ok(low.kind === "variable" && low.bindings[0].type?.kind === "namedType");
    assert.equal(low.bindings[0].type.name, "Int");
  });

  test("the declaration for the newest compiler wins", () => {
    const [pop] = members(stack, "pop");
    assert.ok(pop.kind === "func");
    assert.equal(pop.effects.thrownType?.kind, "namedType");
  });

  test("an internal type stays only where the API mentions it", () => {
    assert.deepEqual(memberNames(kit.topLevel("_Storage")[0]), ["Unit"]);
    assert.deepEqual(kit.extensions("_Storage").map(memberNames), [["drain"]]);
    assert.deepEqual([kit.topLevel("Scratch"), kit.extensions("Scratch")], [[], []]);
  });

  test("attributes for code generation go, but for those that SourceKit shows", () => {
    const [drain] = members(kit.extensions("_Storage")[0], "drain");
    assert.ok(drain.kind === "func");
    assert.deepEqual(
      drain.attributes.map(({ name }) => name),
      ["inline", "discardableResult"],
    );
  });

  test("an alias's extension is filed under the aliased type", () => {
    assert.deepEqual(kit.extendedTypeNames(), ["_Storage", "Stack", "Step"]);
    assert.deepEqual(kit.extensions("Stack").map(memberNames), [["least"]]);
  });

  test("a module's name is no qualifier where a type bears it", () => {
    const text = "open class Lab {}\nopen class Case : Lab.Lab, Swift.Sendable {}";
    const [node] = reopened(catalogFromInterface("Lab", text).contents).topLevel("Case");
    assert.ok(node.kind === "class");
    assert.deepEqual(
      node.inherited.map((type) => type.kind === "namedType" && [type.name, type.base !== undefined]),
      [
        ["Lab", false],
        ["Sendable", true],
      ],
    );
  });

  test("a syntax error is a warning with its line, and costs no other declaration", () => {
    const { contents, warnings } = catalogFromInterface("M", "public func a()\npublic var b: = \npublic func c()\n");
    assert.match(warnings[0], /^line 2: /);
    assert.equal(reopened(contents).topLevel("c").length, 1);
  });
});

describe("from a symbol graph", () => {
  const graph = JSON.parse(fixture("CShapes.symbols.json")) as SymbolGraph;
  const origin = { compiler: "6.0.3", target: "x86_64-pc-linux-gnu", source: "symbolgraph" };
  const { contents, warnings } = catalogFromSymbolGraph(graph, origin);
  const shapes = reopened(contents);

  test("each declaration has the compiler's USR", () => {
    assert.deepEqual(warnings, []);
    assert.ok(shapes.isClang);
    const names = ["SHAPE_LIMIT", "shape_point", "shape_point_t", "SHAPE_ROUND", "shape_count", "shape_area"];
    assert.deepEqual(
      names.flatMap((name) => shapes.topLevel(name).map(usrOf)),
      [
        "c:shapes.h@8@macro@SHAPE_LIMIT",
        "c:@S@shape_point",
        "c:shapes.h@T@shape_point_t",
        "c:@E@shape_kind@SHAPE_ROUND",
        "c:@shape_count",
        "c:@F@shape_area",
      ],
    );
    assert.deepEqual(members(shapes.topLevel("shape_point")[0], "x").map(usrOf), ["c:@S@shape_point@FI@x"]);
    assert.deepEqual(members(shapes.topLevel("Side")[0], "left").map(usrOf), ["c:@E@Side@SideLeft"]);
  });

  test("an enum has its raw type and value", () => {
    const [side] = shapes.topLevel("Side");
    assert.ok(side.kind === "enum" && side.inherited[0].kind === "namedType");
    assert.equal(side.inherited[0].name, "Int32");
    for (const node of [side, shapes.topLevel("shape_kind")[0]]) assert.equal(members(node, "rawValue").length, 1);
  });

  test("deprecation is kept, and what Swift cannot import is not", () => {
    const [reset] = shapes.topLevel("_shape_reset");
    assert.ok(reset.kind === "func");
    assert.equal(reset.attributes[0].argumentText, "*, deprecated");
    assert.deepEqual(shapes.topLevel("shape_unusable"), []);
  });

  test("the graph's order does not matter", () => {
    const reversed = { ...graph, symbols: graph.symbols.toReversed(), relationships: graph.relationships.toReversed() };
    assert.deepEqual(catalogFromSymbolGraph(reversed, origin).contents, contents);
  });

  test("what the C library also declares is left to it", () => {
    const symbols = graph.symbols.filter((symbol) => symbol.pathComponents[0] === "shape_count");
    const module = reopened(
      catalogFromSymbolGraph(graph, origin, { module: { name: "Libc" }, symbols, relationships: [] }).contents,
    );
    assert.deepEqual(module.topLevel("shape_count"), []);
    assert.deepEqual(module.imports.at(-1), { name: "Libc", exported: true });
  });
});
