import assert from "node:assert/strict";
import { after, test } from "node:test";
import { SwiftIndex } from "../../../index.js";
import { scratchFolder } from "../../support/scratch.js";
import { omissionsIn } from "../schedule/omissions.js";

const FILES: Record<string, string> = {
  "swiftdex.json":
    '{ "platform": "iOS", "modules": [{ "name": "App", "sources": ["."], "bridgingHeader": "Screen.h" }] }',
  "Ledger.swift": `import UIKit
@objc(KTLedger) class Ledger: NSObject {
  @objc static let shared = Ledger()
  @objc var total = 0
  @objc func add(amount: Int) {}
  @objc(wipe) func clear() {}
}
class Other: NSObject { @objc func add(amount: Int) {} }
class Form: UIViewController {
  @IBOutlet var label: UILabel!
  @IBAction func save(_ sender: Any) {}
  @IBAction func unwind(_ segue: UIStoryboardSegue) {}
}
func show(_ screen: Screen) { screen.reload(animated: true) }`,
  "Screen.h": `#import <UIKit/UIKit.h>
@class KTLedger;
@interface Screen : UIViewController
@property KTLedger *ledger; // header
- (void)reloadAnimated:(BOOL)animated; // declared
@end`,
  "Screen.m": `#import "Screen.h"
@interface Screen () {
  KTLedger *_spare; // variable
}
@property KTLedger *backup; // extension
@end
@implementation Screen
- (void)reloadAnimated:(BOOL)animated { // defined
  [self.ledger addWithAmount:animated ? 1 : 2]; // property
  [[KTLedger shared] addWithAmount:1]; // class
  [_spare addWithAmount:1]; // instance variable
  [_backup addWithAmount:1]; // synthesized
  [self tidy:nil with:nil]; // private
}
- (void)tidy:(KTLedger *)ledger with:(id)thing { // parameter
  ledger.total = 1; // write
  if (ledger.total) [(KTLedger *)thing addWithAmount:1]; // cast
  [thing addWithAmount:1]; // unknown
  [thing performSelector:@selector(wipe)]; // selector
  Other *other = [Other new];
  [other addWithAmount:1]; // other
  __weak typeof(self) weakSelf = self;
  run(^{ [weakSelf.backup wipe]; }); // block
#if 0
  [ledger wipe]; // inactive
#endif
  // [ledger wipe];
  NSLog(@"[ledger wipe]");
}
- (void)viewDidLoad { [super viewDidLoad]; } // override
@end`,
  "Main.storyboard": `<document>
<viewController id="form" customClass="Form" customModule="App"> // form
<connections><outlet property="label" destination="x"/></connections> // outlet
<button><connections><action selector="save:" destination="form"/> // action
<segue kind="unwind" unwindAction="unwind:"/></connections></button> // unwind
</viewController>
</document>`,
  "Broken.xib": '<document><view customClass="Form"> // broken\n<a></b>',
};

const index = new SwiftIndex({ root: scratchFolder(FILES) });
after(() => index.close());

/** Each row as the comment on its line, with `?` after a possible one. */
function labels(rows: { path?: string; line?: number; usr?: string }[]): string[] {
  return rows.flatMap(({ path = "", line = 0, usr }) => {
    const label = /\/\/ (.*)$/.exec(FILES[path].split("\n")[line - 1])?.[1];
    return label === undefined ? [] : label + (usr ? "" : "?");
  });
}

const references = async (name: string) => labels((await index.references(name)).rows);

test("a message is certain where its receiver's class is written or declared, and else possible", async () => {
  const certain = ["property", "class", "instance variable", "synthesized", "cast"];
  assert.deepEqual(await references("Ledger.add"), [...certain, "unknown?"]);
  assert.deepEqual(await references("Other.add"), ["other", "unknown?"]);
});

test("a selector leads to the Swift name, and comments and strings are no uses", async () => {
  assert.deepEqual(await references("Ledger.clear"), ["block", "inactive", "selector?"]);
});

test("dot syntax reads and writes a property", async () => {
  const { rows } = await index.references("Ledger.total");
  assert.deepEqual(labels(rows.filter(({ roles }) => roles.includes("write"))), ["write"]);
  assert.deepEqual(labels(rows.filter(({ roles }) => roles.includes("read"))), ["cast"]);
});

test("a class's Objective-C name is a reference, in a header too", async () => {
  assert.deepEqual(await references("Ledger"), ["header", "variable", "extension", "class", "parameter", "cast"]);
});

test("a method is defined in its header and its implementation, and a class in its header", async () => {
  assert.deepEqual(labels((await index.definitions("Screen.reload")).rows), ["declared", "defined"]);
  assert.deepEqual(
    (await index.definitions("Screen")).rows.map(({ path }) => path),
    ["Screen.h"],
  );
});

test("a method that only an implementation has is a caller, and can be called and override", async () => {
  assert.deepEqual(labels((await index.callers("Screen.tidy")).rows), ["private"]);
  assert.ok(labels((await index.callees("Screen.tidy")).rows).includes("cast"));
  const { rows } = await index.related("Screen.viewDidLoad", { relations: ["overrides"] });
  assert.deepEqual(
    rows.map(({ usr }) => usr),
    ["c:objc(cs)UIViewController(im)viewDidLoad"],
  );
});

test("a storyboard uses classes, outlets and actions", async () => {
  assert.deepEqual(await references("Form"), ["broken", "form"]);
  assert.deepEqual(await references("Form.label"), ["outlet"]);
  assert.deepEqual(await references("Form.save"), ["action"]);
  assert.deepEqual(await references("Form.unwind"), ["unwind?"]);
});

test("malformed XML is a problem of its file alone", async () => {
  await index.update();
  assert.deepEqual(
    (await index.problems()).map(({ path, message }) => `${path}: ${message}`),
    ["Broken.xib: malformed XML: Unexpected close tag"],
  );
});

test("a lookup on demand would index each file that adds to its answer", async () => {
  await index.update();
  assert.deepEqual((await omissionsIn(index)).omissions, []);
});
