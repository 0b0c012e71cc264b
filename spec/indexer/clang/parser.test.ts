import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { tokenize } from "../../../indexer/clang/preprocessor/lexer.js";
import { errorsIn, importHeader, namesIn } from "./support.js";

function read(text: string, others?: Record<string, string>) {
  const tree = importHeader(text, others);
  return { names: namesIn(tree.statements), errors: errorsIn(tree) };
}

test("the macros of an absent header cost nothing where an attribute may stand", () => {
  const header = `#include "absent.h"
    LIB_BEGIN_DECLS
    LIB_EXPORT Handle open_it(const char *path) LIB_SINCE(2, 0);
    LIB_DEPRECATED("no") int LIB_CALL close_it(void);
    typedef NS_ENUM(int, Mode) { ModeA LIB_SINCE(1) = 1, ModeB } LIB_SINCE(3);
    LIB_AVAILABLE(ios(13)) @interface Box : NSObject
    LIB_NO_INIT
    - (void)shut LIB_DEPRECATED("no");
    @end
    LIB_END_DECLS`;
  assert.deepEqual(read(header), {
    names: ["open_it", "close_it", "Mode", "Mode.A", "Mode.B", "Box", "Box.shut"],
    errors: [],
  });
});

test("an error costs the declaration or the member that holds it", () => {
  const header = `int a(int;
    int b(void);
    struct s { int x y z; int ok; };
    @interface Box : NSObject
    - (void)broken:(int;
    - (void)whole;
    @property int;
    @property int size;
    @interface Next : NSObject
    @end`;
  const { names, errors } = read(header);
  assert.deepEqual(names, ["b", "s", "s.x", "s.ok", "Box", "Box.whole", "Box.size", "Next"]);
  assert.deepEqual(
    errors.map((error) => parseInt(error)),
    [1, 3, 5, 7, 9],
  );
});

test("a header that breaks off does not take the one that includes it along", () => {
  assert.deepEqual(read('#include "cut.h"\nint after;', { "cut.h": "struct s { int f(" }).names, ["after"]);
});

test("a file that is included inside a declaration is a part of it", () => {
  assert.deepEqual(read('enum { A,\n#include "list.def"\nC };', { "list.def": "B," }), {
    names: ["A", "C"],
    errors: [],
  });
});

test('of C++, only what is in extern "C" is taken, and bodies are skipped', () => {
  const header = `namespace n { int hidden; }
    template <class T> struct Box { T item; };
    class Shape { public: int area(); };
    extern "C++" { int other(); }
    extern "C" {
    static inline int twice(int x) { if (x) { return x * 2; } return 0; }
    }
    extern "C" int last;`;
  assert.deepEqual(read(header), { names: ["twice", "last"], errors: [] });
});

test("nesting past the limit is an error, not an overflow", () => {
  for (const deep of [`int ${"(".repeat(5000)}a;`, `int ${"*".repeat(5000)}a;`, `${"struct { ".repeat(2000)};`]) {
    const { names, errors } = read(`int before;\n${deep}`);
    assert.equal(names[0], "before");
    assert.match(errors[0], /nested too deeply/);
  }
});

const SAMPLE = readFileSync(new URL("../../../fixtures/headers/Sample.h", import.meta.url), "utf8");

test("the sample has no error", () => assert.deepEqual(read(SAMPLE).errors, []));

test("a truncated header keeps the declarations that end before the cut", () => {
  const whole = importHeader(SAMPLE).statements;
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), (cut) => {
      const names = namesIn(importHeader(SAMPLE.slice(0, cut)).statements);
      const finished = whole.filter(({ end }) => end >= 0 && SAMPLE.indexOf("\n", end) < cut);
      for (const name of namesIn(finished)) assert.ok(names.includes(name), name);
    }),
    { seed: 15, numRuns: 150 },
  );
});

test("whichever tokens are deleted, every place lies in the text", () => {
  const tokens = tokenize({ path: "", text: SAMPLE, isSystem: false });
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 8 }), (deleted) => {
      const blank = (text: string, { pos, end }: { pos: number; end: number }) =>
        text.slice(0, pos) + " ".repeat(end - pos) + text.slice(end);
      const { statements, diagnostics } = importHeader(deleted.reduce(blank, SAMPLE));
      for (const { pos, end } of statements) assert.ok(pos <= end && end <= SAMPLE.length);
      for (const { pos } of diagnostics) assert.ok(pos >= 0 && pos <= SAMPLE.length);
    }),
    { seed: 15, numRuns: 200 },
  );
});
