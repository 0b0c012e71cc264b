/** `source.request.diagnostics` */
import { resolve } from "node:path";
import { diagnose } from "../diagnostics/diagnose.js";
import { diagnosticDictionaries } from "./diagnostic-keys.js";
import type { Dictionary } from "./request.js";
import type { SourceKit } from "./service.js";

export async function fileDiagnostics(request: Dictionary, service: SourceKit): Promise<Dictionary> {
  const context = await (await service.sources()).file(request);
  const filepath = resolve(context.root, context.path);
  return { "key.diagnostics": diagnosticDictionaries(diagnose(context), context.text, filepath) };
}
