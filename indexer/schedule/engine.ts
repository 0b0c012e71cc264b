/** Each with its default in V8 11, which Node 20 has. Later versions tier up differently. */
const FLAGS = [
  { name: "interrupt-budget", lean: 300_000, usual: 67_584 },
  { name: "max-inlined-bytecode-size-cumulative", lean: 150, usual: 920 },
  // Declarations and syntax nodes come in more shapes than V8 tracks at one place by default.
  { name: "max-valid-polymorphic-map-count", lean: 16, usual: 4 },
];

let isPermitted = false;

/** V8's flags are those of the whole process, so the library leaves them alone and only the command line calls this. */
export function permitEngineTuning(): void {
  isPermitted = process.versions.v8.startsWith("11.");
}

/**
 * The front end is much code that runs for seconds, and by default V8's optimizer takes about as much CPU time as the
 * indexing does. Gives a switch that has it optimize later and inline less. V8 rejects its code cache while the flags
 * differ, so turn it on once the front end is loaded, and off before the process ends.
 */
export async function leanOptimizerSwitch(): Promise<(isOn: boolean) => void> {
  if (!isPermitted) return () => undefined;
  const { setFlagsFromString } = await import("node:v8");
  return (isOn) => {
    for (const { name, lean, usual } of FLAGS) setFlagsFromString(`--${name}=${isOn ? lean : usual}`);
  };
}
