import assert from "node:assert/strict";
import { test } from "node:test";
import { docCommentBefore } from "../../../indexer/syntax/comments.js";

function docOf(before: string): string | undefined {
  return docCommentBefore(`${before}func f() {}`, before.length);
}

test("finds the doc comments before a declaration", () => {
  assert.equal(docOf("let a = 1\n  /// One.\r\n  /// Two.\n  "), "/// One.\n/// Two.");
  assert.equal(docOf("/// Far.\n\n/// Near.\n"), "/// Near.");
  assert.equal(docOf("let a = 1 /// One.\n"), "/// One.");
  assert.equal(docOf("/** One /* nested */\n two. */ "), "/** One /* nested */\n two. */");
  assert.equal(docOf("/// One.\n// swiftlint:disable:next all\n\n"), "/// One.");
});

test("ignores other comments, and those of earlier code", () => {
  for (const before of ["", "// One.\n", "/**/ ", "/// One.\nlet a = 1\n", 'let a = "/// One."\n']) {
    assert.equal(docOf(before), undefined, before);
  }
});
