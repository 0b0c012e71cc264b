// Runs the bundle's chunks, from V8's code cache where there is one. The build copies this into each entry point.
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");

const folder = path.join(__dirname, "chunks");
const cacheSuffix = `.${process.version}-${process.arch}.cache`;
const loaded = new Map();
const uncached = [];

function load(name) {
  if (loaded.has(name)) return loaded.get(name);
  const filename = path.join(folder, name);
  const code = fs.readFileSync(filename, "utf8");
  const source = `(function (module, exports, require, chunkUrl, packageFolder, __filename, __dirname) {${code}\n})`;
  const cachedData = fs.existsSync(filename + cacheSuffix) ? fs.readFileSync(filename + cacheSuffix) : undefined;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData) uncached.push({ filename, source });
  const chunk = { exports: {} };
  const url = code.includes("chunkUrl") ? require("node:url").pathToFileURL(filename).href : "";
  script.runInThisContext()(chunk, chunk.exports, requireFromChunk, url, packageFolder, filename, folder);
  loaded.set(name, withoutGetters(chunk.exports));
  return loaded.get(name);
}

function requireFromChunk(id) {
  return id.startsWith("./") ? load(id.slice(2)) : require(id);
}

/** Every call from one chunk to another reads an export, and esbuild's getters are slow. */
function withoutGetters(exports) {
  const plain = { ...exports };
  for (const key in plain) {
    if (plain[key] === undefined) Object.defineProperty(plain, key, { get: () => exports[key] });
  }
  return Object.defineProperty(plain, "__esModule", { value: true });
}

/** The folder of `name` as the package `parent` resolves it. Node's own resolution takes milliseconds. */
function packageFolder(parent, name) {
  const find = (wanted, from) => {
    for (let above = from; ; above = path.dirname(above)) {
      const candidate = path.join(above, "node_modules", wanted);
      if (fs.existsSync(candidate)) return fs.realpathSync.native(candidate);
      if (above === path.dirname(above)) throw new Error(`the package ${wanted} is not installed`);
    }
  };
  return find(name, find(parent, __dirname));
}

/** Compiles every function, so that the cache does not depend on which command happened to run first. */
function writeCaches() {
  if (uncached.length === 0) return;
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    const { setFlagsFromString } = require("node:v8");
    for (const { filename, source } of uncached) {
      setFlagsFromString("--no-lazy");
      // The offset keeps V8 from handing back the script that it has already compiled lazily.
      const script = new Script(source, { filename, columnOffset: 1 });
      setFlagsFromString("--lazy");
      const temporary = `${filename}.${process.pid}.tmp`;
      fs.writeFileSync(temporary, script.createCachedData());
      fs.renameSync(temporary, filename + cacheSuffix);
    }
  } catch {
    // An installation that cannot be written to starts without a cache.
  }
}

module.exports = (entry, writesCaches) => {
  if (writesCaches) process.on("exit", writeCaches);
  return load(entry);
};
