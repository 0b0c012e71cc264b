import type { MacroModel } from "../model.js";
import { CASE_PATHABLE } from "./case-pathable.js";
import { DEPENDENCY_CLIENT, DEPENDENCY_ENDPOINT } from "./dependency-client.js";
import { ENTRY } from "./entry.js";
import { OBSERVABLE_STATE } from "./observable-state.js";
import { OBSERVABLE, PERCEPTIBLE } from "./observable.js";
import { MODEL_ACTOR, PERSISTENT_MODEL } from "./persistent-model.js";
import { PRESENTS } from "./presents.js";
import { QUERY } from "./query.js";
import { REDUCER } from "./reducer.js";
import { TASK_LOCAL } from "./task-local.js";

/** By the macro's name. */
export const MODELS: ReadonlyMap<string, MacroModel> = new Map(
  [
    ...[OBSERVABLE, PERCEPTIBLE, TASK_LOCAL, PERSISTENT_MODEL, MODEL_ACTOR, QUERY, ENTRY],
    ...[REDUCER, OBSERVABLE_STATE, CASE_PATHABLE, PRESENTS, DEPENDENCY_CLIENT, DEPENDENCY_ENDPOINT],
  ].map((model) => [model.name, model]),
);
