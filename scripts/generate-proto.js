// Regenerates proto/generated from the schemas in proto/.
import { promisify } from "node:util";
import { pbjs } from "protobufjs-cli";

const omitted = ["create", "verify", "convert", "delimited", "typeurl", "service"].map((part) => `--no-${part}`);
await promisify(pbjs.main)([
  ...["--target", "static-module", "--wrap", "esm", "--root", "swiftdex", "--dts", ...omitted],
  ...["--out", "proto/generated/store.js", "proto/store.proto"],
]);
await promisify(pbjs.main)([
  ...["--target", "static-module", "--wrap", "esm", "--root", "scip", "--dts", "--no-decode", ...omitted],
  ...["--out", "proto/generated/scip.js", "proto/scip.proto"],
]);
await promisify(pbjs.main)([
  ...["--target", "static-module", "--wrap", "esm", "--root", "catalog", "--dts", ...omitted],
  ...["--out", "proto/generated/catalog.js", "proto/catalog.proto"],
]);
