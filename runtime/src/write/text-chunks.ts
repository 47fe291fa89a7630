import type { Delimiters } from "../delimiters.js";

const CHUNK_LENGTH = 1 << 14;

/** What follows each segment. */
export function endingOf({ segment }: Delimiters, lineEnd: string | undefined): string {
  return segment === "\n" || segment === "\r" ? segment : segment + (lineEnd || "");
}

/** Gathers segments as text, in chunks of about one size that each end with a segment. */
export class TextChunks {
  private readonly chunks: string[] = [];
  /** Joined, not added up: a string made by `+=` keeps every part alive for as long as it is not read. */
  private parts: string[] = [];
  private length = 0;

  add(segments: string): void {
    this.parts.push(segments);
    this.length += segments.length;
    if (this.length >= CHUNK_LENGTH) this.cut();
  }

  get hasChunk(): boolean {
    return this.chunks.length > 0;
  }

  /** Removes and returns the chunks that are full. */
  take(): string[] {
    return this.chunks.splice(0);
  }

  takeAll(): string[] {
    if (this.length > 0) this.cut();
    return this.take();
  }

  private cut(): void {
    this.chunks.push(this.parts.join(""));
    this.parts = [];
    this.length = 0;
  }
}
