import assert from "node:assert/strict";
import { test } from "node:test";
import { SourceKit } from "../../../query/sourcekit/service.js";
import { SwiftIndex } from "../../../query/swift-index.js";
import { scratchFolder } from "../../support/scratch.js";
import {
  completionRequest,
  expansionRequests,
  linesOf,
  recordedCases,
  recordedExpansions,
  type Dictionary,
} from "./cases.js";

const index = new SwiftIndex({ root: scratchFolder() });
const service = new SourceKit(() => index);

const resultsOf = (answer: Dictionary) => answer["key.results"] as Dictionary[];
const namesOf = (answer: Dictionary) => resultsOf(answer).map((item) => item["key.name"]);

for (const { code, lines } of recordedCases()) {
  test(`as sourcekitd: ${code}`, async () => {
    const answer = await service.send(completionRequest(code));
    // sourcekitd 6.0.3 does not mark an async call in a synchronous context.
    for (const item of resultsOf(answer))
      if (item["key.not_recommended_reason"] === "async-in-sync-context") delete item["key.not_recommended"];
    assert.deepEqual(linesOf(answer), lines);
  });
}

for (const { text, answer } of recordedExpansions()) {
  test(`expands as sourcekitd: ${text}`, async () => {
    const [open, expand] = expansionRequests(text);
    await service.send(open);
    assert.deepEqual(await service.send(expand), answer);
  });
}

test("an option turns off the call without its default arguments", async () => {
  const answer = await service.send(
    completionRequest("func f(b: Board) { b.draw(‸) }", "codecomplete", { addcallwithnodefaultargs: 0 }),
  );
  assert.deepEqual(namesOf(answer), ["scale:label:"]);
});

test("a session filters and pages the items that it was opened with, until it is closed", async () => {
  const send = (kind: string, options?: Dictionary) =>
    service.send(completionRequest("func f(b: Board) { b.‸ }", `codecomplete.${kind}`, options));
  const first = await send("open", { requestlimit: 3 });
  assert.deepEqual(
    [namesOf(first), first["key.nextrequeststart"]],
    [["count()", "draw(label:)", "draw(scale:label:)"], 3],
  );
  assert.match(`${(await send("open")).error}`, /already exists/);
  const last = await send("update", { filtertext: "dr", requeststart: 1, requestlimit: 3 });
  assert.deepEqual([namesOf(last), last["key.nextrequeststart"]], [["draw(scale:label:)"], 0]);
  assert.deepEqual(namesOf(await send("update", { filtertext: "arrange" })), ["sort(callback:)"]);
  assert.match(`${(await send("update", { requestlimit: -1 })).error}`, /requestlimit' cannot be negative/);
  assert.deepEqual(await send("close"), {});
  assert.match(`${(await send("update")).error}`, /no code completion session/);
});

test("a buffer can be edited and closed, and a range that is no placeholder expands to nothing", async () => {
  const send = (kind: string, more: Dictionary) =>
    service.send({ "key.request": `source.request.editor.${kind}`, "key.name": "b", ...more });
  const range = (offset: number, length: number) => ({ "key.offset": offset, "key.length": length });
  await send("open", { "key.sourcetext": "f(1)" });
  assert.deepEqual(await send("expand_placeholder", range(2, 1)), {});
  await send("replacetext", { ...range(2, 1), "key.sourcetext": "<#T##Int#>" });
  assert.deepEqual(await send("expand_placeholder", range(2, 10)), { ...range(2, 10), "key.sourcetext": "Int" });
  assert.match(`${(await send("expand_placeholder", range(2, 99))).error}`, /past the end/);
  await send("close", {});
  assert.match(`${(await send("expand_placeholder", range(2, 10))).error}`, /no buffer named 'b'/);
});
