// esbuild splits only ES modules, but Node starts CommonJS sooner and can cache its compiled code.
// So the split chunks are converted to CommonJS, and `chunk-loader.cjs` runs them.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { basename, join, relative, sep } from "node:path";
import * as esbuild from "esbuild";
import { compileOutlines } from "./compile-outlines.js";
import { packageRoot } from "./prerequisites.js";

const dist = join(packageRoot, "dist");
const chunks = join(dist, "chunks");
const ENTRIES = {
  cli: "cli/main.ts",
  thread: "cli/thread-main.ts",
  library: "index.ts",
  worker: "indexer/schedule/workers/worker.ts",
};
/** What a quick lookup loads. */
const STARTUP = [ENTRIES.cli, ...["def", "refs", "callers", "index"].map((name) => `cli/commands/${name}.ts`)];
/** A process that started from an earlier build may still load that build's chunks. */
const OLD_CHUNK_LIFETIME_MS = 30 * 60 * 1000;

/** Several builds may run at once: chunks are named by their content, and entry points are replaced last. */
export async function bundle({ keepOldChunks = true } = {}) {
  const buildId = hashOf(["package.json", "indexer", "outlines", "proto", "store"]);
  const suffix = `${hashOf(["scripts/bundle.js"]).slice(0, 4)}[hash]`;
  const { outputFiles, metafile } = await esbuild
    .build({
      absWorkingDir: packageRoot,
      entryPoints: ENTRIES,
      outdir: chunks,
      entryNames: `[name]-${suffix}`,
      chunkNames: `[name]-${suffix}`,
      outExtension: { ".js": ".cjs" },
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      target: "node20",
      define: { SWIFTDEX_BUILD_ID: JSON.stringify(buildId) },
      plugins: [sourceLocations, levelBinding],
      metafile: true,
      write: false,
      logLevel: "error",
    })
    .catch(() => process.exit(2));

  await compileOutlines();
  fs.mkdirSync(chunks, { recursive: true });
  const codes = new Map(
    await Promise.all(outputFiles.map(async (file) => [basename(file.path), await toCommonJs(file)])),
  );
  const outputOf = (entry) => Object.entries(metafile.outputs).find(([, output]) => output.entryPoint === entry);
  const startup = packOf(
    STARTUP.map((entry) => outputOf(entry)[0]),
    metafile.outputs,
    codes,
  );
  const startupName = `startup-${createHash("sha256").update(startup).digest("hex").slice(0, 12)}.cjs`;
  const packs = new Map([...codes].map(([name, code]) => [name, `({${definition(name, code)}})`])).set(
    startupName,
    startup,
  );
  for (const [name, text] of packs) writePack(join(chunks, name), text);

  const loader = fs.readFileSync(join(packageRoot, "scripts/chunk-loader.cjs"), "utf8");
  const starter = (entry, options = {}) =>
    `${loader}\nmodule.exports = module.exports("${basename(outputOf(entry)[0])}", ${JSON.stringify(options)});\n`;
  const worker = `worker-${buildId}.cjs`;
  writeAtomically(join(dist, worker), starter(ENTRIES.worker));
  writeAtomically(join(dist, "thread.cjs"), starter(ENTRIES.thread, { writesCaches: true }));
  writeAtomically(join(dist, "library.cjs"), starter(ENTRIES.library));
  writeAtomically(
    join(dist, "library.js"),
    `import library from "./library.cjs";\nexport const { ${outputOf(ENTRIES.library)[1].exports.join(", ")} } = library;\n`,
  );
  const cli = starter(ENTRIES.cli, { writesCaches: true, startup: startupName });
  writeAtomically(join(dist, "swiftdex.cjs"), `#!/usr/bin/env node\n${cli}`, 0o755);

  const current = new Set([worker, ...packs.keys()]);
  removeOldChunks(current, keepOldChunks ? OLD_CHUNK_LIFETIME_MS : 0);
}

/**
 * Imports become constants, since a call through a module's object is slow until it is optimized. That holds because
 * esbuild's chunks form no cycle, and no module of ours assigns to what it exports.
 */
async function toCommonJs({ text }) {
  const plain = text
    .replace(
      /^import \{([^}]*)\} from ("\.\/[^"]+");$/gm,
      (_, names, path) => `const {${names.replaceAll(" as ", ": ")}} = require(${path});`,
    )
    .replace(
      /^export \{([^}]*)\};$/m,
      (_, names) => `module.exports = {__esModule: true,${names.replace(/(\S+) as ([^\s,]+)/g, "$2: $1")}};`,
    );
  const { code } = await esbuild.transform(plain, {
    format: "cjs",
    target: "node20",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "chunkUrl" },
    logLevel: "error",
  });
  // The loader reads ASCII, which needs no decoding. esbuild has escaped all else, but in regular expressions.
  return code.replace(/[\u0080-\uffff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function definition(name, code) {
  return `"${name}": (function (module, exports, require, chunkUrl, packageFolder, __filename, __dirname) {${code}\n}),\n`;
}

/** One file with these chunks and all that they import. */
function packOf(paths, outputs, codes) {
  const all = new Set(paths);
  for (const each of all)
    for (const { path, kind, external } of outputs[each].imports)
      if (kind === "import-statement" && !external) all.add(path);
  return `({${[...all].map((path) => definition(basename(path), codes.get(basename(path)))).join("")}})`;
}

function writePack(path, text) {
  if (fs.existsSync(path)) fs.utimesSync(path, new Date(), new Date());
  else writeAtomically(path, text);
}

function writeAtomically(path, text, mode = 0o644) {
  const temporary = `${path}.${process.pid}.tmp`;
  fs.writeFileSync(temporary, text, { mode });
  fs.renameSync(temporary, path);
}

function removeOldChunks(current, lifetime) {
  const workers = fs.readdirSync(dist).filter((name) => name.startsWith("worker-"));
  const paths = [...fs.readdirSync(chunks).map((name) => join(chunks, name)), ...workers.map((w) => join(dist, w))];
  for (const path of paths) {
    if (current.has(basename(path).replace(/\.cjs\..*/, ".cjs"))) continue;
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs >= lifetime) fs.rmSync(path, { force: true });
  }
}

/** A hash of the code in these files and folders. */
function hashOf(paths) {
  const hash = createHash("sha256");
  for (const path of paths.map((name) => join(packageRoot, name))) {
    const isFolder = fs.statSync(path).isDirectory();
    const files = isFolder ? fs.readdirSync(path, { recursive: true }).map((name) => join(path, name)) : [path];
    for (const file of files.filter((name) => /\.(ts|js|json|swift)$/.test(name)).sort())
      hash.update(fs.readFileSync(file));
  }
  return hash.digest("hex").slice(0, 16);
}

/** Keeps `import.meta.url` pointing at the source file, so that data beside it is found from the bundle too. */
const sourceLocations = {
  name: "source-locations",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const location = JSON.stringify(relative(chunks, path).replaceAll(sep, "/"));
      const source = fs.readFileSync(path, "utf8");
      return {
        contents: source.replaceAll("import.meta.url", `new URL(${location}, import.meta.url).href`),
        loader: "ts",
      };
    });
  },
};

/** LevelDB's JavaScript is bundled; its native addon stays in the installed package. */
const levelBinding = {
  name: "level-binding",
  setup(build) {
    build.onLoad({ filter: /classic-level[\\/]binding\.js$/ }, () => ({
      contents: `module.exports = require("node-gyp-build")(packageFolder("level", "classic-level"));`,
    }));
    // It loads node:fs/promises, which takes milliseconds, for one mkdir.
    build.onResolve({ filter: /^fs\/promises$/ }, ({ path, importer }) =>
      /classic-level[\\/]index\.js$/.test(importer) ? { path, namespace: "level" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "level" }, () => ({
      contents: `exports.mkdir = async (path, options) => require("node:fs").mkdirSync(path, options);`,
    }));
  },
};
