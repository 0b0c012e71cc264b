/** Each with its default in V8 11, which Node 20 has. Later versions tier up differently. */
const FLAGS = [
  { lean: "--no-turbo-inlining", usual: "--turbo-inlining" },
  // Declarations and syntax nodes come in more shapes than V8 tracks at one place by default.
  { lean: "--max-valid-polymorphic-map-count=16", usual: "--max-valid-polymorphic-map-count=4" },
  // Declarations last and bodies do not, but both are allocated at the same places.
  { lean: "--no-allocation-site-pretenuring", usual: "--allocation-site-pretenuring" },
  // With much memory free, the heap would grow to four times what is live.
  { lean: "--heap-growing-percent=50", usual: "--heap-growing-percent=0" },
];

/** How much a function must run before it is optimized. It may be sooner where the optimizer has a core to itself. */
const INTERRUPT_BUDGET = { usual: 67_584, spareCore: 120_000, busyCores: 300_000 };

let isPermitted = false;

/** V8's flags are those of the whole process, so the library leaves them alone and only the command line calls this. */
export function permitEngineTuning(): void {
  isPermitted = process.versions.v8.startsWith("11.");
}

/**
 * The front end is much code that runs for seconds, and by default V8's optimizer takes about as much CPU time as the
 * indexing does. Gives a switch that has it optimize later and not inline, among other things. V8 rejects its code
 * cache while the flags differ, so turn it on once the front end is loaded, and off before the process ends.
 */
export async function leanOptimizerSwitch(hasSpareCore: boolean): Promise<(isOn: boolean) => void> {
  if (!isPermitted) return () => undefined;
  const { setFlagsFromString } = await import("node:v8");
  const budget = hasSpareCore ? INTERRUPT_BUDGET.spareCore : INTERRUPT_BUDGET.busyCores;
  return (isOn) => {
    setFlagsFromString(`--interrupt-budget=${isOn ? budget : INTERRUPT_BUDGET.usual}`);
    for (const { lean, usual } of FLAGS) setFlagsFromString(isOn ? lean : usual);
  };
}
