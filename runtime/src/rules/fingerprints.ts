const SHARDS = 32;
/** Two words make a slot. The second is zero only in an empty slot. */
const PAGE_WORDS = 1024;
const PAGE_SLOTS = PAGE_WORDS / 2;
const FULLEST = 0.85;
const GROWTH = 1.25;
/** The second word's lowest bits tell which last digits have been met. */
const DIGITS = (1 << 10) - 1;
const ZERO = 48;

/** A hash table in pages of one size, so that growing adds pages and leaves no garbage. */
class Shard {
  readonly pages = [new Int32Array(PAGE_WORDS)];
  size = 0;

  /** Whether the digits of `low` are new. */
  insert(high: number, low: number, keep = true): boolean {
    const slots = this.pages.length * PAGE_SLOTS;
    for (let slot = (high >>> 2) % slots; ; slot = slot + 1 === slots ? 0 : slot + 1) {
      const page = this.pages[(slot / PAGE_SLOTS) | 0] as Int32Array;
      const at = (slot % PAGE_SLOTS) * 2;
      const known = page[at + 1] as number;
      if (known !== 0 && (page[at] !== high || (known | DIGITS) !== (low | DIGITS))) continue;
      if (keep) {
        if (known === 0) this.size++;
        page[at] = high;
        page[at + 1] = known | low;
      }
      return (known & low & DIGITS) === 0;
    }
  }
}

/**
 * Remembers texts as fingerprints of two words, which keep no input alive. Texts that differ only in a last digit share
 * one, since ids mostly count upward.
 */
export class Fingerprints {
  private readonly shards: Shard[] = [];
  /** Holds a shard's words while it grows. */
  private spare: Int32Array | undefined;

  has(text: string): boolean {
    return !this.add(text, false);
  }

  /** Whether the text is new. */
  add(text: string, keep = true): boolean {
    const digit = text.charCodeAt(text.length - 1) - ZERO;
    const endsInDigit = digit >= 0 && digit <= 9;
    let high = 0x1b873593;
    let low = text.length;
    for (let at = 0; at < text.length; at++) {
      const code = endsInDigit && at === text.length - 1 ? ZERO : text.charCodeAt(at);
      high = scramble(high ^ code);
      low = scramble(low + code + 0x3c6ef372);
    }
    const shard = (this.shards[low & (SHARDS - 1)] ??= new Shard());
    if (shard.size >= shard.pages.length * PAGE_SLOTS * FULLEST) this.grow(shard);
    return shard.insert(high, (low & ~DIGITS) | (1 << (endsInDigit ? digit : 0)), keep);
  }

  private grow(shard: Shard): void {
    const { pages } = shard;
    const words = pages.length * PAGE_WORDS;
    const spare = this.spare && this.spare.length >= words ? this.spare : (this.spare = new Int32Array(words * 2));
    for (const [index, page] of pages.entries()) {
      spare.set(page, index * PAGE_WORDS);
      page.fill(0);
    }
    while (pages.length * PAGE_WORDS < words * GROWTH) pages.push(new Int32Array(PAGE_WORDS));
    shard.size = 0;
    for (let at = 0; at < words; at += 2) {
      if (spare[at + 1] !== 0) shard.insert(spare[at] as number, spare[at + 1] as number);
    }
  }
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x2c1b3c6d);
  const twice = Math.imul(once ^ (once >>> 13), 0x297a2d39);
  return twice ^ (twice >>> 15);
}
