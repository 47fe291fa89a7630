/**
 * The fast path of writing. The own segments of a level or a streamed loop are first written on trial, with the checks
 * that a reader would make. If one fails they are dropped, and written again for the reader to say what is wrong.
 */
import type { Child, LoopPlan } from "../plan/loop-plan.js";
import { Frame } from "../transaction/frame.js";
import type { InnerScope } from "../transaction/inner-scope.js";
import type { LoopSegments, MatchedSegment } from "../transaction/origins.js";
import type { RawSegment } from "../types/segment.js";
import type { TrialText } from "./trial-text.js";

export class Trial implements LoopSegments {
  readonly frame: Frame;
  /** One for each segment. */
  readonly children: Child[] = [];
  /** The loops inside, in the order in which they ended. */
  readonly ended: InnerScope[] = [];
  private text = "";
  /** The text is cut up again only if an issue has to be placed. */
  private segments: MatchedSegment[] | undefined;

  constructor(
    plan: LoopPlan,
    outer: Frame,
    index: number,
    readonly position: number,
    readonly out: TrialText,
  ) {
    this.frame = new Frame(plan, outer, this, index);
    out.clear();
  }

  /** Gives the text of all the segments. */
  finish(): string {
    return (this.text = this.out.toString());
  }

  get raw(): RawSegment {
    return this.segment(0)!.raw;
  }

  segment(index: number): MatchedSegment | undefined {
    const { delimiters, ending } = this.out;
    this.segments ??= this.text.split(ending, this.children.length).map((text, at) => ({
      raw: { elements: text.split(delimiters.element), delimiters, line: 0, column: 0, plain: true },
      child: this.children[at]!,
      position: this.position + at,
    }));
    return this.segments[index];
  }
}
