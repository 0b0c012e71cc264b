import assert from "node:assert/strict";
import { after, test } from "node:test";
import { AmbiguousTargetError, SwiftIndex, type Place, type RelatedRow } from "../../index.js";
import { scratchFolder, withIndex } from "../support/scratch.js";

const FILES = {
  "Shapes.swift": `protocol Shape { func area() -> Int }
protocol Solid: Shape {}
extension Solid { func area() -> Int { 0 } }
class Polygon: Shape {
  var sides = 0
  func area() -> Int { 1 }
  func scale(by factor: Int) {}
  func scale(to size: Double) {}
}
class Square: Polygon { override func area() -> Int { super.area() } }
final class Tile: Square {}
struct Box<T> { var sides: Int }
extension Box: Shape where T: Shape { func area() -> Int { sides } }
`,
  "Uses.swift": `import Missing
func direct(_ s: Square) -> Int { s.area() }
func throughBase(_ p: Polygon) -> Int { p.area() }
func throughRequirement(_ s: any Shape) -> Int { s.area() }
func unknown(_ w: Widget) { w.scale(by: 2) }
func change(_ p: Polygon) {
  p.sides = 3
  let größe = p.sides
  p.scale(by: größe)
#if NEVER
  p.scale(by: 0)
#endif
}
struct Point { init(x: Int) {} }
let origin = Point(x: 0)
`,
};

const index = new SwiftIndex({ root: scratchFolder(FILES) });
after(() => index.close());

const at = ({ path, line, column }: Place) => `${path}:${line}:${column}`;
const definitionsOf = async (target: string) => (await index.definitions(target)).rows.map(at);
const related = async (target: string) =>
  (await index.related(target)).rows.map(({ relation, container, name }) => `${relation} ${container}.${name}`);

test("a target is a name, a qualified name, a name with labels, or a USR", async () => {
  for (const target of ["Polygon", "Demo.Polygon", "`Polygon`", "s:4Demo7PolygonC"])
    assert.deepEqual(await definitionsOf(target), ["Shapes.swift:4:7"], target);
  assert.deepEqual(await definitionsOf("scale(to:)"), ["Shapes.swift:8:8"]);
  assert.deepEqual(await definitionsOf("Polygon.scale"), ["Shapes.swift:7:8", "Shapes.swift:8:8"]);
  assert.deepEqual(await index.definitions("Square.scale(at:)"), { symbols: [], rows: [] });
});

test("a name in several scopes is ambiguous", async () => {
  await assert.rejects(index.definitions("sides"), (error) => {
    assert.ok(error instanceof AmbiguousTargetError);
    assert.deepEqual(
      error.candidates.map(({ container }) => container),
      ["Polygon", "Box"],
    );
    return true;
  });
  assert.equal((await index.definitions("sides", { all: true })).rows.length, 2);
});

test("a type's members are one scope across modules, and namesake types are not", async () => {
  const modules = ["Core", "App"].map((name) => ({ name, sources: [name] }));
  const root = scratchFolder({
    "swiftdex.json": JSON.stringify({ modules }),
    "Core/a.swift": "public struct Shared { public func run() {} }\nstruct Own { func run() {} }",
    "App/b.swift": "import Core\nextension Shared { func run(x: Int) {} }\nstruct Own { func run() {} }",
  });
  await withIndex({ root }, async (index) => {
    assert.deepEqual((await index.definitions("Shared.run")).rows.map(at), ["App/b.swift:2:25", "Core/a.swift:1:36"]);
    await assert.rejects(index.definitions("Own.run"), AmbiguousTargetError);
  });
});

test("from a place, a definition is that of its own target, not of another with the same module name", async () => {
  const command = (files: string[]) =>
    files.map((file) => ({ directory: ".", file, arguments: ["swiftc", "-module-name", "App", ...files] }));
  const root = scratchFolder({
    "mac/compile_commands.json": JSON.stringify(command(["a.swift", "../shared.swift"])),
    "ios/compile_commands.json": JSON.stringify(command(["a.swift", "../shared.swift"])),
    "mac/a.swift": "struct Theme {}\nlet theme: Theme? = nil",
    "ios/a.swift": "struct Theme {}",
    "shared.swift": "let other: Theme? = nil",
  });
  await withIndex({ root }, async (index) => {
    const paths = async (target: string) => (await index.definitions(target)).rows.map(({ path }) => path);
    assert.deepEqual(await paths("mac/a.swift:2:12"), ["mac/a.swift"]);
    assert.deepEqual(await paths("shared.swift:1:12"), ["ios/a.swift", "mac/a.swift"]);
  });
});

test("a name that is never resolved has possible references", async () => {
  assert.deepEqual((await index.references("Widget")).rows.map(at), ["Uses.swift:5:19"]);
  const root = scratchFolder({ "a.swift": "import Missing\nfunc f(w: Widget) { w.reload() }" });
  const { rows } = await withIndex({ root }, (index) => index.references("reload"));
  assert.deepEqual(
    rows.map((row) => [at(row), row.usr]),
    [["a.swift:2:23", undefined]],
  );
});

test("a place means the written symbol anywhere in its token, counted in bytes", async () => {
  for (const column of [5, 7, 9]) assert.deepEqual(await definitionsOf(`Uses.swift:7:${column}`), ["Shapes.swift:5:7"]);
  assert.deepEqual(await definitionsOf("Uses.swift:7:10"), []);
  assert.deepEqual(await definitionsOf("Uses.swift:9:21"), ["Uses.swift:8:7"]);
  assert.deepEqual(await definitionsOf("Uses.swift:9:22"), []);
});

test("a construction stands for its type and its initializer", async () => {
  assert.deepEqual(await definitionsOf("Uses.swift:15:14"), ["Uses.swift:14:8", "Uses.swift:14:16"]);
  assert.equal((await index.references("Uses.swift:15:14")).symbols[0].name, "Point");
  assert.equal((await index.callers("Uses.swift:15:14")).symbols[0].name, "init(x:)");
});

test("a symbol of the SDK has references, and no definition", async () => {
  assert.deepEqual((await index.references("Swift.Double")).rows.map(at), ["Shapes.swift:8:23"]);
  assert.deepEqual(await definitionsOf("Double"), []);
});

test("locals have references", async () => {
  assert.deepEqual((await index.references("Uses.swift:8:7")).rows.map(at), ["Uses.swift:9:15"]);
});

test("references are filtered by role", async () => {
  const lines = async (options: object) => (await index.references("Polygon.sides", options)).rows.map((r) => r.line);
  assert.deepEqual(await lines({}), [7, 8]);
  assert.deepEqual(await lines({ roles: ["write", "definition"] }), [5, 7]);
  assert.deepEqual(await lines({ withoutRoles: ["write"] }), [8]);
});

test("inactive references are marked, and possible ones come last with no USR", async () => {
  const { rows } = await index.references("scale(by:)");
  assert.deepEqual(
    rows.map(({ line, usr, inactive }) => [line, usr !== undefined, inactive]),
    [
      [9, true, undefined],
      [11, true, true],
      [5, false, undefined],
    ],
  );
});

test("callers include the calls through an overridden method and a requirement, but not through super", async () => {
  const { rows } = await index.callers("Square.area");
  assert.deepEqual(
    rows.map(({ caller, via }) => [caller?.name, via]),
    [
      ["direct(_:)", undefined],
      ["throughBase(_:)", "overridden-method"],
      ["throughRequirement(_:)", "requirement"],
    ],
  );
});

test("a property is called through its accessors", async () => {
  const { rows } = await index.callers("Polygon.sides");
  assert.deepEqual(
    rows.map(({ name }) => name),
    ["setter:sides", "getter:sides"],
  );
});

test("callees are the written calls", async () => {
  assert.deepEqual((await index.callees("change")).rows.map(at), ["Uses.swift:9:5", "Uses.swift:11:5"]);
});

test("a call through a requirement can list the implementations", async () => {
  const { rows } = await index.definitions("Uses.swift:4:52", { implementations: true });
  assert.deepEqual(
    rows.map(({ line, implementation }) => [line, implementation?.relation]),
    [
      [1, undefined],
      [3, "default-implementation-of"],
      [6, "implements"],
      [10, "overrides"],
      [13, "implements"],
    ],
  );
});

test("each relation is found from both ends", async () => {
  const RELATIONS = [
    ["Polygon", "conforms-to .Shape", "Shape", "conformed-to-by .Polygon"],
    ["Square", "inherits-from .Polygon", "Polygon", "inherited-by .Square"],
    ["Solid", "inherits-from .Shape", "Shape", "inherited-by .Solid"],
    ["Square.area", "overrides Polygon.area()", "Polygon.area", "overridden-by Square.area()"],
    ["Polygon.area", "implements Shape.area()", "Shape.area", "implemented-by Polygon.area()"],
    ["Solid.area", "default-implementation-of Shape.area()", "Shape.area", "has-default-implementation Solid.area()"],
    ["s:e:s:4Demo5SolidPAAE4areaSiyF", "extends .Solid", "Solid", "extended-by .Solid"],
    ["Box.area", "member-of .Box", "Box", "has-member Box.area()"],
    ["scale(by:)", "overloads Polygon.scale(to:)", "scale(to:)", "overloads Polygon.scale(by:)"],
  ];
  for (const [from, forward, to, backward] of RELATIONS) {
    assert.ok((await related(from)).includes(forward), `${from} ${forward}`);
    assert.ok((await related(to)).includes(backward), `${to} ${backward}`);
  }
  assert.deepEqual(await related("Polygon.sides"), ["member-of .Polygon"]);
});

test("a protocol's default implementations are those of its requirements", async () => {
  const { rows } = await index.related("Shape", { relations: ["has-default-implementation"] });
  assert.deepEqual(
    rows.map(({ container, name, line }) => [container, name, line]),
    [["Solid", "area()", 3]],
  );
});

test("a conformance comes with its extension and conditions", async () => {
  const [{ extension }] = (await index.related("Box", { relations: ["conforms-to"] })).rows;
  assert.deepEqual([extension?.line, extension?.conditions], [13, "T: Shape"]);
});

test("transitive relations nest", async () => {
  const nest = (rows: RelatedRow[] = []): unknown[] => rows.flatMap(({ name, related }) => [name, nest(related)]);
  const { rows } = await index.related("Shape", { relations: ["conformed-to-by"], transitive: true });
  assert.deepEqual(nest(rows), ["Polygon", ["Square", ["Tile", []]], "Box", []]);
});

test("transitive relations end where inheritance is cyclic", async () => {
  const root = scratchFolder({ "a.swift": "protocol A: B {}\nprotocol B: A {}" });
  const options = { relations: ["inherits-from"], transitive: true } as const;
  const { rows } = await withIndex({ root }, (cyclic) => cyclic.related("A", options));
  assert.deepEqual([rows[0].name, rows[0].related?.[0]?.related], ["B", undefined]);
});

test("the search is fuzzy, and puts the exact name first", async () => {
  const names = async (pattern: string, options = {}) => (await index.symbols(pattern, options)).map((r) => r.name);
  assert.deepEqual(await names("thrReq"), ["throughRequirement(_:)"]);
  assert.equal((await names("Tile"))[0], "Tile");
  assert.deepEqual(await names("Sq.area"), ["area()"]);
  assert.deepEqual((await names("S", { kinds: ["protocol"] })).sort(), ["Shape", "Solid"]);
  assert.equal((await names("area", { limit: 2 })).length, 2);
  assert.deepEqual(await names("größe"), []);
});

test("an outline nests the written declarations", async () => {
  const outline = await index.outline("Shapes.swift");
  assert.deepEqual(
    outline.map(({ kind, name, members }) => `${kind} ${name}: ${members.map((member) => member.name).join(" ")}`),
    [
      "protocol Shape: area()",
      "protocol Solid: ",
      "extension Solid: area()",
      "class Polygon: sides area() scale(by:) scale(to:)",
      "class Square: area()",
      "class Tile: ",
      "struct Box: sides",
      "extension Box: area()",
    ],
  );
});

test("status names the missing module, and lists what it leaves unresolved", async () => {
  await index.update();
  const { modules, missingModules, files } = await index.status();
  assert.deepEqual([modules.map(({ name }) => name), files], [["Demo"], 2]);
  assert.deepEqual(missingModules, [{ name: "Missing", files: 1 }]);
  assert.ok((await index.unresolved()).map(at).includes("Uses.swift:5:31"));
});

test("export has locals only on request", async () => {
  await index.update();
  const hasLocal = async (locals: boolean) => {
    for await (const rows of index.export({ locals })) if (rows.some(({ name }) => name === "größe")) return true;
    return false;
  };
  assert.deepEqual([await hasLocal(false), await hasLocal(true)], [false, true]);
});

test("a file in two modules gives each place once", async () => {
  const modules = ["A", "B"].map((name) => ({ name, sources: ["a.swift"] }));
  const root = scratchFolder({ "a.swift": "func f(x: Int) { f(x: x) }", "swiftdex.json": JSON.stringify({ modules }) });
  await withIndex({ root }, async (shared) => {
    assert.deepEqual(
      (await shared.references("f")).rows.map(({ usr }) => usr),
      ["s:1A1f1xySi_tF", "s:1B1f1xySi_tF"],
    );
    assert.deepEqual((await shared.references("Int")).rows.map(at), ["a.swift:1:11"]);
  });
});
