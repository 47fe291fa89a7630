/** A rule's id, a change to the sample that breaks the rule, and a further change that fixes it. */
export type Case = readonly [rule: string, breaks: object, fixes: object];

/** Cases by the name of their sample. */
export type Cases = Record<string, readonly Case[]>;

/** For a rule that one value breaks and another fixes. */
export function value(rule: string, path: string, bad: unknown, good: unknown, setUp: object = {}): Case {
  return [rule, { ...setUp, [path]: bad }, { [path]: good }];
}

/** For a rule that asks for a field in a situation. */
export function needs(rule: string, path: string, good: unknown, situation: object = {}): Case {
  return value(rule, path, undefined, good, situation);
}

/** For a rule that refuses a field in a situation. */
export function refuses(rule: string, path: string, bad: unknown, situation: object = {}): Case {
  return value(rule, path, bad, undefined, situation);
}
