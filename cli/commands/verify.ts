import { DamagedStoreError } from "../../store/errors.js";
import { defineCommand, ExitStatus } from "../command.js";
import { plural } from "../output.js";

export const command = defineCommand({
  summary: "Check the store's records against its postings",
  examples: [["verify", "Exits with 0 if the store is sound"]],
  async run({ json }, { output, openIndex }) {
    const result = await openIndex().verify();
    const { records, postings, faults } = result;
    if (json) output.json(result);
    else if (faults.length > 0) for (const fault of faults) output.line(fault);
    else output.line(`The store is sound: ${plural(records, "record")}, ${plural(postings, "posting")}.`);
    await output.flush();
    if (faults.length > 0) throw new DamagedStoreError(`the store has ${plural(faults.length, "fault")}`);
    return ExitStatus.Found;
  },
});
