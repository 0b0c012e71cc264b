/** Array, dictionary and tuple literals. */
import type { Expression } from "../../../syntax/tree.js";
import { type Type, type TypeVariable, ANY, UNKNOWN, tupleType } from "../../model/types.js";
import { addContextual } from "./contextual.js";
import type { Generator } from "./expressions.js";
import { sampleElements } from "./long-expressions.js";

export function generateCollection(generator: Generator, node: Expression): Type {
  const { system } = generator;
  const elementOf = (values: readonly Expression[], fallback: Type): TypeVariable => {
    const variable = system.fresh();
    const { sample, rest } = sampleElements(values);
    for (const value of sample) generator.convert(value, variable);
    if (rest.length) system.decisions.push({ kind: "parts", nodes: rest, type: variable, frame: generator.frame });
    system.suspend({ kind: "fallback", variable, type: fallback });
    return variable;
  };
  if (node.kind === "array")
    return addContextual(system, {
      form: "array",
      node,
      element: elementOf(node.elements, ANY),
      variable: system.fresh(),
    });
  if (node.kind === "dictionary") {
    const key = elementOf(
      node.entries.map((entry) => entry.key),
      system.program.standardType("AnyHashable"),
    );
    const value = elementOf(
      node.entries.map((entry) => entry.value),
      ANY,
    );
    return addContextual(system, { form: "dictionary", node, key, value, variable: system.fresh() });
  }
  if (node.kind !== "tuple") return UNKNOWN;
  return tupleType(
    node.elements.map(({ value }) => generator.expression(value)),
    node.elements.map(({ label }) => label),
  );
}
