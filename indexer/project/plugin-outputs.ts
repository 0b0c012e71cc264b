/** The Swift files that build-tool plugins wrote for a target, where a build has left them. */
import type { Disk, Entry } from "./disk.js";
import { joinPath } from "./paths.js";
import { type Checkouts, SCRATCH_FOLDERS } from "./remote/checkouts.js";
import { swiftFilesAt } from "./walk.js";

/** Below a folder of derived data, since Xcode 16 and before it. */
const XCODE_OUTPUTS = ["Build/Intermediates.noindex/BuildToolPluginIntermediates", "SourcePackages/plugins"];

/** `builds` are the folders in which the package may have been built. Gives each plugin's outputs, from one build. */
export function pluginOutputs(
  disk: Disk,
  builds: readonly Checkouts[],
  identity: string,
  target: { name: string; plugins: string[] },
): Entry[][] {
  return target.plugins.map((plugin) => {
    const folders = builds.flatMap(({ home, derivedData }) => [
      ...SCRATCH_FOLDERS.map((folder) => joinPath(home, `${folder}/plugins/outputs/${identity}`)),
      ...derivedData.flatMap((folder) => XCODE_OUTPUTS.map((outputs) => `${folder}/${outputs}/${identity}.output`)),
    ]);
    // Since Swift 6, what is built for the product is apart from what is built for the plugins themselves.
    const candidates = folders.flatMap((folder) =>
      ["destination/", ""].map((part) => `${folder}/${target.name}/${part}${plugin}`),
    );
    for (const candidate of candidates) {
      const files = swiftFilesAt(disk, candidate);
      if (files.length > 0) return files;
    }
    return [];
  });
}
