/** Bounds that keep damaged or hostile input from exhausting memory. Each is far above real use. */
export interface Limits {
  /** Characters in a segment. Reading stops at a longer one. */
  readonly segmentLength: number;
  /** Elements in a segment. Reading stops at a wider one. */
  readonly elementsPerSegment: number;
  /** Issues kept for one result or streamed item. Later ones still decide `valid`. */
  readonly issues: number;
  /** Finished HL levels that a streaming reader remembers, in case a child comes out of order. */
  readonly openLevels: number;
  /** Segments that a streaming reader holds back while their HL parent has yet to come. */
  readonly waitingSegments: number;
}

export const DEFAULT_LIMITS: Limits = {
  segmentLength: 1_000_000,
  elementsPerSegment: 1_000,
  issues: 10_000,
  openLevels: 100,
  waitingSegments: 20_000,
};
