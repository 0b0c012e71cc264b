import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { openSdk } from "../../../indexer/sdk/load.js";
import { compileOutlines, readOutlineFolder } from "../../../indexer/sdk/outlines/compile.js";

const compile = (text) => compileOutlines(new Map([["Kit", new Map([["clang/Kit.swift", text]])]]), openSdk());
const usrsOf = (declarations) => declarations.flatMap((each) => [each.usr ?? [], usrsOf(each.members ?? [])].flat());

test("the outlines have no errors", () => {
  const texts = readOutlineFolder(fileURLToPath(new URL("../../../outlines", import.meta.url)));
  assert.ok(texts.has("UIKit"));
  assert.deepEqual(compileOutlines(texts, openSdk()).errors, []);
});

test("a syntax error is reported with its place", () => {
  assert.match(compile("class Button {\n  func (\n}").errors[0], /^Kit\/clang\/Kit.swift:2/);
});

// The forms are those of Clang's USRs, as Xcode records them for UIKit.
test("an Objective-C declaration gets the USR that its names imply, unless it states another", () => {
  const { catalogs } = compile(`class UIButton {
  func addSubview(_ view: UIButton)
  @objc(setTitle:forState:) func setTitle(_ title: String?, for state: Int)
  var isEnabled: Bool
  @objc(sharedApplication) class var shared: UIButton { get }
  @_cEnum(UIButtonType) enum ButtonType: Int { case custom }
}`);
  const usrs = usrsOf(catalogs[0].declarations);
  const expected = [
    "c:objc(cs)UIButton",
    "c:objc(cs)UIButton(im)addSubview:",
    "c:objc(cs)UIButton(im)setTitle:forState:",
    "c:objc(cs)UIButton(py)enabled",
    "c:objc(cs)UIButton(cpy)sharedApplication",
    "c:@E@UIButtonType",
    "c:@E@UIButtonType@UIButtonTypeCustom",
  ];
  assert.deepEqual(
    expected.filter((usr) => !usrs.includes(usr)),
    [],
  );
});
