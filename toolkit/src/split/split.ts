/** Cuts X12 into files that keep within limits. */
import { isError, writeBatch, X12Error } from "@x12-sdk/runtime";
import { owningEach } from "@x12-sdk/runtime/internal";
import { Batcher, chooseGuide, splitLimitsFor, LINE_ENDS } from "@x12-sdk/runtime/v1";
import type {
  Envelope,
  GuideDefinition,
  OutputOptions,
  Source,
  SplitOptions,
  SplitSettings,
  Streamed,
  X12File,
} from "@x12-sdk/runtime";
import type { Batch } from "@x12-sdk/runtime/v1";
import { loadCompanion } from "../companions/load.js";
import { FUNCTIONAL_GROUPS } from "../generated/jobs/codes.js";
import { DIVISIBLE_GROUPS } from "../generated/jobs/split.js";
import { guidesOf, readEventBatches, type AnyReadEvent, type AnyReadOptions } from "../read.js";
import { branchOf } from "./branches.js";

type Data = Record<string, unknown>;

export interface SplitFileOptions extends Omit<AnyReadOptions, "snip">, SplitSettings, Pick<OutputOptions, "lineEnd"> {
  /** ISA13 of the first file. Each further file takes the next. By default, one more than the input's first. */
  readonly controlNumber?: number;
}

const LAST_CONTROL_NUMBER = 999_999_999;

/**
 * The files, one at a time, with one in memory. Every claim keeps its data, right or wrong, but input that is damaged
 * throws an `X12Error`: then discard the files that came before.
 */
export function split(source: Source, options: SplitFileOptions = {}): AsyncGenerator<X12File> {
  return owningEach([source], splitFiles(source, options));
}

async function* splitFiles(source: Source, given: SplitFileOptions): AsyncGenerator<X12File> {
  const companion = given.companion === undefined ? undefined : await loadCompanion(given.companion);
  const options = { ...given, companion };
  const splitter = new Splitter(options);
  for await (const events of readEventBatches(source, { ...options, snip: 2 })) {
    const errors = events.flatMap((event) => (event.kind === "issue" && isError(event.issue) ? event.issue : []));
    if (errors.length > 0) throw new X12Error(errors);
    for (const event of events) yield* splitter.take(event);
  }
  yield* splitter.end();
}

/** Transactions that can share an envelope and a file name. */
interface Run {
  readonly identity: string;
  readonly guide: GuideDefinition;
  readonly batcher: Batcher;
  readonly options: Omit<SplitOptions, "controlNumber">;
}

class Splitter {
  private run: Run | undefined;
  /** Of the transaction that is being read, once it has had an item. */
  private header: Data | undefined;
  private files = 0;
  private firstNumber: number | undefined;

  constructor(private readonly options: SplitFileOptions) {}

  async *take(event: AnyReadEvent): AsyncGenerator<X12File> {
    if (event.kind === "item") {
      const item = event.item as unknown as Streamed;
      if (!this.header) yield* this.begin(item.envelope, (item as Data).header as Data);
      yield* this.write(this.run!.batcher.add(branchOf(item, this.run!.guide, this.header)));
    } else if (event.kind === "transaction") {
      const { header } = this;
      if (!DIVISIBLE_GROUPS.includes(event.group.functionalGroup ?? FUNCTIONAL_GROUPS.claims))
        throw indivisible(event.transaction.type);
      // What no item was given stays in the transaction's data.
      if (!header || Object.keys(event.transaction.data ?? {}).some((name) => !(name in header))) {
        throw refusal("A level has no claim or inquiry under it, and would be lost. Remove it, or give it one.");
      }
      this.header = undefined;
    } else if (event.kind === "interchange" && event.interchange.acknowledgments) {
      throw indivisible("TA1");
    }
  }

  end(): Generator<X12File> {
    return this.write(this.run?.batcher.end());
  }

  private async *begin(envelope: Envelope, header: Data): AsyncGenerator<X12File> {
    this.header = header;
    this.firstNumber ??=
      this.options.controlNumber ?? (Number(envelope.interchange.controlNumber) % LAST_CONTROL_NUMBER) + 1;
    const guide = await guideOf(envelope.transaction, this.options);
    if (!DIVISIBLE_GROUPS.includes(guide.functionalGroup)) throw indivisible(guide.type);
    const options = writeOptionsOf(envelope, guide, this.options);
    const inName = Object.entries(header).filter(([name]) => options.nameTemplate?.includes(`{${name}`));
    const identity = JSON.stringify([guide.type, options, inName], (name, value) =>
      /^(date|time)$/.test(name) ? undefined : value,
    );
    if (identity === this.run?.identity) return;
    yield* this.end();
    // The payer gives the files their limits, names and line ends. The claims stay as they are.
    this.run = {
      identity,
      options,
      guide: { ...guide, companion: undefined },
      batcher: new Batcher(splitLimitsFor(guide, this.options.split)),
    };
  }

  private *write(batch: Batch | undefined): Generator<X12File> {
    if (batch)
      yield writeBatch(this.run!.guide, batch, this.files++, {
        ...this.run!.options,
        controlNumber: this.firstNumber!,
      });
  }
}

async function guideOf(
  { type, version }: Envelope["transaction"],
  options: SplitFileOptions,
): Promise<GuideDefinition> {
  const candidates = guidesOf(options).filter((guide) => guide.type === type);
  const source =
    chooseGuide(candidates, candidates[0]!.transactionSet, [version.trim().toUpperCase()], undefined)?.guide ??
    candidates[0]!;
  const loaded = "load" in source ? await source.load() : source;
  return "guide" in loaded ? loaded.guide : loaded;
}

function writeOptionsOf(
  { interchange, group }: Envelope,
  { companion }: GuideDefinition,
  given: SplitFileOptions,
): Run["options"] {
  if (interchange.acknowledgments) throw indivisible("TA1");
  if (interchange.sender === undefined)
    throw refusal("The input has no ISA, so the files would have no sender or receiver. Add the envelope.");
  const { sender, receiver, date, time, version } = group;
  return {
    ...{
      ...interchange,
      controlNumber: undefined,
      groups: undefined,
      group: { sender, receiver, date, time, version },
    },
    nameTemplate: given.nameTemplate ?? companion?.fileNames?.findLast(({ template }) => template)?.template,
    sequence: given.sequence,
    lineEnd: given.lineEnd ?? LINE_ENDS[companion?.envelopePresets?.lineEnd as keyof typeof LINE_ENDS],
    rules: given.rules,
    snip: 2,
    onDelimiter: "pick",
  } as Run["options"];
}

function refusal(message: string): X12Error {
  return new X12Error([{ severity: "error", rule: "split-indivisible", snip: 2, message }]);
}

function indivisible(type: string): X12Error {
  return refusal(`Only claims (837) and inquiries (270, 276) can be split, not the ${type} that the input holds.`);
}
