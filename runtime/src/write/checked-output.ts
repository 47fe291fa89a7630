import type { GuideDefinition } from "../definition.js";
import { EnvelopeReader } from "../envelope/envelope-reader.js";
import type { RawSegment } from "../types/segment.js";
import type { Issue } from "../issue.js";
import { IssueList, limitsOf } from "../options.js";
import { formatPath } from "../path.js";
import type { Child, LoopPlan } from "../plan/loop-plan.js";
import type { Data } from "../types/data.js";
import { syntaxIssue } from "../syntax-rules.js";
import type { WriteDocumentOptions } from "../types/document-input.js";
import type { Escaper } from "./escaping.js";
import { InputCheck } from "./input-check.js";
import { endingOf, TextChunks } from "./text-chunks.js";
import { Trial } from "./trial.js";
import { TrialText } from "./trial-text.js";

export interface OutputMode {
  readonly check: boolean;
  readonly keepText: boolean;
}

/** Takes the writer's segments, and has the reader check each: what is written is what a reader would accept. */
export class CheckedOutput {
  readonly input: InputCheck;
  readonly list: IssueList;
  /** Of the last segment in its transaction. */
  position = 0;
  readonly text = new TextChunks();
  trial: Trial | undefined;
  private trialText!: TrialText;
  private readonly limit: number;
  private readonly reader: EnvelopeReader | undefined;
  /** Faults of the input that wait for their segment, to be given its place. */
  private pending: Issue[] = [];
  /** Where the input was at fault. What the reader then finds there is the same fault again. */
  private readonly faulty = new Set<string>();

  constructor(
    guides: readonly GuideDefinition[],
    private readonly options: WriteDocumentOptions,
    private readonly mode: OutputMode,
  ) {
    this.limit = limitsOf(options).issues;
    // Text that may be invalid is written whatever its issues are, and nobody asks for the list.
    this.list = new IssueList(mode.keepText && options.allowInvalid === true ? 0 : this.limit);
    this.input = new InputCheck((rule, message, steps, details) => {
      if (!mode.check) return;
      this.pending.push(named(syntaxIssue(rule, message, { path: formatPath(steps), ...details }), this.input.item));
    });
    if (!mode.check) return;
    this.reader = new EnvelopeReader(guides, options, "check", (event) => {
      if (event.kind === "issue") this.take(named(event.issue, event.subject?.data));
    });
  }

  /** Each interchange has its own delimiters. */
  beginInterchange(escaper: Escaper): void {
    this.trialText = new TrialText(escaper, endingOf(escaper.delimiters, this.options.lineEnd));
  }

  put(raw: RawSegment, child?: Child): void {
    if (child || raw.elements[0] !== "ST") this.position++;
    else {
      this.position = 1;
      this.faulty.clear();
    }
    if (this.pending.length > 0) this.flush(raw.elements[0], child);
    this.reader?.accept(raw, child);
    if (this.mode.keepText) this.text.add(raw.elements.join(raw.delimiters.element) + this.trialText.ending);
  }

  /** A caller who lets raw segments pass gets them unchecked, even if a guide for them has been added since. */
  expectRaw(isRaw: boolean): void {
    const setting = this.options.rules?.["guide-unknown"];
    if (this.reader) this.reader.ignoresGuides = isRaw && (setting === "off" || setting === "warning");
  }

  /** The writer knows its guide, whatever the data says after the ST. */
  follow(guide: GuideDefinition): void {
    this.reader?.decide(guide);
  }

  /** Whether anything will look at the data of a loop on trial. */
  get needsData(): boolean {
    const { rules, guide } = this.reader!.transaction!.body!;
    return rules.active || guide.companion !== undefined;
  }

  /** Starts a trial of a loop that comes next in order. Nothing if a fault waits for a segment, or a segment for its place. */
  startTrial(plan: LoopPlan, index: number, parentId: string): Trial | undefined {
    const body = this.reader?.transaction?.body;
    if (!plan.hasOwnChildrenFirst || this.pending.length > 0 || !body?.isSettled) return undefined;
    const child = plan.entry!;
    const outer = plan.level ? body.levels?.parentNamed(parentId) : body.stack.frameOf(child);
    if (outer?.plan !== child.parent || outer.strayHolder) return undefined;
    if (outer.progress.countOf(child) !== index || index >= child.max) return undefined;
    this.input.isQuiet = true;
    this.input.failures = 0;
    return (this.trial = new Trial(plan, outer, index, this.position + 1, this.trialText));
  }

  /** Keeps the trial's segments if no check failed. The ids are those of a level. */
  endTrial(trial: Trial, levelId: string, childFlag: string | undefined): boolean {
    this.trial = undefined;
    this.input.isQuiet = false;
    if (this.input.failures > 0) return false;
    const transaction = this.reader!.transaction!;
    this.position += trial.children.length;
    transaction.position += trial.children.length;
    const text = trial.finish();
    if (this.mode.keepText) this.text.add(text);
    transaction.body!.adopt(trial.frame, trial, levelId, childFlag);
    transaction.body!.rules.runOnEach(trial.ended);
    return true;
  }

  end(): void {
    this.flush();
    this.reader?.end();
  }

  private flush(segment?: string, child?: Child): void {
    for (const issue of this.pending.splice(0)) {
      if (issue.element) issue.segment = segment;
      if (issue.element && child) issue.segmentPosition = this.position;
      if (issue.element && child?.parent.id) issue.loop = child.parent.id;
      if (!this.reader!.report(issue) || issue.severity !== "error" || this.faulty.size > this.limit) continue;
      this.faulty.add((child ? issue.path : issue.element) ?? issue.path ?? "");
    }
  }

  private take(issue: Issue): void {
    if (this.faulty.size > 0 && !issue.rule.startsWith("data-") && this.isKnown(issue)) return;
    this.list.add(issue);
    this.options.onIssue?.(issue);
  }

  private isKnown({ path, element }: Issue): boolean {
    if (path === undefined) return this.faulty.has(element ?? "?");
    // A value of the wrong type also explains all that is missing inside it.
    for (
      let end = path.length;
      end > 0;
      end = Math.max(path.lastIndexOf(".", end - 1), path.lastIndexOf("[", end - 1))
    ) {
      if (this.faulty.has(path.slice(0, end))) return true;
    }
    return false;
  }
}

/** Says which claim the issue is about, in the caller's terms. */
function named(issue: Issue, item: Data | undefined): Issue {
  const id = item?.patientControlNumber;
  if (typeof id === "string" && id) issue.patientControlNumber = id;
  return issue;
}
