/** The toolkit's tables of facts that belong to no guide. */
import type { GeneratedFile } from "../emit/generated-file.js";
import { literal } from "../emit/literal.js";
import { loadClaimFaults, type ClaimFaults } from "./claim-faults.js";
import { loadGlossary, type Glossary } from "./glossary.js";

/** Throws `SpecError`. */
export function emitTables(specsDirectory: string): GeneratedFile[] {
  const glossary = loadGlossary(specsDirectory);
  return [
    { path: "glossary.ts", text: emitGlossary(glossary) },
    { path: "claim-faults.ts", text: emitClaimFaults(loadClaimFaults(specsDirectory, glossary)) },
  ];
}

/** A constant for each list, so that a bundle holds only those that it uses. */
function emitGlossary(glossary: Glossary): string {
  return [...glossary].map(([name, meanings]) => record(`${name}Glossary`, meanings)).join("\n");
}

function emitClaimFaults({ codes, statuses, imbalances, former, entities }: ClaimFaults): string {
  const table = (name: string, rows: ClaimFaults["statuses"]): string => {
    const lines = rows.map(([path, ...rest]) => `[${[String(path), ...rest.map((each) => literal(each))].join()}]`);
    return `export const ${name}: readonly FieldStatus[] = [${lines.join()}];\n`;
  };
  return `/** The entity is for a status that needs one. \`true\` stands for the party whose field it is. */
export type FieldStatus = readonly [field: RegExp, status: string, entity?: true | string];

export const faultCodes = ${literal(codes)} as const;

${table("statusByField", statuses)}
${table("imbalanceByField", imbalances)}
${table("formerStatuses", former)}
${record("entityByParty", entities)}`;
}

function record(name: string, entries: ReadonlyMap<string, string>): string {
  return `export const ${name}: Readonly<Record<string, string>> = ${literal(Object.fromEntries(entries))};\n`;
}
