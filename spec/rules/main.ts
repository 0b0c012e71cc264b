import yargs from "yargs/yargs";
import { compilerAnswers, findToolchain, reasonToSkip } from "./compiler-answers.js";
import { findPages } from "./pages.js";
import { testPages } from "./register.js";

const options = yargs(process.argv.slice(2))
  .usage("npm run rules -- [PAGE...] [--compiler]\n\nRuns the rule pages whose paths contain a PAGE, or all of them.")
  .options({ compiler: { type: "boolean", describe: "Check the expectations against swiftc on the PATH" } })
  .strictOptions()
  .version(false)
  .parseSync();

try {
  const pages = findPages(options._.map(String));
  if (options.compiler) {
    const toolchain = findToolchain();
    testPages(pages, compilerAnswers, (block) => reasonToSkip(block, toolchain));
  } else testPages(pages, (await import("./own-answers.js")).ownAnswers);
} catch (error) {
  console.error(`rules: ${(error as Error).message}`);
  process.exitCode = 2;
}
