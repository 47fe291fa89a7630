/** One package's page of the API report. */
import { posix } from "node:path";
import ts from "typescript";
import type { Package } from "../build/packages.js";
import type { Declarations, Declared } from "./declarations.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

export function reportOf({ folder, entries, assets, manifest }: Package, declarations: Declarations): string {
  const isGenerated = folder.startsWith("generated/");
  const shown = new Set<ts.Node | undefined>();
  const describe = (declared: Declared): string => {
    const [first] = declared.nodes;
    if (shown.has(first) || !declared.file.startsWith(`${folder}/`)) return `export { ${declared.name} };`;
    shown.add(first);
    return declared.nodes.map((node) => (isGenerated ? inOutline : inFull)(node, declared.name)).join("\n");
  };
  const sections = entries.map(({ specifier, source }) => {
    const exported = declarations.exportsOf(source);
    // A payer's module passes on the rest of its guide's.
    const own = specifier.includes("/payers/") ? exported.filter(({ file }) => file.startsWith(posix.dirname(source))) : exported;
    const lines = own.map(describe);
    const mentioned = isGenerated ? [] : declarations.mentionedBy(exported, folder).filter(({ nodes }) => !shown.has(nodes[0]));
    return section(specifier, "ts", [...lines, ...(mentioned.length > 0 ? ["\n// Not exported, but part of the types above."] : []), ...mentioned.map(describe)]);
  });
  const files = assets.map(({ output }) => `${manifest.name}/${output}`);
  return [...sections, ...(files.length > 0 ? [section("Files", "text", files)] : [])].join("\n");
}

export function section(title: string, language: string, lines: readonly string[]): string {
  return `## ${title}\n\n\`\`\`${language}\n${lines.join("\n")}\n\`\`\`\n`;
}

function inFull(node: ts.Declaration, name: string): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  const ownName = ts.getNameOfDeclaration(node)?.getText();
  return (ts.isVariableDeclaration(node) ? `const ${text};` : text)
    .replace(/^(export )?(declare )?/, ownName === name ? "" : `/* exported as ${name} */ `)
    .replace(/^ +(private (?!constructor)|#private).*\n/gm, "")
    .replace(/import\("[^"]*"\)\./g, "");
}

/** A line with the names of its members. Their types follow from the specs, and the changesets tell of those. */
function inOutline(node: ts.Declaration, name: string): string {
  const kind = ts.isClassDeclaration(node) ? "class" : ts.isVariableDeclaration(node) ? "const" : "type";
  const members = new Set<string>();
  const visit = (inner: ts.Node, prefix: string): void => {
    const isMember = ts.isPropertySignature(inner) || ts.isMethodDeclaration(inner);
    if (isMember) members.add(prefix + inner.name.getText());
    const hidden = ts.isTypeReferenceNode(inner) && unexportedType(inner);
    if (hidden) visit(hidden.type, prefix);
    if (!ts.isMethodDeclaration(inner)) inner.forEachChild((child) => visit(child, isMember ? `${prefix}${inner.name.getText()}.` : prefix));
  };
  visit(node, "");
  return `${kind} ${name}${members.size > 0 ? ` { ${[...members].join(", ")} }` : ""}`;
}

/** A type that has no line of its own, such as the fields that an input's alternatives share. */
function unexportedType(reference: ts.TypeReferenceNode): ts.TypeAliasDeclaration | undefined {
  return reference
    .getSourceFile()
    .statements.filter(ts.isTypeAliasDeclaration)
    .find((alias) => alias.name.text === reference.typeName.getText() && !(ts.getCombinedModifierFlags(alias) & ts.ModifierFlags.Export));
}
