import { leanOptimizerSwitch } from "../../indexer/schedule/workers/engine.js";

/** For a long pass that runs once. It must load no more of our code, whose cache V8 would reject meanwhile. */
export async function withLeanOptimizer<Result>(pass: () => Result | Promise<Result>): Promise<Result> {
  const setLeanOptimizer = await leanOptimizerSwitch(false);
  setLeanOptimizer(true);
  try {
    return await pass();
  } finally {
    setLeanOptimizer(false);
  }
}
