import assert from "node:assert/strict";
import { test } from "node:test";
import { parseBody } from "../../../indexer/syntax/parser.js";
import { Modifier } from "../../../indexer/syntax/tree.js";
import { descendants, find, parse, readFixture, sketch } from "./support.js";

const SHAPES: [source: string, shape: string][] = [
  ["a + b * -1", "sequence(a + b * -1)"],
  ["x = try a ?? b", "sequence(x = try(sequence(a ?? b)))"],
  ["a ? b : c as? T", "sequence(a b c T)"],
  ["a?.b!.c()", "optionalChain(call(.c(forceUnwrap(.b(bindOptional(a))))))"],
  ["f(a < b, c > d)", "call(f sequence(a < b) sequence(c > d))"],
  ["A<B<C>>.d", ".d(A(B(C)))"],
  ["a<b", "sequence(a < b)"],
  ["t.0.1", ".1(.0(t))"],
  ["1...2.5", "sequence(1 ... 2.5)"],
  ["a[i...]", "subscript(a postfix(i ...))"],
  ["f(&a, +)", "call(f inout(a) +)"],
  ["a /^/ b", "sequence(a /^/ b)"],
  ["f(/^a/, b/c/d)", "call(f /^a/ sequence(b / c / d))"],
  ["\\A.b?.c", "keyPath(.c(bindOptional(.b(A))))"],
  ["\\..a", "keyPath(.a(keyPathRoot))"],
  ["\\.[0]", "keyPath(subscript(keyPathRoot 0))"],
  ["[(A) -> B]()", "call(array(typeExpression(functionType(A B))))"],
  ["a\n(b)\n[c]\n.d", "a; paren(b); .d(array(c))"],
  ["a\n#if ON\n.b\n#endif\n.c", ".c(postfixIfConfig(a ON .b(ifConfigBase)))"],
  ["if a { b }", "if(a block(b))"],
  ["if a.all { b } { c }", "if(call(.all(a) closure(b)) block(c))"],
  ["if case let K.a(b, c)? = d {}", "if(bindOptional(call(.a(K) let:b let:c)) d block)"],
  ["if case (var a, b, is C) = d {}", "if(tuple(var:a b isPattern(wildcard C)) d block)"],
  ["l: for (a, _) in b { break l }", "for(tuple(let:a wildcard) b block(break))"],
  ["open(a); prefix = 1; copy(a); yield(a)", "call(open a); sequence(prefix = 1); call(copy a); call(yield a)"],
  ["let a: any P & Q", "variable(let:a anyType(compositionType(P Q)))"],
  ["var a: [K: V?].Type!", "variable(var:a unwrappedType(metatype(dictionaryType(K optionalType(V)))))"],
  ["var a = f { b }", "variable(var:a call(f closure(b)))"],
  ["var a = f { didSet { b } }", "variable(var:a f b)"],
  ["var a: A { set.count }", "variable(var:a A .count(set))"],
  ["#selector(f(_ : x :))", "macroExpansion(f)"],
  ["f(`a b`:)", "f"],
  ["f(a, [b, c,], (d, e,),)", "call(f a array(b c) tuple(d e))"],
  ['"\\(a,)"; { [a,] (b: B<C,>,) in }', "interpolation(a); closure(let:a B(C))"],
  ["struct A<let n: Int, T,> where n == -0x10 {}", "struct(Int n -16)"],
  ["A<1_000, B>.c; a<1", ".c(A(1000 B)); sequence(a < 1)"],
  ["let a: [2 of [_ of B]]", "variable(let:a Swift::InlineArray(2 Swift::InlineArray(placeholderType B)))"],
  ["[n of B](a); [of]", "call(typeExpression(Swift::InlineArray(n B)) a); array(of)"],
  ["unsafe try a; unsafe (a); unsafe .a; unsafe &a", "try(a); paren(a); .a; inout(a)"],
  [
    "unsafe(a); unsafe.a; unsafe = a; if unsafe {}",
    "call(unsafe a); .a(unsafe); sequence(unsafe = a); if(unsafe block)",
  ],
  ["for try await unsafe a in unsafe b {}", "for(let:a b block)"],
  ["for unsafe in unsafe {}", "for(let:unsafe unsafe block)"],
  ["struct A: nonisolated P, @MainActor Q {}", "struct(attributedType(P) attributedType(MainActor Q))"],
  ["let a: nonisolated(nonsending) () async -> B", "variable(let:a attributedType(functionType(B)))"],
  ["M::f(M::a, b: c.N::d) ? M::e : M::f", "sequence(call(M::f M::a .N::d(c)) M::e M::f)"],
  ["let a: M::A.N::B<M::C>", "variable(let:a N::B(M::A M::C))"],
  ["@M::W var a = #M::m(M::+)", "variable(M::W var:a macroExpansion(M::+))"],
  ["@c @inline(always) @lifetime(borrow a) @specialized(where T == A) func f() {}", "func"],
];

for (const [source, shape] of SHAPES) {
  test(`parses ${JSON.stringify(source)}`, () => {
    const file = parse(source);
    assert.deepEqual(file.diagnostics, []);
    assert.equal(file.statements.map(sketch).join("; "), shape);
  });
}

test("finds no error in what the compiler parses, with any line ending", () => {
  for (const name of ["declarations.swift", "bodies.swift"]) {
    const text = readFixture(name);
    const shape = parse(text).statements.map(sketch).join();
    for (const ending of ["\n", "\r\n", "\r"]) {
      const file = parse(text.replaceAll("\n", ending));
      assert.deepEqual(file.diagnostics, []);
      assert.equal(file.statements.map(sketch).join().replaceAll(ending, "\n"), shape);
    }
  }
});

test("decodes strings", () => {
  assert.equal(find('"a\\n\\u{1F600}\\""', "string").value, 'a\n😀"');
  assert.equal(find('#"a\\n\\#t"#', "string").value, "a\\n\t");
  assert.equal(find('"""\n  a\\\n  b\n\n   c\n  """', "string").value, "ab\n\n c");
  const { texts, interpolations } = find('"a\\(b, c: 1)\\(d)"', "interpolation");
  assert.deepEqual(texts, ["a", "", ""]);
  assert.deepEqual(
    interpolations.map(({ pos, args }) => [pos, args.map(({ label }) => label)]),
    [
      [3, [undefined, "c"]],
      [13, [undefined]],
    ],
  );
});

test("gives each parameter the label in effect", () => {
  const names = (source: string, kind: "func" | "closure"): string[] | undefined =>
    find(source, kind).parameters?.map(({ label, name }) => `${label} ${name}`);
  assert.deepEqual(names("func f(a: A, _ b: B, `in` c: C, _: D) {}", "func"), [
    "a a",
    "undefined b",
    "in c",
    "undefined _",
  ]);
  assert.deepEqual(names("func +<T>(a: T, b: T) {}", "func"), ["undefined a", "undefined b"]);
  assert.deepEqual(names("f { (a, _ b: B) in }", "closure"), ["undefined a", "undefined b"]);
  assert.equal(names("f { [a] in }", "closure"), undefined);
});

test("tells calls from compound names, and counts trailing closures", () => {
  assert.deepEqual(find("f(a:_:)", "name").labels, ["a", "_"]);
  const call = find("f(_: 1) {} done: {}", "call");
  assert.deepEqual([call.args.map(({ label }) => label), call.trailingCount], [[undefined, undefined, "done"], 2]);
});

test("keeps $n and await to their own closure", () => {
  const closures = descendants(parse("f { $1; g { await $3 }; func h() async { await i() } }").statements);
  const facts = closures.flatMap((node) => (node.kind === "closure" ? [[node.shorthandCount, node.awaits]] : []));
  assert.deepEqual(facts, [
    [2, false],
    [4, true],
  ]);
  assert.equal(find("f { async let a = b }", "closure").awaits, true);
});

test("reads attributes and modifiers", () => {
  const source =
    "@available(*, deprecated)\n#if OFF\n@A\n#else\n@M.Wrapper(1)\n#endif\npublic private(set) final class var a";
  const { pos, attributes, access, setterAccess, modifiers } = find(source, "variable");
  assert.deepEqual([pos, access, setterAccess, modifiers], [0, "public", "private", Modifier.Final | Modifier.Class]);
  assert.deepEqual(
    attributes.map(({ name, argumentText, args }) => [name, argumentText, args?.length]),
    [
      ["available", "*, deprecated", undefined],
      ["Wrapper", undefined, 1],
    ],
  );
});

test("marks the first clause that holds as active", () => {
  const { clauses } = find("#if OFF\n#elseif ON\n#elseif ON\n#else\n#endif", "ifConfig");
  assert.deepEqual(
    clauses.map(({ active }) => active),
    [false, true, false, false],
  );
});

test("parses a skipped body on demand, and reports its errors once", () => {
  const file = parse('func f() { let = "}" }', true);
  const [declaration] = file.statements;
  assert.ok(declaration.kind === "func" && declaration.body !== undefined);
  assert.equal(file.diagnostics.length, 0);
  for (let i = 0; i < 2; i++) assert.deepEqual(parseBody(file, declaration.body).map(sketch), ["variable(missing })"]);
  assert.equal(declaration.body.statements, undefined);
  assert.deepEqual(file.diagnostics, [{ pos: 15, message: "expected a name" }]);
});
