/** Every benefit of every service, as lines for people. */
import { ANSWERS, TIME_PERIODS } from "../generated/jobs/codes.js";
import { joined } from "../rows/fields.js";
import type { Benefit } from "./answers.js";
import { NO_ACCUMULATORS, NO_NETWORK } from "./blanks.js";
import { isAccumulator, isEnrollment, isForWholePlan } from "./kinds.js";
import type {
  Accumulator,
  Accumulators,
  Coverage,
  Figure,
  NetworkCoverage,
  ServiceCoverage,
  StatedFigure,
} from "./result.js";
import { isLevelImplied, type Words } from "./words.js";

export const STATUSES = {
  active: "active",
  inactive: "inactive",
  notCovered: "not covered",
  conflicting: "both covered and not",
  rejected: "no answer, the inquiry was rejected",
  unknown: "status not stated",
};

export const LEVELS = [
  ["individual", "individual"],
  ["family", "family"],
  ["levelNotStated", "level not stated"],
] as const;

/** The indents of a service's heading, of a network or another benefit, and of a figure. */
const [HEADING, PART, FIGURE] = ["    ", "      ", "        "];

const HEADING_WIDTH = 100;

export function isBlank(figure: Figure): boolean {
  return figure.state === "unknown" && !figure.conditional;
}

function only(condition: string): string {
  return condition ? `only for: ${condition}` : "with no condition stated";
}

function bracketed(text: string | undefined, conditions: string | undefined): string {
  return text && conditions ? `${text} (${conditions})` : (text ?? conditions ?? "");
}

export class ServiceText {
  /** A benefit comes again with each of its services. */
  private readonly texts = new Map<Benefit, string>();

  constructor(
    private readonly coverage: Coverage,
    private readonly words: Words,
  ) {}

  /** The name of an accumulator's figure says whether it is what remains. */
  private amount(benefit: Benefit): string | undefined {
    const isTally =
      isAccumulator(benefit) &&
      (benefit.timePeriod === TIME_PERIODS.remaining || benefit.timePeriod === TIME_PERIODS.yearToDate);
    const value = this.words.value(benefit);
    const per = isTally ? undefined : this.words.per(benefit);
    return value && per ? `${value} ${per}` : (value ?? per);
  }

  /** A benefit's value, and all that it says beside. */
  private value(benefit: Benefit): string {
    let text = this.texts.get(benefit);
    if (text === undefined)
      this.texts.set(benefit, (text = bracketed(this.amount(benefit), this.words.conditions(benefit))));
    return text;
  }

  private stated({ state, benefits }: StatedFigure): string {
    if (state === "known" && benefits.length === 1) return this.value(benefits[0]!);
    const texts = [...new Set(benefits.map((benefit) => this.value(benefit)))];
    return state === "known" ? texts.join(", ") : `${state}: ${texts.join(" or ")}`;
  }

  /** The figure for the whole service, then each that has a condition. */
  figureTexts(figure: Figure): string[] {
    const texts = figure.state === "unknown" ? [] : [this.stated(figure)];
    for (const each of figure.conditional ?? []) {
      const { benefits } = each;
      const values =
        benefits.length === 1
          ? this.amount(benefits[0]!)
          : [...new Set(benefits.map((benefit) => this.amount(benefit)))].join(" or ");
      texts.push(
        `${each.state === "known" ? "" : `${each.state}: `}${values} (condition: ${each.condition || "none stated"})`,
      );
    }
    return texts;
  }

  private addFigure(lines: string[], title: string, figure: Figure): void {
    if (figure.conditional) for (const text of this.figureTexts(figure)) lines.push(`${FIGURE}${title}: ${text}`);
    else if (figure.state !== "unknown") lines.push(`${FIGURE}${title}: ${this.stated(figure)}`);
  }

  private addAccumulator(lines: string[], title: string, { total, remaining, yearToDate }: Accumulator): void {
    if (total.conditional ?? remaining.conditional ?? yearToDate.conditional) {
      this.addFigure(lines, `${title}, total`, total);
      this.addFigure(lines, `${title}, remaining`, remaining);
      this.addFigure(lines, `${title}, met`, yearToDate);
      return;
    }
    const text = (figure: Figure): string => (figure.state === "unknown" ? "unknown" : this.stated(figure));
    lines.push(
      `${FIGURE}${title}: total ${text(total)}, remaining ${text(remaining)}${isBlank(yearToDate) ? "" : `, met ${text(yearToDate)}`}`,
    );
  }

  private addAccumulators(lines: string[], title: string, accumulators: Accumulators): void {
    if (accumulators === NO_ACCUMULATORS) return;
    for (const [level, words] of LEVELS) {
      const accumulator = accumulators[level];
      if (isBlank(accumulator.total) && isBlank(accumulator.remaining) && isBlank(accumulator.yearToDate)) continue;
      this.addAccumulator(lines, `${title}, ${words}`, accumulator);
    }
  }

  private addNetwork(lines: string[], heading: string, network: NetworkCoverage, service: ServiceCoverage): void {
    if (network === NO_NETWORK) return;
    const count = lines.push(heading);
    const { status, authorizationRequired, conditionalStatuses, conditionalAuthorizations } = network;

    if (status !== "unknown" && status !== service.status) lines.push(`${FIGURE}Status: ${STATUSES[status]}`);
    for (const { value, condition, benefits } of conditionalStatuses ?? []) {
      const kinds = new Set(benefits.map((benefit) => joined([this.words.kind(benefit), this.amount(benefit)])));
      const status = value === "conflicting" ? `Status: ${STATUSES[value]}` : [...kinds].join(", ");
      lines.push(`${FIGURE}${status}, ${only(condition)}`);
    }
    this.addFigure(lines, "Copay", network.copay);
    this.addFigure(lines, "Coinsurance", network.coinsurance);
    this.addAccumulators(lines, "Deductible", network.deductible);
    this.addAccumulators(lines, "Out-of-pocket limit", network.outOfPocket);
    if (authorizationRequired !== "unknown") lines.push(`${FIGURE}Authorization required: ${authorizationRequired}`);
    for (const { value, condition } of conditionalAuthorizations ?? [])
      lines.push(`${FIGURE}Authorization required: ${value}, ${only(condition)}`);
    if (lines.length === count) lines.pop();
  }

  other(benefit: Benefit): string {
    const { words } = this;
    const { inNetwork, quantity } = benefit;
    const network = inNetwork === ANSWERS.yes ? "in network" : inNetwork === ANSWERS.no ? "out of network" : undefined;
    const title = joined(
      [words.kind(benefit), isLevelImplied(benefit) ? words.level(benefit) : undefined, network],
      ", ",
    );
    const isCount = quantity !== undefined && words.value(benefit) === undefined;
    const value = joined([isCount ? words.quantity(benefit) : words.value(benefit), words.per(benefit)]);
    const conditions = words.conditions(isCount ? { ...benefit, quantity: undefined } : benefit);
    return joined([title, bracketed(value, conditions)], ": ")!;
  }

  /** The lines under a service's heading. */
  private details(service: ServiceCoverage): string[] {
    const lines: string[] = [];
    const { inNetwork, outOfNetwork, networkNotStated } = service;
    this.addNetwork(lines, `${PART}In network`, inNetwork, service);
    this.addNetwork(lines, `${PART}Out of network`, outOfNetwork, service);
    this.addNetwork(lines, `${PART}Network not stated`, networkNotStated, service);
    if (service.otherBenefits.length === 0) return lines;
    const conditionals = [inNetwork, outOfNetwork, networkNotStated].flatMap(
      (network) => network.conditionalStatuses ?? [],
    );
    const listed = new Set(conditionals.flatMap(({ benefits }) => benefits.map((benefit) => this.other(benefit))));
    // The status of a whole plan is told once, not again under each service that it lists.
    const textsOf = (benefits: readonly Benefit[] = []): Set<string> =>
      new Set(
        benefits
          .filter((each) => service === this.coverage.general || !isEnrollment(each) || !isForWholePlan(each))
          .map((each) => this.other(each)),
      );
    const past = textsOf(service.notApplicable);
    for (const text of textsOf(service.otherBenefits))
      if (!past.has(text) && !listed.has(text)) lines.push(`${PART}${text}`);
    if (past.size > 0) lines.push(`${PART}Not for ${this.coverage.asOf}`);
    for (const text of past) lines.push(`${FIGURE}${text}`);
    return lines;
  }

  /** Services of which the payer says the same share their lines. */
  addLines(lines: string[]): void {
    const { general, services } = this.coverage;
    const blocks: Block[] = [];
    for (const service of [general, ...services]) {
      const details = this.details(service);
      if (details.length === 0 && service.status === "unknown") continue;
      const isConditional =
        service.inNetwork.conditionalStatuses ??
        service.outOfNetwork.conditionalStatuses ??
        service.networkNotStated.conditionalStatuses;
      const status =
        service.status === "unknown" && isConditional ? "depends on the conditions below" : STATUSES[service.status];
      const title = service.serviceType ? `${service.label} (${service.serviceType})` : service.label;
      const block = recentBlock(blocks, status, details);
      if (block) block.titles.push(title);
      else blocks.push({ titles: [title], status, details, isOpen: service !== general });
    }
    for (const { titles, status, details } of blocks) {
      let heading = HEADING + titles[0]!;
      for (let at = 1; at < titles.length; at++) {
        if (heading.length + titles[at]!.length < HEADING_WIDTH) heading += `, ${titles[at]}`;
        else {
          lines.push(`${heading},`);
          heading = HEADING + titles[at]!;
        }
      }
      lines.push(`${heading}: ${status}`);
      for (const line of details) lines.push(line);
    }
  }
}

interface Block {
  readonly titles: string[];
  readonly status: string;
  readonly details: readonly string[];
  /** Whether other services may join it. */
  readonly isOpen: boolean;
}

/** It looks back only so far, since a payer can answer for thousands of procedures. */
function recentBlock(blocks: readonly Block[], status: string, details: readonly string[]): Block | undefined {
  for (let at = blocks.length - 1; at >= Math.max(0, blocks.length - 50); at--) {
    const block = blocks[at]!;
    if (!block.isOpen || block.status !== status || block.details.length !== details.length) continue;
    if (details.every((line, index) => line === block.details[index])) return block;
  }
  return undefined;
}
