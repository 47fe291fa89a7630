/** A job that has to hold its input refuses in a sentence, rather than have V8 abort the process. */
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Not a `UsageError`, which would let the command go on to its next file. */
export class OutOfRoom extends Error {}

/** What V8 sets aside for new objects, and counts in its limit. */
const NURSERY = 48 * 2 ** 20;
/** About what the code and the guides take. */
const CODE = 32 * 2 ** 20;
/** The rest is for finishing the job. */
const SHARE = 0.7;
const RAISE = "allow more memory with NODE_OPTIONS=--max-old-space-size=MEGABYTES";

const megabytes = (bytes: number): string => `${Math.floor(bytes / 1e6).toLocaleString("en-US")} MB`;

function room(): number {
  return (getHeapStatistics().heap_size_limit - NURSERY) * SHARE;
}

/** For a job that knows its need beforehand. `reason` starts the sentence. */
export function refuseUnlessFits(bytes: number, heapPerByte: number, reason: string): void {
  const most = room() / heapPerByte;
  if (bytes > most)
    throw new OutOfRoom(`${reason}, and can take about ${megabytes(most)}. Split the input, or ${RAISE}.`);
}

/** Watches the heap as input is read. */
export class HeapGuard {
  private bytes = 0;
  private room = room();
  private alarm = this.room;

  /** For a job that needs this many times what it has read, to finish. */
  allowFor(growth: number): void {
    const taken = Math.max(CODE, getHeapStatistics().used_heap_size);
    this.room = this.alarm = Math.min(room(), taken + (room() - taken) / growth);
  }

  take(bytes: number): void {
    this.bytes += bytes;
    if (getHeapStatistics().used_heap_size < this.alarm) return;
    // Much of it may be garbage.
    setFlagsFromString("--expose-gc");
    (runInNewContext("gc") as () => void)();
    const used = getHeapStatistics().used_heap_size;
    if (used > this.room) {
      throw new OutOfRoom(
        `This job holds its input in memory, and can take about ${megabytes(this.bytes * 0.9)} of input like this. Split the input, or ${RAISE}.`,
      );
    }
    this.alarm = Math.max(this.room, used + this.room / 10);
  }
}
