import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { scratchFolder, SWIFTDEX } from "../../support/scratch.js";

const root = scratchFolder({
  "swiftdex.json": '{ "platform": "iOS", "modules": [{ "name": "App", "sources": ["."], "bridgingHeader": "Box.h" }] }',
  "Box.h": `#import <Foundation/Foundation.h>
// A plain comment.
/*! Holds things. */
@interface Box : NSObject
@property (readonly) NSInteger size; ///< In bytes.
- (void)addString:(nonnull NSString *)string;
- (void)open NS_REFINED_FOR_SWIFT;
- (void)shut NS_SWIFT_UNAVAILABLE("no");
@end
/// The most.
#define LIMIT 3
`,
  "a.swift": 'func f(box: Box) {\n  box.add("")\n}\n',
});

const EXPECTED = [
  "import Foundation",
  "/** Holds things. */",
  "open class Box : NSObject {",
  "    /// In bytes.",
  "    open var size: Int { get }",
  "    open func add(_ string: String)",
  "}",
  "/// The most.",
  "public var LIMIT: Int32 { get }",
];

const run = (args: string[], input?: string) =>
  execFileSync(process.execPath, [SWIFTDEX, ...args], { cwd: root, encoding: "utf8", input });
const linesOf = (text: string) => text.split("\n").filter((line) => line.trim());

test("interface prints a header with its doc comments, and without what Swift should not use", () => {
  assert.deepEqual(linesOf(run(["interface", "Box.h"])), EXPECTED);
});

test("editor.open.interface.header prints a header that is in no project", () => {
  const folder = scratchFolder({ "a.h": "#include <b.h>\nRESULT area(void);", "include/b.h": "#define RESULT double" });
  const request = {
    "key.request": "source.request.editor.open.interface.header",
    "key.name": "a",
    "key.filepath": join(folder, "a.h"),
    "key.compilerargs": ["-I", join(folder, "include")],
  };
  const response = JSON.parse(run(["request"], JSON.stringify(request)));
  assert.deepEqual(linesOf(response["key.sourcetext"]), ["public func area() -> Double"]);
});

test("symbols, outline, cursor, related and completion show a header's declarations as Swift's", () => {
  assert.match(run(["symbols", "LIMIT"]), /^Box\.h:11:9: /m);
  assert.match(run(["outline", "Box.h"]), /instance-method add\(_:\)/);
  assert.match(run(["cursor", "a.swift:1:13"]), /^open class Box : NSObject\n\n {2}Holds things\./);
  assert.match(run(["related", "Box"]), /has-member Box\.size/);
  assert.match(run(["complete", "a.swift:2:8"]), /add\(/);
});
