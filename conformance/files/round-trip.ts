import { isDeepStrictEqual } from "node:util";
import { read, write } from "../../toolkit/src/index.js";
import { describeIssues, errorsOf, type Reading } from "./reading.js";
import { differingSegments } from "./same-segments.js";
import { splitTransactions } from "./wire.js";

const ENVELOPE = { sender: "SENDER", receiver: "RECEIVER", controlNumber: 1, usage: "test" } as const;

/**
 * Building what was read gives the same segments, and reading that gives equal data. `corrected` names
 * derived elements that were wrong in the original.
 */
export async function roundTripFaults(
  { wire, transaction, groupVersion, index }: Reading,
  corrected?: readonly string[],
): Promise<string[]> {
  const groups = [{ version: groupVersion, transactions: [transaction] }];
  const document = JSON.parse(JSON.stringify({ interchanges: [{ ...ENVELOPE, groups }] }));
  const x12 = await write(document, { snip: 2, onDelimiter: "pick" });
  const again = await read(x12, { snip: 2 });
  const faults = [
    ...describeIssues(errorsOf(again.issues)),
    ...differingSegments(wire, splitTransactions(x12)[0]!, index, corrected),
    ...(isDeepStrictEqual(again.transactions[0]?.data, transaction.data) ? [] : ["the data read again differs"]),
  ];
  return faults.map((fault) => `Round trip of transaction ${transaction.controlNumber}: ${fault}`);
}
