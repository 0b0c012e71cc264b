/** The errors of one file. Each rule reports only what is certain; docs/diagnostics.md says when each is silent. */
import type { Declared, TypeContext } from "../../indexer/semantics/model/entities.js";
import { LimitExceeded } from "../../indexer/semantics/model/types.js";
import type { Node } from "../../indexer/syntax/children.js";
import type { Declaration } from "../../indexer/syntax/tree.js";
import { checkFile } from "../analysis/checked-file.js";
import type { SourceContext } from "../analysis/files.js";
import { membersOf } from "../analysis/front-end.js";
import { ActiveCode } from "./active-code.js";
import { missingRequirements } from "./conformances.js";
import type { Diagnostic } from "./diagnostic.js";
import { EvidentTypes } from "./evident-types.js";
import { type Finding, toDiagnostics } from "./findings.js";
import { wrongLabels } from "./labels.js";
import { unknownMember, unknownName, unknownType } from "./names.js";
import type { Subject } from "./subject.js";
import { missingCases } from "./switches.js";
import { syntaxDiagnostics } from "./syntax.js";
import { unavailableType, unavailableValue } from "./unavailable.js";
import { Unseen } from "./unseen.js";

/** A file with syntax errors gets only those, since the rest of its tree is a guess. */
export function diagnose(context: SourceContext, unseen?: Unseen): Diagnostic[] {
  const source = context.file.source!;
  const syntax = syntaxDiagnostics(source);
  if (syntax.length > 0) return syntax;
  const checked = checkFile(context.file);
  const code = new ActiveCode(checked);
  unseen ??= new Unseen(context);
  const subject: Subject = { checked, code, unseen, types: new EvidentTypes(checked, code, unseen) };
  return toDiagnostics(
    source,
    code.nodes.flatMap((node) => withinLimits(() => findingsAt(subject, node)) ?? []),
  );
}

function findingsAt(subject: Subject, node: Node): Finding | Finding[] | undefined {
  switch (node.kind) {
    case "name":
      return unknownName(subject, node) ?? unavailableValue(subject, node);
    case "member":
      return unknownMember(subject, node) ?? unavailableValue(subject, node);
    case "namedType":
      return unknownType(subject, node) ?? unavailableType(subject, node);
    case "call":
      return wrongLabels(subject, node);
    case "switch":
      return missingCases(subject, node);
    case "missing":
    case "missingType":
    case "placeholderType":
      return subject.checked.text.startsWith("<#", node.pos) && node.end > node.pos
        ? { at: node, code: "placeholder", message: "editor placeholder in source file" }
        : undefined;
    default: {
      const context = "members" in node ? contextOf(subject, node) : undefined;
      return context && missingRequirements(subject, context);
    }
  }
}

function contextOf(subject: Subject, node: Declaration): TypeContext | undefined {
  const { checked, code } = subject;
  const parent = [...code.ancestorsOf(node)].find(({ kind }) => kind !== "ifConfig");
  const outer = parent && "members" in parent ? contextOf(subject, parent) : undefined;
  const table = outer ? membersOf(outer) : parent ? checked.tree : checked.file;
  const entity: Declared | undefined = table.declared.get(node)?.at(0);
  return entity?.kind === "nominal" || entity?.kind === "extension" ? entity : undefined;
}

/** What is too large to work out is not certain. */
function withinLimits<Result>(rule: () => Result): Result | undefined {
  try {
    return rule();
  } catch (error) {
    if (error instanceof LimitExceeded || error instanceof RangeError) return undefined;
    throw error;
  }
}
