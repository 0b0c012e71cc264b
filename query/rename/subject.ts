/** From a target to the one declaration that is to be renamed. */
import type { ProjectModule } from "../../indexer/project/model.js";
import { type Callable, type Declared, isOperatorName } from "../../indexer/semantics/model/entities.js";
import { qualifiedName } from "../../store/names.js";
import type { Extent } from "../../store/record.js";
import { parametersOfArguments } from "../analysis/callees.js";
import { pathOfSource } from "../analysis/files.js";
import { allGenericParams, describe } from "../analysis/front-end.js";
import { extentOf } from "../analysis/lines.js";
import { type Mention, mentionAtPlace } from "../analysis/mentions.js";
import { nodesAround } from "../analysis/nodes.js";
import { declarationAt } from "../analysis/usr-search.js";
import type { IndexAccess } from "../lookups/context.js";
import type { Place } from "../lookups/rows.js";
import { type Target, type TargetOptions, AmbiguousTargetError, parsePlace, prefer } from "../lookups/target.js";
import { definitionsOf } from "../navigation/definitions.js";
import { bareName } from "./names.js";
import { RenameRefusedError } from "./plan.js";

export interface Subject {
  entity: Declared;
  /** Set where the target is one of its argument labels. */
  labelIndex: number | undefined;
  /** For a place, the name there. */
  extent: Extent | undefined;
}

export async function subjectOf(index: IndexAccess, target: Target, options: TargetOptions): Promise<Subject> {
  const place = typeof target === "string" ? parsePlace(target) : target;
  const subject = asLabelOfCase(
    place ? await subjectAt(index, place, options) : await subjectNamed(index, target as string),
  );
  const { entity } = subject;
  const { texts } = await index.session.compilation();
  const owner = whyNotOwn(entity, texts.project.modules);
  if (owner) throw new RenameRefusedError(`${titleOf(entity)} ${owner}`);
  if (entity.implicit) throw new RenameRefusedError(`${titleOf(entity)} is made by the compiler, and is not written`);
  if (isOperatorName(entity.name))
    throw new RenameRefusedError(
      `${entity.name} is an operator, whose spelling and precedence all its overloads share`,
    );
  if (entity.name === "deinit" || entity.name === "_" || entity.kind === "extension")
    throw new RenameRefusedError(`${titleOf(entity)} has no name of its own`);
  return subject;
}

/** An associated value has a label, and no name of its own. */
function asLabelOfCase(subject: Subject): Subject {
  const { entity } = subject;
  const { parent } = entity;
  if (entity.kind !== "variable" || parent.kind !== "callable" || parent.form !== "case") return subject;
  return { ...subject, entity: parent, labelIndex: parent.parameters.indexOf(entity.parameter!) };
}

export function titleOf(entity: Declared): string {
  return qualifiedName(describe(entity));
}

/** Undefined for a declaration in the project's own Swift. */
export function whyNotOwn({ origin, module, file }: Declared, modules: readonly ProjectModule[]): string | undefined {
  if (origin === "missing") return "is from a missing module";
  if (!module.input) return `is declared by the SDK, in ${module.name}`;
  const own = modules.find(({ id }) => id === module.input?.id);
  if (own?.role === "dependency") return `is declared by the dependency ${module.name}`;
  return origin === "swift" && file.path.endsWith(".swift") && file.path !== own?.generated?.manifest
    ? undefined
    : `is declared by ${file.path}, and not in Swift`;
}

async function subjectAt(index: IndexAccess, place: Place, options: TargetOptions): Promise<Subject> {
  const path = await pathOfSource(index, place.path);
  if (path === undefined) throw new Error(`${place.path} is not a source file of ${index.root}`);
  const mention = await mentionAtPlace(index, { ...place, path }, options);
  if (!mention) throw new RenameRefusedError("no name is there, or it could not be resolved");
  const { checked, pos, end, isLabel } = mention;
  if (mention.entity.kind === "module") throw new RenameRefusedError("a module is named by its project, not in Swift");
  let entity = declarationBehind(mention.entity);
  const written = checked.text.slice(pos, end).replaceAll("`", "");
  let labelIndex = isLabel && entity.kind === "callable" ? labelIndexOf(entity, mention, written) : undefined;
  if (labelIndex !== undefined && entity.kind === "callable" && entity.memberwise)
    [entity, labelIndex] = [entity.memberwise[labelIndex], undefined];
  const hasSigil = labelIndex === undefined && /^[$_]/.test(written) && written.slice(1) === bareName(entity);
  return { entity, labelIndex, extent: extentOf(checked.source, { pos: pos + Number(hasSigil), end }) };
}

function labelIndexOf(
  callable: Callable,
  { checked, pos, isDefinition }: Mention,
  written: string,
): number | undefined {
  const call = nodesAround(checked.source, pos).at(0);
  const matched =
    !isDefinition && call && "callee" in call && parametersOfArguments(callable, call.args, call.trailingCount);
  if (matched) return matched[call.args.findIndex(({ labelPos }) => labelPos === pos)];
  const index = callable.parameters.findIndex(({ label, labelPos }) =>
    isDefinition ? labelPos === pos : label === written,
  );
  return index < 0 ? undefined : index;
}

/** What is written for `$x`, for the `x` of `if let x`, for an inherited initializer, and for an extension's generic parameter. */
export function declarationBehind(entity: Declared): Declared {
  if (entity.kind === "variable" && entity.standsFor) return declarationBehind(entity.standsFor);
  if (entity.kind === "callable" && entity.inheritedFrom) return declarationBehind(entity.inheritedFrom);
  if (entity.kind === "genericParam" && entity.parent.kind === "extension")
    return allGenericParams(entity.parent).find(({ type }) => type === entity.type) ?? entity;
  return entity;
}

async function subjectNamed(index: IndexAccess, target: string): Promise<Subject> {
  const { symbols, rows } = await definitionsOf(index, target);
  if (symbols.length === 0) throw new RenameRefusedError(`the index has no symbol ${target}`);
  if (rows.length === 0) throw new RenameRefusedError(`${qualifiedName(symbols[0])} is not declared in the project`);
  const firsts = symbols.map(({ usr }) => rows.find((row) => row.usr === usr)).filter((row) => row !== undefined);
  const active = prefer(firsts, ({ inactive }) => !inactive);
  if (
    active.some((row) => row.line !== active[0].line || row.column !== active[0].column || row.name !== active[0].name)
  )
    throw new AmbiguousTargetError(target, symbols);
  const entity = await declarationAt(index, active[0]);
  if (!entity) throw new RenameRefusedError(`${qualifiedName(symbols[0])} is not declared in Swift`);
  return { entity: declarationBehind(entity), labelIndex: undefined, extent: undefined };
}
