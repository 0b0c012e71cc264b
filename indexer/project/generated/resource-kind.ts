import type { ProjectModule } from "../model.js";

const RESOURCE = /\.xcassets\/.+\/Contents\.json$|\.xcdatamodel\/contents$|\.(xc)?strings$/;

/** Whether one of a module's files is no source, but what a build generates Swift from. */
export function isResource(path: string, { generated }: Pick<ProjectModule, "generated">): boolean {
  return generated !== undefined && (path === generated.manifest || RESOURCE.test(path));
}
