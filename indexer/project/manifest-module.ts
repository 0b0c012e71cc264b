import { isPackageManifest, isPackageText } from "./markers.js";
import type { Project, ProjectModule } from "./model.js";
import { lastComponent } from "./paths.js";

/**
 * The module that a package's manifest forms while it is open in an editor: a script that imports PackageDescription.
 * Undefined for any other file. The stored index has no such modules.
 */
export function manifestModule(path: string, text: string, project: Project): ProjectModule | undefined {
  if (!isPackageManifest(lastComponent(path)) || !isPackageText(text)) return undefined;
  const toolsVersion = Number(/swift-tools-version\s*:\s*(\d+)/i.exec(text)?.[1] ?? 5);
  const compiler = project.modules.at(0)?.conditions.compiler;
  return {
    id: `main#${path}`,
    name: "main",
    origin: `manifest ${path}`,
    role: "source",
    files: [path],
    dependencies: [],
    conditions: { platform: "Linux", defines: [], languageMode: toolsVersion >= 6 ? 6 : 5, features: [], compiler },
  };
}
