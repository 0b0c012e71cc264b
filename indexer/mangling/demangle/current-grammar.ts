import { fail, isDigit } from "./cursor.js";
import { ENTITY_OPERATORS } from "./entities.js";
import { GENERIC_OPERATORS } from "./generics.js";
import { LOWERED_FUNCTION_OPERATORS } from "./lowered-functions.js";
import { Machine, type Operator } from "./machine.js";
import { NAME_OPERATORS, readIdentifier } from "./names.js";
import { type Node, symbol, variant } from "./nodes.js";
import { SPECIALIZATION_OPERATORS } from "./specializations.js";
import { SYMBOL_OPERATORS } from "./symbols.js";
import { TYPE_OPERATORS } from "./types.js";

const OPERATORS = new Map(
  [
    NAME_OPERATORS,
    TYPE_OPERATORS,
    GENERIC_OPERATORS,
    ENTITY_OPERATORS,
    LOWERED_FUNCTION_OPERATORS,
    SYMBOL_OPERATORS,
    SPECIALIZATION_OPERATORS,
  ].flatMap((operators) => Object.entries(operators)),
);

const LONGEST_CODE = 3;

/** Reads what follows the prefix of a name in the grammar of Swift 4.0 and later. */
export function parseCurrentGrammar(text: string, hasLabelLists = true): Node {
  const machine = new Machine(text, hasLabelLists);
  while (!machine.atEnd && machine.peek() !== ".") machine.stack.push(readOperator(machine, text)(machine));
  if (machine.stack.length === 0 || machine.stack.some((node) => node.kind === "marker")) fail();
  const suffix = machine.atEnd ? "" : ` with unmangled suffix ${JSON.stringify(machine.takeRest())}`;
  return symbol(...machine.stack, variant([suffix]));
}

function readOperator(machine: Machine, text: string): Operator {
  if (isDigit(machine.peek())) return readIdentifier;
  for (let length = LONGEST_CODE; length > 0; length--) {
    const code = text.slice(machine.position, machine.position + length);
    const operator = OPERATORS.get(code);
    if (operator && machine.accept(code)) return operator;
  }
  return fail();
}
