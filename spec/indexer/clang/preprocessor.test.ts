import assert from "node:assert/strict";
import { test } from "node:test";
import { Preprocessor } from "../../../indexer/clang/preprocessor/preprocessor.js";

function preprocess(text: string, others: Record<string, string> = {}, platform = "Linux") {
  const files = new Map(Object.entries(others).map(([path, text]) => [path, { path, text, isSystem: false }]));
  const errors: string[] = [];
  const host = {
    include: ({ name }: { name: string }) => files.get(name),
    hasInclude: ({ name }: { name: string }) => files.has(name),
    importModule: () => {},
    report: (_: unknown, message: string) => void errors.push(message),
  };
  const preprocessor = new Preprocessor(host, { platform, isObjectiveC: platform !== "Linux" }, ["FLAG", "SIZE=4"]);
  const tokens = preprocessor.run({ path: "main.h", text, isSystem: false }).filter(({ kind }) => kind !== "end");
  return { text: tokens.map(({ text }) => text).join(" "), tokens, errors };
}

// The expected texts are those of `clang -E`.
const EXPANSIONS = [
  ["an object-like macro", "#define A 1 + B\n#define B 2\nA", "1 + 2"],
  ["a macro that names itself", "#define A A + B\n#define B A\nA", "A + A"],
  ["a function-like macro without arguments", "#define F(x) [x]\nF + F(1)", "F + [ 1 ]"],
  ["arguments with commas and lines", "#define F(a, b) b a\nF((1, 2),\n 3)", "3 ( 1 , 2 )"],
  ["an expansion that takes what follows it", "#define F(x) [x]\n#define G F\nG(1)", "[ 1 ]"],
  ["an argument that is expanded first", "#define S(x) #x\n#define X(x) S(x)\nS(SIZE) X(SIZE)", '"SIZE" "4"'],
  ["a string of strings", '#define S(x) #x\nS(a  "b\\n")', '"a \\"b\\\\n\\""'],
  ["pasting", "#define P(a, b, c) a##b##c\n#define xy 7\nP(x, y,) P(, , z) P(1, , 2) P(,,)", "7 z 12"],
  [
    "variadic arguments",
    "#define F(a, ...) a(__VA_ARGS__)\n#define G(r...) r\nF(f, 1, 2) G(3, 4)",
    "f ( 1 , 2 ) 3 , 4",
  ],
  ["a comma before no arguments", "#define F(a, ...) (a, ##__VA_ARGS__)\nF(1) F(1, 2)", "( 1 ) ( 1 , 2 )"],
  ["__VA_OPT__", "#define F(...) a __VA_OPT__(: __VA_ARGS__)\nF() F(1)", "a a : 1"],
  ["continued lines and comments", "#define A 1 \\\r\n /* \n */ 2 // c\r\nA", "1 2"],
  [
    "#undef and a pushed macro",
    '#pragma push_macro("SIZE")\n#undef SIZE\nSIZE\n#pragma pop_macro("SIZE")\nSIZE',
    "SIZE 4",
  ],
  [
    "nested conditions",
    "#if 0\n#if 1\na\n#else\nb'\n#endif\n#elif defined FLAG && SIZE * 2 == 0x8\nc\n#else\nd\n#endif",
    "c",
  ],
  ["an unknown name in a condition", "#if UNKNOWN || !(1 ? 'a' : 0)\na\n#else\nb\n#endif", "b"],
  [
    "feature tests",
    "#if defined(__has_feature) && __has_attribute(swift_name) && !__has_include(<no.h>)\na\n#endif",
    "a",
  ],
];

for (const [name, source, expected] of EXPANSIONS)
  test(`preprocesses ${name}`, () => {
    const { text, errors } = preprocess(source);
    assert.deepEqual({ text, errors }, { text: expected, errors: [] });
  });

test("#import, #pragma once and a guard each read a file once, and #include again", () => {
  const others = { "a.h": "a", "b.h": "#pragma once\nb", "c.h": "#ifndef C\n#define C\nc\n#endif", "d.h": "d" };
  const twice = '#import "a.h"\n#include <b.h>\n#include "c.h"\n#define D "d.h"\n#include D\n';
  assert.equal(preprocess(twice + twice, others).text, "a b c d d");
});

test("the platform decides the predefined macros", () => {
  const source = "#if TARGET_OS_IOS\nios\n#elif defined(__APPLE__)\nmac\n#elif __linux__\nlinux\n#endif";
  const platforms = ["iOS", "macOS", "Linux"];
  assert.deepEqual(
    platforms.map((platform) => preprocess(source, {}, platform).text),
    ["ios", "mac", "linux"],
  );
});

test("an argument keeps its place, and a macro's body has that of its use", () => {
  const source = "#define F(x) int x\nF(name)";
  assert.deepEqual(
    preprocess(source).tokens.map(({ pos }) => pos),
    [source.lastIndexOf("F"), source.indexOf("name")],
  );
});

test("each limit costs only the construct that passes it", () => {
  const doubling = Array.from({ length: 40 }, (_, i) => `#define M${i + 1} M${i} M${i}\n`).join("");
  const cases = [
    [`${doubling}M40 after`, "a macro expands to too many tokens"],
    [`#define F(x) x\n${"F(".repeat(200)}1${")".repeat(200)} after`, "macro arguments are nested too deeply"],
    [
      `#define P(x) x##x\n#define Q(x) P(x)\n${"Q(".repeat(20)}a${")".repeat(20)} after`,
      "a macro makes too long a token",
    ],
    ['#include "self.h"\nafter', "includes are nested too deeply"],
  ];
  for (const [source, message] of cases) {
    const { text, errors } = preprocess(source, { "self.h": '#include "self.h"\n#include "self.h"' });
    assert.deepEqual([text, errors[0]], ["after", message]);
  }
});

test("a malformed directive is reported", () => {
  assert.deepEqual(preprocess("#endif\n#include\n#define\n#if 1 +\n").errors, [
    "#endif has no #if",
    "malformed #include",
    "malformed #define",
    "the condition cannot be evaluated",
    "#if has no #endif",
  ]);
});
