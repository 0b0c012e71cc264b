/**
 * The search tries each overload together with all that follows it, so a chain of calls would cost the product of their
 * overloads. But a member is chosen by its base, and seldom the other way round. So from the third call on, a base is
 * solved before the next link is looked at. If the expression then fails, it is solved again as a whole.
 */
import type { Expression } from "../../../syntax/tree.js";
import { type Type, Has } from "../../model/types.js";
import { solve } from "../search/search.js";
import { type Generator, postfixBase } from "./expressions.js";

const CALLS_SOLVED_TOGETHER = 2;

function endsSeveralCalls(node: Expression): boolean {
  let calls = 0;
  for (let link: Expression | undefined = node; link; link = postfixBase(link))
    if (link.kind === "call" && ++calls === CALLS_SOLVED_TOGETHER) return true;
  return false;
}

/** The type of the base of a member. */
export function generateBase(generator: Generator, node: Expression): Type {
  const { system } = generator;
  const firstPending = system.pending.length;
  const firstVariable = system.variableCount;
  const type = generator.defaulted(generator.link(node));
  if (
    !system.options.splitsChains ||
    system.pending.length === firstPending ||
    !endsSeveralCalls(node) ||
    !generator.succeeded()
  )
    return type;
  const all = system.pending;
  const own = all.slice(firstPending);
  const isSelfContained = own.every(({ variables }) => variables.every(({ id }) => id >= firstVariable));
  if (!isSelfContained) return type;
  const checkpoint = system.checkpoint();
  system.grantBudget();
  system.pending = own;
  const isSolved = solve(system);
  // A generic argument that the base leaves open, as `Empty()` does, is for a later link to decide.
  const isOpen = isSolved && system.resolve(type).has & (Has.Variable | Has.Unknown) && system.hasHoleSince(checkpoint);
  if (isOpen) system.rollBack(checkpoint);
  else system.tookShortcut = true;
  system.pending = isOpen ? all : all.slice(0, firstPending);
  generator.require(isSolved);
  return type;
}
