/** For putting together one transaction's data from another's, so that renaming a field in a spec fails to compile. */

export type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

/** Names of fields that every member of a union has: both where they come from and where they go. */
export type Keys<Holders> = readonly (keyof Holders)[];

/** Data on its way to being checked. The compiler checks its fields' names, and the guide their values. */
export type Draft<Data> = { [Key in KeyOfAny<Data>]?: unknown };

/** The names that `Target` has no field for. The compiler's error lists them. */
type Strays<Fields, Target> = Record<Exclude<KeyOfAny<Fields>, KeyOfAny<Target>>, never>;

/** `draft<Claim>()({ ...other })` also checks the names that are spread in, which a type annotation lets pass. */
export function draft<Target>(): <Fields extends object>(fields: Fields & Strays<Fields, Target>) => Draft<Target> {
  return (fields) => fields as Draft<Target>;
}

export function pick<Data extends object, Key extends keyof Data>(
  data: Data | undefined,
  ...names: Key[]
): Pick<Data, Key> {
  return Object.fromEntries(Object.entries(data ?? {}).filter(([name]) => names.includes(name as Key))) as Pick<
    Data,
    Key
  >;
}

export function omit<Data extends object, Key extends keyof Data>(
  data: Data | undefined,
  ...names: Key[]
): Omit<Data, Key> {
  return Object.fromEntries(Object.entries(data ?? {}).filter(([name]) => !names.includes(name as Key))) as Omit<
    Data,
    Key
  >;
}

export function unlessEmpty<Item>(items: Item[] | undefined): Item[] | undefined {
  return items?.length ? items : undefined;
}
