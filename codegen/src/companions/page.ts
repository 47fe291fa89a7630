/** The pages that say what a companion checks, and what it does not. */
import { moduleNameOf } from "../emit/catalog.js";
import { code, groupBy, plain, unique } from "../emit/text.js";
import { classOf, type Companion, type Remark } from "./model.js";

export function subpathOf({ guide, name }: Companion): string {
  return `${guide.subpath ? `${guide.subpath}/` : ""}payers/${name}`;
}

export function moduleOf(companion: Companion): string {
  return `${moduleNameOf(companion.guide)}/payers/${companion.name}`;
}

/** From its package's folder. */
export function pagePathOf({ guide, name }: Companion): string {
  return `payers/${name}${guide.subpath ? `-${guide.subpath}` : ""}.md`;
}

function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  return [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function documentsOf({ documents }: Companion): string {
  const described = documents.map(({ title, edition, date }) => [
    title,
    edition && `edition ${edition}`,
    date ?? "undated",
  ]);
  return plain(described.map((parts) => parts.filter(Boolean).join(", ")).join("; "));
}

function section(title: string, remarks: readonly Remark[]): string[] {
  const items = remarks.map(({ text, cite }) => `- ${plain(text)}${cite ? ` (${plain(cite)})` : ""}`);
  return items.length > 0 ? [`## ${title}`, items.join("\n")] : [];
}

function tolerancesOf({ tolerances }: Companion): string[] {
  if (tolerances.length === 0) return [];
  const rows = tolerances.map(({ rule, listing: { at, only, cite } }) => [
    code(rule),
    at,
    only.map(plain).join("; "),
    plain(cite),
  ]);
  return [
    "## Tolerated",
    "The guide forbids these and the payer allows them, so they are warnings, even with `strict`. The types stay the guide's.",
    table(["Rule", "Place", "Only for", "Source"], rows),
  ];
}

function acknowledgmentOf({ acknowledgment }: Companion): Remark[] {
  if (!acknowledgment) return [];
  const { levels = [1, 2], transactionSet = "999", cite } = acknowledgment;
  return [
    { text: `The payer answers with a ${transactionSet}, which rejects errors of levels ${levels.join(", ")}.`, cite },
  ];
}

function labelsOf({ labels }: Companion): string[] {
  const rows = labels.map((label) => [code(label.field), code(label.code), plain(label.text), plain(label.cite ?? "")]);
  return rows.length > 0
    ? ["## What the payer means by a code", table(["Field", "Code", "Meaning", "Source"], rows)]
    : [];
}

export function emitCompanionPage(companion: Companion, module?: string): string {
  const { payer, guide, rules, unchecked, notes, documents } = companion;
  const hasCodes = rules.some(({ payerCode }) => payerCode);
  const rows = [...groupBy(rules, ({ id }) => id)].map(([id, parts]) => {
    const all = (member: "message" | "cite" | "payerCode", separator: string): string =>
      plain(unique(parts.flatMap((part) => part[member] ?? [])).join(separator));
    return [
      code(id),
      classOf(parts[0]!),
      all("message", " "),
      all("cite", "; "),
      ...(hasCodes ? [all("payerCode", ", ")] : []),
    ];
  });
  const beyond = {
    text: "Anything that needs the payer's records: members, providers, and files that were sent earlier.",
  };
  return [
    `# ${plain(`${payer}: ${guide.type} ${guide.label} (${guide.version})`)}`,
    ...(module ? [`Import from \`${module}\`, or pass \`--companion ${companion.name}\`.`] : []),
    `${documents.length > 0 ? `Written from: ${documentsOf(companion)}. ` : ""}Payers change their rules, so compare these with the current edition.`,
    "## Checked",
    "These are level 7, and come on top of the guide's own rules. A `strict` rule is a warning that the `strict` option makes an error.",
    table(["Rule", "Severity", "Message", "Source", ...(hasCodes ? ["Payer's code"] : [])], rows),
    ...tolerancesOf(companion),
    ...section("Acknowledgment", acknowledgmentOf(companion)),
    ...labelsOf(companion),
    ...section("Not checked", [beyond, ...unchecked]),
    ...section("Notes", notes),
  ].join("\n\n");
}

export function emitPayersPage(companions: readonly Companion[]): string {
  const rows = companions
    .toSorted((a, b) => (a.name === b.name ? 0 : a.name < b.name ? -1 : 1))
    .map((companion) => [
      `[${companion.name}](../generated/${companion.guide.package}/${pagePathOf(companion)})`,
      `\`${moduleOf(companion)}\``,
      String(unique(companion.rules.map(({ id }) => id)).length),
      documentsOf(companion),
    ]);
  return [
    "# Payers",
    "The [companions](companions.md) that come with the SDK. Each page lists what is and is not checked. No payer endorses them, and payers change their rules: compare with the current edition.",
    table(["Name", "Import", "Rules", "Written from"], rows),
  ].join("\n\n");
}
