/** Small pieces of TypeScript. Prettier later drops the parentheses that are not needed. */

export const quote = (text: string): string => JSON.stringify(text);

function joined(parts: readonly string[], operator: string, neutral: string, decisive: string): string {
  if (parts.includes(decisive)) return decisive;
  const needed = [...new Set(parts)].filter((part) => part !== neutral);
  return needed.length > 1 ? `(${needed.join(` ${operator} `)})` : (needed[0] ?? neutral);
}

export const all = (...parts: readonly string[]): string => joined(parts, "&&", "true", "false");
export const any = (...parts: readonly string[]): string => joined(parts, "||", "false", "true");

export function not(condition: string): string {
  return condition === "true" ? "false" : condition === "false" ? "true" : `!(${condition})`;
}

export function when(condition: string, body: string): string {
  if (condition === "false" || body === "") return "";
  return condition === "true" ? body : `if (${condition}) {\n${body}\n}`;
}

/** Statements whose variables stay their own. A block starts with a line that ends in a brace, as `when` writes it. */
export function enclosed(statements: string): string {
  let depth = 0;
  for (const line of statements.split("\n")) {
    if (depth === 0 && line.startsWith("const ")) return `{\n${statements}\n}`;
    depth += Number(line.endsWith("{")) - Number(line === "}");
  }
  return statements;
}

export function lines(...parts: readonly string[]): string {
  return parts.filter((part) => part !== "").join("\n");
}

/** The variables, functions and types that a piece of code mentions. */
export function namesIn(code: string): Set<string> {
  const withoutText = code.replace(/"(?:[^"\\]|\\.)*"/g, '""').replaceAll("...", " ");
  return new Set(withoutText.match(/(?<![\w.$])[A-Za-z_$][\w$]*(?![\w$:])/g));
}

export function camelCase(words: string): string {
  const name = words.replace(/[^A-Za-z0-9]+(.?)/g, (_, letter: string) => letter.toUpperCase());
  return /^\d/.test(name) ? `rule${name}` : name;
}

export function constantCase(words: string): string {
  return camelCase(words)
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .toUpperCase();
}
