import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { factsOf, fileOf, MODULES, portable, recordedAnswers, requestFor, REQUESTS } from "./fixtures.js";
import { serviceWithoutProject } from "./support.js";

/**
 * Where swiftdex is known to differ, by reason. A difference reads `MODULE REQUEST BEFORE‸AFTER missing|extra FACT`,
 * with `‸` after the byte that was asked about.
 */
const KNOWN: Record<string, RegExp> = {
  "sourcekitd finds nothing on a class's `Self`": /^Defaults cursorinfo .*-> Self‸.* extra /,
  "sourcekitd loses its place after a multi-line default value": /^Printing \w+ (.*"""\) -> .*‸|.*amount‸.* extra )/,
  "sourcekitd takes a subscript's label for that of the call around it": /^Members cursorinfo .*engine\[key‸/,
  "sourcekitd leaves the backticks out of a name's length": /^Members .* annotations: \S+ `Protoco/,
  "sourcekitd gives a multi-line message as it is written": /^Comments docinfo .*tear\S+ > attributes: /,
  "sourcekitd finds nothing in an inactive branch": /^Comments cursorinfo .*‸.*\{ 1 \} extra /,
  "sourcekitd prints a `some` parameter with a space before and no keyword": /^Comments .*copy.*(typename|_decl): /,
  "sourcekitd drops extensions that need a conditional conformance and more": /^Defaults docinfo of the module extra /,
  "sourcekitd gives no generic parameters for some synthesized extensions": /^Gains .* extra Box > generic_params/,
  "sourcekitd gives default implementations only for a module": /text extra .* default_implementation_of/,
  "sourcekitd relates no constrained default to its requirement": /^Defaults indexsource extra .*weight.* > related/,
  "sourcekitd gives a subscript's parameter to its getter": /^Printing \w+ .*position‸/,
  "the USR of `self` has no dynamic `Self` in its type": /^\w+ cursorinfo .*(-> Self|String\)) \{ self‸/,
  "a `case` pattern's variable is numbered once": /^Members cursorinfo .*(let|=) from‸.* usr: /,
  "a derived member is shown as its requirement": /^Members (.*signal\.rawValue‸|docinfo .* annotations: .*rawValue)/,
  "a derived conformance counts as stated": /^Members cursorinfo .*signal !=‸.* usr: /,
  "no catalog has the SDK's internal declarations": /^Members cursorinfo .*\(Array‸.* (overrides|related_decls): /,
  "inherited initializers and operators of types are not related": /(Turbine(\(speed)?|func -)‸.* related_decls: /,
  "the SDK's requirements come in another order": /^Printing cursorinfo .*entries\[‸.* overrides: /,
  "the container of an initializer has no alias": /^Comments cursorinfo .*Handbook‸\(.* containertypeusr: /,
  "`Self` is not annotated in a text": /text missing annotations: \S+ Self /,
  "accessors and generic parameters have no bounds":
    /text missing \S+ > \S+([gs]Z?|mfp) > (generic_|inherits|conforms)/,
};

const service = serviceWithoutProject();

for (const module of MODULES) {
  const source = readFileSync(fileOf(module));
  const around = (offset: number): string =>
    ` ${source
      .toString("utf8", 0, offset + 1)
      .split("\n")
      .at(-1)}‸${source.toString("utf8", offset + 1).split("\n")[0]}`;

  for (const name of Object.keys(REQUESTS)) {
    test(`${name} on ${module} is sourcekitd's`, async () => {
      const recorded = recordedAnswers(module).filter(({ request }) => request === name);
      assert.ok(recorded.length > 0);
      const differences: string[] = [];
      for (const { request, offsets, answer } of recorded) {
        for (const offset of offsets ?? [undefined]) {
          const sent = requestFor(module, request, offset);
          const [expected, actual] = [answer, portable(await service.send(sent), sent)].map((each) => factsOf(each));
          const place = `${module} ${request}${offset === undefined ? "" : around(offset)}`;
          for (const fact of expected) if (!actual.includes(fact)) differences.push(`${place} missing ${fact}`);
          for (const fact of actual) if (!expected.includes(fact)) differences.push(`${place} extra ${fact}`);
        }
      }
      const unknown = differences.filter((each) => !Object.values(KNOWN).some((pattern) => pattern.test(each)));
      assert.deepEqual(unknown, []);
    });
  }
}
