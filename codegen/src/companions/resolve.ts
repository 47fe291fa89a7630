/** Applies a companion to one of its guides. */
import { dataModel } from "../data-model/index.js";
import { inWords, kebabCase } from "../emit/text.js";
import { fail, formatSource, Problems, SpecError } from "../load/problems.js";
import type { Guide, SpecNode } from "../model.js";
import { emitAddedRules } from "../rules/index.js";
import { at, RuleError } from "../rules/rule-error.js";
import { sitesOf, type Site } from "../rules/sites.js";
import { identityOf, words } from "../rules/tags.js";
import { readAcknowledgment, readLabel } from "./answers.js";
import { aroundTransaction, ENVELOPE } from "./envelope-model.js";
import { fieldsAt, valueOf } from "./fields.js";
import { envelopeRule, FileRuleReader } from "./file-rules.js";
import {
  classOf,
  type AcknowledgmentPolicy,
  type CodeLabel,
  type Companion,
  type ListedRule,
  type ListedTolerance,
  type PayerRule,
  type Remark,
} from "./model.js";
import { element, formsOf, usualId, usualMessage } from "./narrowing-rules.js";
import { narrow, type Narrowings } from "./narrowing.js";
import type { CompanionSpec } from "./spec.js";
import { readTolerance, type AddCondition } from "./tolerances.js";
import { NARROWINGS } from "./vocabulary.js";

interface Owned {
  readonly node: SpecNode;
  readonly owner: CompanionSpec;
}

/** Throws a `SpecError` that lists the companion's mistakes. */
export function resolveCompanion(spec: CompanionSpec, guide: Guide): Companion {
  const owned = nodesFor(spec, guide.source.file);
  const resolver = new Resolver(guide);
  const problems = new Problems();
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      for (const problem of error.problems) problems.add(problem, problem.message);
    }
  };
  const inGuide = spec.guides.size > 1 ? ` (for the ${guide.type})` : "";
  for (const each of owned) attempt(() => at(each.node.source, () => resolver.add(each), inGuide));
  problems.throwIfAny();

  const { conditions, tolerances, acknowledgment, labels } = resolver;
  const { text, placed } = emitAddedRules(guide, resolver.nodes, aroundTransaction());
  // A narrowing of what the guide already demands can find nothing, and is not a rule.
  const moot = (id: string): boolean =>
    placed.some(({ rule }) => rule.id === id) &&
    placed.every(({ rule, sites }) => rule.id !== id || sites.length === 0);
  const tagged = (tag: string): SpecNode[] => owned.flatMap(({ node }) => (node.tag === tag ? node : []));
  const remarks = (tag: string): Remark[] => tagged(tag).map(({ text, attributes: { cite } }) => ({ text, cite }));
  return {
    ...{ name: spec.name, payer: spec.payer, guide, source: spec.source },
    documents: tagged("document").map(({ attributes: { title = "", edition, date } }) => ({ title, edition, date })),
    notes: remarks("note"),
    unchecked: remarks("unchecked"),
    rules: resolver.listed.filter(({ id }) => !moot(id)),
    rulesText: placed.some(({ sites }) => sites.length > 0) ? text : undefined,
    conditionsText:
      conditions.length > 0
        ? emitAddedRules(guide, [...tagged("define"), ...conditions], aroundTransaction()).text
        : undefined,
    ...{ tolerances, acknowledgment, labels },
    narrowings: resolver.narrowings,
    file: resolver.file.rules,
  };
}

/** What it extends comes first. */
function nodesFor(spec: CompanionSpec, file: string): Owned[] {
  const parent = spec.parents.find(({ guides }) => [...guides.values()].includes(file));
  const guide = [...spec.guides.keys()].find((name) => spec.guides.get(name) === file)!;
  if (!parent && spec.parents.length > 0) fail(spec.source, `The companion that it extends is not for ${guide}.`);
  const own = spec.nodes.filter(({ attributes: { guides } }) => guides === undefined || words(guides).includes(guide));
  return [...(parent ? nodesFor(parent, file) : []), ...own.map((node) => ({ node, owner: spec }))];
}

class Resolver {
  /** In the rule language. */
  readonly nodes: SpecNode[] = [];
  readonly listed: ListedRule[] = [];
  readonly narrowings: Narrowings = new Map();
  readonly file: FileRuleReader;
  readonly conditions: SpecNode[] = [];
  readonly tolerances: ListedTolerance[] = [];
  readonly labels: CodeLabel[] = [];
  acknowledgment: AcknowledgmentPolicy | undefined;
  private readonly sites: Site[];

  constructor(private readonly guide: Guide) {
    this.sites = sitesOf(dataModel(guide));
    this.file = new FileRuleReader(guide, this.addCondition);
  }

  add(owned: Owned): void {
    const { node, owner } = owned;
    if (["document", "note", "unchecked"].includes(node.tag)) return;
    if (node.tag === "define") this.nodes.push(node);
    else if (node.tag === "rule") this.addRule(owned);
    else if (node.tag === "duplicates") this.addDuplicates(owned);
    else if (node.tag === "tolerate")
      this.tolerances.push(readTolerance(node, this.guide, owner.payer, this.addCondition));
    else if (node.tag === "label") this.labels.push(readLabel(node, this.sites));
    else if (node.tag === "acknowledgment") this.acknowledgment = readAcknowledgment(node, this.acknowledgment);
    else if (node.tag in NARROWINGS) this.addNarrowing(owned);
    else this.file.add(node, owner.payer, (id, message) => this.identify(owned, id, message));
  }

  /** A condition is compiled as a rule that reports whenever it holds. */
  private readonly addCondition: AddCondition = (node, loop) => {
    const { when } = node.attributes;
    if (when === undefined) return undefined;
    const id = `condition-${this.conditions.length + 1}`;
    const always = element("forbid", { field: "it" }, node);
    this.conditions.push(element("rule", { id, loop, when, message: when }, node, [always]));
    return id;
  };

  private identify({ node, owner }: Owned, usualId = "", usualMessage = ""): PayerRule {
    const { id = usualId, message = usualMessage, cite } = node.attributes;
    const usualSeverity = node.tag === "fileName" ? "warning" : "error";
    const named = element(node.tag, { ...node.attributes, id: `${owner.name}-${id}`, message }, node);
    const identity = identityOf(named, "7", usualSeverity);
    const rule: PayerRule = {
      id: identity.id,
      severity: identity.severity === "error" ? "error" : "warning",
      message: identity.message,
      payerCode: identity.payerCode,
      ...(identity.severity === "strict" && { strict: true }),
    };
    const twin = this.listed.find((each) => each.id === rule.id);
    if (twin && twin.source !== node.source && (node.attributes.id === undefined || classOf(twin) !== classOf(rule))) {
      throw new RuleError(
        `${formatSource(twin.source)} has the id "${rule.id}" too. Give this one an "id" of its own.`,
      );
    }
    if (twin?.source !== node.source || twin.message !== rule.message)
      this.listed.push({ ...rule, cite, source: node.source });
    return rule;
  }

  private addRule(owned: Owned): void {
    const { node } = owned;
    for (const form of node.children) this.checkForm(form, node);
    const { loop, when, having } = node.attributes;
    this.nodes.push(
      element("rule", { ...asAttributes(this.identify(owned)), loop, when, having }, node, [...node.children]),
    );
  }

  /** A form that holds always may not widen the guide, any more than a narrowing. */
  private checkForm(form: SpecNode, rule: SpecNode): void {
    const { field = "", any = "", each = "", when } = form.attributes;
    if ([field, any, each].some((paths) => /(^|,)\s*(outer\.)?(envelope|file)\b/.test(paths))) {
      fail(
        form.source,
        "A rule can read the envelope, but reports at a field of the transaction. Narrow the envelope outside any rule.",
      );
    }
    if (form.tag !== "forbid" || (when ?? rule.attributes.when) !== undefined || each) return;
    const loops = words(rule.attributes.loop);
    for (const { type } of this.sites.filter(({ id, name }) => loops.includes(id) || loops.includes(name))) {
      const needed = type.properties.find(({ name, required }) => required && field.split(/\s*,\s*/).includes(name));
      if (needed) fail(form.source, `A companion cannot widen its guide, in which ${needed.name} is required.`);
    }
  }

  private addDuplicates(owned: Owned): void {
    const { node, owner } = owned;
    const { loop = "", field = "it", by, anyOrder, ifBoth, when } = node.attributes;
    const item = this.sites.find(({ id }) => id === loop)?.name ?? loop;
    const message = `For ${owner.payer}, this ${inWords(item)} duplicates an earlier one in the batch.`;
    const rule = this.identify(owned, `duplicate-${kebabCase(item)}`, message);
    const form = element("unique", { field, by, anyOrder, ifBoth, within: "file" }, node);
    this.nodes.push(element("rule", { ...asAttributes(rule), loop, when }, node, [form]));
    this.file.rules.duplicates.push(rule.id);
  }

  private addNarrowing(owned: Owned): void {
    const { node, owner } = owned;
    const { field: paths = "", when, id, message, as, severity = "error", unlessSender } = node.attributes;
    if (when !== undefined && !(id && message)) throw new RuleError('With "when", give an "id" and a "message" too.');
    if (as !== undefined && !fieldsAt(as, this.sites).every((field) => field.loop === ENVELOPE && valueOf(field))) {
      throw new RuleError('"as" must be a field of the envelope. To compare others, write a <rule> with a <check>.');
    }
    for (const field of paths.split(",").flatMap((path) => fieldsAt(path.trim(), this.sites))) {
      if (unlessSender !== undefined && field.loop !== ENVELOPE)
        throw new RuleError('"unlessSender" is for a field of the envelope. For others, write "when".');
      narrow(node, field, this.narrowings, severity === "error");
      const rule = this.identify(owned, usualId(node, field), usualMessage(node, field, owner.payer));
      if (field.loop === ENVELOPE) {
        this.file.rules.envelope.push(envelopeRule(node, field, rule));
      } else {
        const { loop, forms } = formsOf(node, field, this.sites);
        this.nodes.push(element("rule", { ...asAttributes(rule), loop, when }, node, forms));
      }
    }
  }
}

function asAttributes(rule: PayerRule): Record<string, string | undefined> {
  const { id, message, payerCode } = rule;
  return { id, severity: classOf(rule), message, payerCode };
}
