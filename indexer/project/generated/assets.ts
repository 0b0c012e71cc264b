/** Where an image or a colour stands in its asset catalog. */
import type { ProjectModule } from "../model.js";
import { withoutExtension } from "../paths.js";

export interface Asset {
  kind: "image" | "color" | "namespace";
  name: string;
  catalog: string;
  /** The folders around it that provide a namespace, the outermost first. */
  namespaces: string[];
}

export const ASSET_FILE = /\.xcassets\/.+\/Contents\.json$/;

export function assetAt(path: string, module: ProjectModule): Asset {
  const parts = path.split("/").slice(0, -1);
  const catalog = parts.findLast((part) => part.endsWith(".xcassets")) ?? "";
  const own = parts.pop() ?? "";
  const kind = own.endsWith(".colorset") ? "color" : /\.(image|symbol)set$/.test(own) ? "image" : "namespace";
  const namespaces = parts.filter((_, i) => module.generated?.namespaces?.includes(parts.slice(0, i + 1).join("/")));
  return {
    kind,
    name: kind === "namespace" ? own : withoutExtension(own),
    catalog: withoutExtension(catalog),
    namespaces,
  };
}
