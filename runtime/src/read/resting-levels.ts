import type { Frame } from "./frame.js";

const RENEW_AFTER = 256;

/** Levels that were left but may still get children, by HL01, oldest first. */
export class RestingLevels {
  private frames = new Map<string, Frame>();
  /** A new iterator each time would first have to step over every entry that was deleted. */
  private order = this.frames.values();
  private taken = 0;

  get size(): number {
    return this.frames.size;
  }

  get(id: string): Frame | undefined {
    return this.frames.get(id);
  }

  add(frame: Frame): void {
    this.frames.set(frame.levelId!, frame);
  }

  remove(frame: Frame): void {
    this.frames.delete(frame.levelId!);
  }

  takeOldest(): Frame {
    const frame = this.order.next().value!;
    this.remove(frame);
    // V8 links each table that a map outgrows to the next. Once one is old, all later levels and their text become old too.
    if (++this.taken > Math.max(RENEW_AFTER, this.size)) {
      this.frames = new Map(this.frames);
      this.order = this.frames.values();
      this.taken = 0;
    }
    return frame;
  }
}
