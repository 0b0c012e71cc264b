// Runs the bundle's chunks, from V8's code cache where there is one. The build copies this into each entry point.
"use strict";
const fs = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");

const folder = path.join(__dirname, "chunks");
const cacheSuffix = `.${process.version}-${process.arch}.cache`;
/** By chunk. A file defines one chunk, or all that the command line starts with. */
const definitions = {};
const loaded = new Map();
const uncached = [];
let folderUrl;

/** With a `use`, the cache is one of that use's own. */
function read(name, use) {
  const filename = `${folder}${path.sep}${name}`;
  const cacheFile = `${filename}${use ? `.${use}` : ""}${cacheSuffix}`;
  const source = fs.readFileSync(filename, "latin1");
  const cachedData = fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData) uncached.push({ cacheFile, compiled: () => (use ? script : compiledWhole(filename, source)) });
  Object.assign(definitions, script.runInThisContext());
}

function load(name) {
  if (loaded.has(name)) return loaded.get(name);
  if (!definitions[name]) read(name);
  const chunk = { exports: {} };
  folderUrl ??= require("node:url").pathToFileURL(folder).href;
  const filename = `${folder}${path.sep}${name}`;
  definitions[name](chunk, chunk.exports, requireFromChunk, `${folderUrl}/${name}`, packageFolder, filename, folder);
  loaded.set(name, chunk.exports);
  return chunk.exports;
}

function requireFromChunk(id) {
  return id.startsWith("./") ? load(id.slice(2)) : require(id);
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
function compiledWhole(filename, source) {
  const { setFlagsFromString } = require("node:v8");
  setFlagsFromString("--no-lazy");
  // The offset keeps V8 from handing back the script that it has already compiled lazily.
  const script = new Script(source, { filename, columnOffset: 1 });
  setFlagsFromString("--lazy");
  return script;
}

function writeCaches() {
  if (uncached.length === 0) return;
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    for (const { cacheFile, compiled } of uncached) {
      const temporary = `${cacheFile}.${process.pid}.tmp`;
      fs.writeFileSync(temporary, compiled().createCachedData());
      fs.renameSync(temporary, cacheFile);
    }
  } catch {
    // An installation that cannot be written to starts without a cache.
  }
}

module.exports = (entry, { writesCaches, startup }) => {
  if (writesCaches) process.on("exit", writeCaches);
  // A lookup runs a quarter of this code, and reading a cache takes as long as the cache is. So it caches what it ran.
  if (startup) read(startup, /^(def|refs|callers|index)$/.test(process.argv[2]) ? process.argv[2] : undefined);
  return load(entry);
};
