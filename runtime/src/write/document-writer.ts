import type { GuideDefinition, SegmentDefinition } from "../definition.js";
import type { Delimiters } from "../delimiters.js";
import { DOCUMENT_FORMAT } from "../document.js";
import { FIRST_VERSION_WITH_REPETITION, GS, ISA, ST, TA1 } from "../envelope/segments.js";
import type { RawSegment } from "../types/segment.js";
import { listWords } from "../path.js";
import { planGuide } from "../plan/loop-plan.js";
import { planSegment } from "../plan/segment-plan.js";
import type { Data } from "../types/data.js";
import type { CheckedOutput } from "./checked-output.js";
import type { WriteDocumentOptions } from "../types/document-input.js";
import { Escaper, pickDelimiters, resolveDelimiters } from "./escaping.js";
import { groupFields, guideFor, interchangeFields, transactionFields } from "./header-fields.js";
import { isGiven, type InputCheck } from "./input-check.js";
import { ItemCursor, type Writing } from "./items.js";
import { layoutOf } from "./loop-layout.js";
import { LoopWriter } from "./loop-writer.js";
import { SegmentEncoder } from "./segment-encoder.js";

const DOCUMENT_FIELDS = ["format", "interchanges", "valid", "transactions", "issues"];
const TRANSACTION_FIELDS = ["type", "version", "controlNumber", "versionInHeader", "data", "valid", "intact"];

/** The characters in use, by interchange. One pass gathers them, and the next picks delimiters by them. */
export interface Survey {
  readonly characters: Set<string>[];
  readonly isGathering: boolean;
}

/** Writes envelopes, with their counts, around each transaction of a document. */
export class DocumentWriter {
  private readonly input: InputCheck;
  private escaper!: Escaper;
  private encoder!: SegmentEncoder;

  constructor(
    private readonly guides: readonly GuideDefinition[],
    private readonly options: WriteDocumentOptions,
    private readonly output: CheckedOutput,
    private readonly isLazy: boolean,
    private readonly survey?: Survey,
  ) {
    this.input = output.input;
  }

  *write(value: unknown): Writing {
    const { input } = this;
    const document = input.object(value);
    if (document && isGiven(document.format) && document.format !== DOCUMENT_FORMAT) {
      input.fault("data-type", "format", `must be ${DOCUMENT_FORMAT}. For a later format, upgrade x12-sdk.`);
    } else if (document) {
      input.fields(document, DOCUMENT_FIELDS);
      if (!isGiven(document.interchanges)) input.fault("data-type", "interchanges", "needs at least one entry.");
      yield* this.each(document, "interchanges", (interchange, index) => this.interchange(interchange, index));
    }
    this.output.end();
  }

  /** Returns how many there were. */
  private *each(holder: Data, name: string, write: (item: Data, index: number) => Writing): Writing<number> {
    const { input } = this;
    let count = 0;
    const cursor = new ItemCursor(input.array(holder[name], name));
    try {
      for (let index = 0; yield* cursor.advance(); index++) {
        input.steps.push(name, index);
        const item = input.object(cursor.current);
        if (item) yield* write(item, count++);
        input.steps.length -= 2;
      }
    } finally {
      cursor.close();
    }
    return count;
  }

  private *interchange(given: Data, index: number): Writing {
    const { input, survey } = this;
    const first = firstOf(firstOf(given.groups)?.transactions);
    const fields = interchangeFields(given, guideFor(this.guides, first));
    const { members, slots } = planSegment(ISA).body;
    const known = members.filter((name) => name !== "standard" && name !== "component");
    input.fields(given, [...known, "delimiters", "acknowledgments", "groups"]);
    if (!fields.usage) input.fault("data-type", "usage", 'must be "test" or "production".', { element: "ISA15" });
    if (isGiven(given.acknowledgmentRequested) && typeof given.acknowledgmentRequested !== "boolean") {
      input.fault("data-type", "acknowledgmentRequested", "must be true or false.");
    }

    let delimiters = this.delimiters(given, String(fields.version) >= FIRST_VERSION_WITH_REPETITION);
    const characters = survey && (survey.characters[index] ??= new Set());
    if (characters && !survey.isGathering) delimiters = pickDelimiters(delimiters, characters);
    this.escaper = new Escaper(
      delimiters,
      this.options.onDelimiter ?? "refuse",
      survey?.isGathering ? characters : undefined,
    );
    this.output.beginInterchange(this.escaper);
    this.encoder = new SegmentEncoder(input, this.escaper, {
      data: {},
      index: 0,
      date: String(fields.date),
      time: String(fields.time),
    });

    const header = this.encode(ISA, { ...fields, standard: undefined, component: undefined });
    for (const { cell } of slots)
      header.elements[cell.index] = (header.elements[cell.index] ?? "").padEnd(cell.definition.max);
    header.elements[11] = delimiters.repetition ?? "U";
    header.elements[16] = delimiters.component;
    this.output.put(header);
    yield* this.each(given, "acknowledgments", (acknowledgment) => this.acknowledgment(acknowledgment));
    const count = yield* this.each(given, "groups", (group, position) => this.group(group, position, fields));
    this.trailer("IEA", count, header.elements[13]);
  }

  private delimiters({ delimiters }: Data, hasRepetition: boolean): Delimiters {
    const { input } = this;
    input.steps.push("delimiters");
    const own = isGiven(delimiters) ? input.object(delimiters) : undefined;
    if (own) input.fields(own, ["element", "component", "repetition", "segment"]);
    const resolved = resolveDelimiters({ ...own, ...this.options.delimiters }, hasRepetition, (role, predicate) =>
      input.fault("data-type", role, predicate),
    );
    input.steps.pop();
    return resolved;
  }

  private *acknowledgment(given: Data): Writing {
    this.input.fields(given, planSegment(TA1).body.members);
    this.output.put(this.encode(TA1, given));
    yield undefined;
  }

  private *group(given: Data, index: number, interchange: Data): Writing {
    const first = firstOf(given.transactions);
    const fields = groupFields(given, index, interchange, guideFor(this.guides, first), first?.version);
    this.input.fields(given, [...planSegment(GS).body.members, "transactions"]);
    const header = this.encode(GS, fields);
    this.output.put(header);
    const count = yield* this.each(given, "transactions", (each, position) =>
      this.transaction(each, position, fields.version),
    );
    this.trailer("GE", count, header.elements[6]);
  }

  private *transaction(given: Data, index: number, groupVersion: unknown): Writing {
    const { input, output, encoder } = this;
    const guide = guideFor(this.guides, { type: given.type, version: given.version || groupVersion });
    const isRaw = given.type === "unknown";
    input.fields(given, isRaw ? [...TRANSACTION_FIELDS, "transactionSet", "segments"] : TRANSACTION_FIELDS);
    if (!guide && !isRaw) {
      const types = [...new Set(this.guides.map(({ type }) => type))];
      const problem = types.includes(given.type as string) ? "version" : "type";
      const advice = problem === "type" && types.length > 0 ? `: give ${listWords(types)}` : "";
      input.fault("data-type", problem, `does not match any known guide${advice}.`);
    }
    const header = this.encode(ST, transactionFields(given, index, guide, groupVersion));
    // Without an ST03, it is the group that tells a receiver which guide to read by.
    if (guide && !header.elements[3] && guide !== guideFor(this.guides, { type: given.type, version: groupVersion })) {
      input.fault("data-conflict", "version", "must be that of its group. Give each guide a group of its own.");
    }
    output.expectRaw(isRaw);
    output.put(header);
    if (guide) {
      output.follow(guide);
      // From here, paths start at the transaction's data, as a reader's do.
      const outer = input.steps.splice(0);
      yield* new LoopWriter(encoder, output, this.isLazy).write(layoutOf(planGuide(guide).root), given.data);
      input.steps.push(...outer);
    } else {
      for (const segment of input.array(given.segments, "segments")) this.rawSegment(input.array(segment, "segments"));
    }
    this.trailer("SE", output.position + 1, header.elements[2]);
    yield undefined;
  }

  /** Components and repetitions are still joined in these, so only the other delimiters are out of bounds. */
  private rawSegment(values: readonly unknown[]): void {
    const { delimiters } = this.escaper;
    const escaper = new Escaper(
      { ...delimiters, component: delimiters.element, repetition: delimiters.element },
      "refuse",
    );
    const elements = values.map((value) => escaper.clean(String(value)));
    if (
      elements.some((text, index) => text !== values[index]) ||
      /^(ISA|IEA|GS|GE|ST|SE|)$/i.test(elements[0]?.trim() ?? "")
    ) {
      this.input.fault("data-delimiter", "segments", "must hold text without delimiters, and no envelope segment.");
    } else {
      this.output.put({ elements, delimiters, line: 0, column: 0, plain: false });
    }
  }

  private encode(definition: SegmentDefinition, fields: Data): RawSegment {
    const plan = planSegment(definition);
    this.encoder.begin(plan);
    this.encoder.fill(plan.body.slots, fields, {});
    return this.encoder.finish();
  }

  private trailer(id: string, count: number, controlNumber = ""): void {
    const { delimiters } = this.escaper;
    this.output.put({ elements: [id, String(count), controlNumber], delimiters, line: 0, column: 0, plain: true });
  }
}

function firstOf(value: unknown): Data | undefined {
  return Array.isArray(value) ? ((value[0] as Data | null | undefined) ?? undefined) : undefined;
}
