/** Writing with any set of guides. The generated builders and the toolkit are both made of these. */
import type { GuideDefinition } from "../definition.js";
import { X12Error } from "../error.js";
import type { Issue } from "../issue.js";
import { planGuide, type LoopPlan } from "../plan/loop-plan.js";
import type { Data } from "../types/data.js";
import { abortable } from "../streams/abort.js";
import { owningEach } from "../streams/ownership.js";
import { CheckedOutput, type OutputMode } from "./checked-output.js";
import type { WriteDocumentOptions } from "../types/document-input.js";
import { DocumentWriter, type Survey } from "./document-writer.js";
import { isLazy, sourceOf, type Writing } from "./items.js";
import { layoutOf } from "./loop-layout.js";

/** The iterables that a document's items come from. It has not been checked yet, so anything may be anywhere. */
function sourcesIn(document: unknown, guides: readonly GuideDefinition[]): unknown[] {
  const sources: unknown[] = [];
  const visit = (holder: unknown, name: string, inside: (item: unknown) => void): void => {
    const given = (holder as Data | null | undefined)?.[name] ?? [];
    for (const item of Array.isArray(given) ? given : [given]) {
      if (isLazy(item)) sources.push(sourceOf(item));
      else inside(item);
    }
  };
  const visitLoops = (plan: LoopPlan, data: unknown): void => {
    for (const { child } of layoutOf(plan).outer) visit(data, child.name!, (item) => visitLoops(child.loop!, item));
  };
  const visitTransaction = (transaction: unknown): void => {
    const { type, data } = (transaction ?? {}) as Data;
    for (const guide of guides) if (guide.type === type) visitLoops(planGuide(guide).root, data);
  };
  visit(document, "interchanges", (interchange) =>
    visit(interchange, "groups", (group) => visit(group, "transactions", visitTransaction)),
  );
  return sources;
}

/** One document, which is gone through once more beforehand if its delimiters are to be picked. */
class Job {
  readonly isLazy: boolean;
  private readonly survey: Survey | undefined;

  constructor(
    private readonly document: unknown,
    private readonly guides: readonly GuideDefinition[],
    private readonly options: WriteDocumentOptions,
    sources = sourcesIn(document, guides),
  ) {
    for (const { companion } of guides) {
      if (companion) [this.document, this.options] = companion.prepare(this.document, this.options, guides);
    }
    this.isLazy = sources.length > 0;
    if (options.onDelimiter !== "pick") return;
    if (this.isLazy)
      throw new TypeError(
        "Delimiters cannot be picked for items that come from an iterable. Set the delimiters option.",
      );
    this.survey = { characters: [], isGathering: true };
    this.run({ check: false, keepText: false });
    this.survey = { ...this.survey, isGathering: false };
  }

  start(mode: OutputMode): { output: CheckedOutput; steps: Writing } {
    const output = new CheckedOutput(this.guides, this.options, mode);
    const writer = new DocumentWriter(this.guides, this.options, output, this.isLazy, this.survey);
    return { output, steps: writer.write(this.document) };
  }

  run(mode: OutputMode): CheckedOutput {
    const { output, steps } = this.start(mode);
    for (const pending of steps) {
      if (pending) throw new TypeError("Items that come from an async iterable need writeTo or chunks.");
    }
    return output;
  }

  mayWrite({ list }: CheckedOutput): boolean {
    return list.valid || this.options.allowInvalid === true;
  }

  demandValid(output: CheckedOutput): void {
    if (!this.mayWrite(output)) throw new X12Error(output.list.issues);
  }
}

/** Every issue that writing the document would raise. */
export function validateDocument(
  document: unknown,
  guides: readonly GuideDefinition[],
  options: WriteDocumentOptions = {},
): Issue[] {
  return new Job(document, guides, options).run({ check: true, keepText: false }).list.issues;
}

/** Throws an `X12Error` with every issue if the document is invalid, unless that is allowed. */
export function writeDocument(
  document: unknown,
  guides: readonly GuideDefinition[],
  options: WriteDocumentOptions = {},
): string {
  const job = new Job(document, guides, options);
  const output = job.run({ check: true, keepText: true });
  job.demandValid(output);
  return output.text.takeAll().join("");
}

/**
 * Data in memory is checked whole before the first chunk. Items from an iterable are checked as they come: output
 * stops at the first error, so that what was written has no trailer and cannot pass for a file.
 */
export function writeChunks(
  document: unknown,
  guides: readonly GuideDefinition[],
  options: WriteDocumentOptions = {},
): AsyncGenerator<string> {
  const sources = sourcesIn(document, guides);
  return owningEach(
    sources,
    chunksOf(() => new Job(document, guides, options, sources), options),
  );
}

async function* chunksOf(start: () => Job, { signal }: WriteDocumentOptions): AsyncGenerator<string> {
  const job = start();
  const { output, steps } = job.start({ check: true, keepText: true });
  function* handOver(chunks: string[]): Generator<string> {
    for (const chunk of chunks) {
      if (signal?.aborted) throw signal.reason;
      yield chunk;
    }
  }
  try {
    for (let step = steps.next(); !step.done; step = steps.next(step.value && (await abortable(step.value, signal)))) {
      if (signal?.aborted) throw signal.reason;
      if (!job.isLazy || !output.text.hasChunk) continue;
      const chunks = output.text.take();
      if (job.mayWrite(output)) yield* handOver(chunks);
    }
  } finally {
    steps.return();
  }
  job.demandValid(output);
  yield* handOver(output.text.takeAll());
}
