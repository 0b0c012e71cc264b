/** `source.request.demangle` and `source.request.mangle_simple_class` */
import { ManglingBuffer } from "../../indexer/mangling/buffer.js";
import { demangle } from "../../indexer/mangling/demangle/index.js";
import { type Dictionary, flag, requiredDictionaries, requiredString, requiredStrings } from "./request.js";

/** A name that is not mangled answers an empty string. */
export function demangleNames(request: Dictionary): Dictionary {
  const simplified = flag(request, "key.simplified");
  const names = requiredStrings(request, "key.names");
  return {
    "key.results": names.map((name) => ({ "key.name": demangle(name, { simplified, sugar: simplified }) ?? "" })),
  };
}

export function mangleSimpleClasses(request: Dictionary): Dictionary {
  const results = requiredDictionaries(request, "key.names").map((entry) => {
    const out = new ManglingBuffer();
    const module = requiredString(entry, "key.modulename");
    if (module === "Swift") out.append("s");
    else if (module === "__C") out.append("So");
    else out.identifier(module);
    out.identifier(requiredString(entry, "key.name"));
    return { "key.name": `$s${out.text}CD` };
  });
  return { "key.results": results };
}
