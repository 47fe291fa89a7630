/** Numbers that one payer gave out stay with that payer when the claim goes to another. */
import { unlessEmpty, type Draft, type Keys } from "../drafts.js";
import { ENTITY_TYPES, ID_KINDS, ROLES } from "../generated/jobs/codes.js";
import { PAYERS_OWN_IDS } from "../generated/jobs/next-claim.js";
import type { ClaimType } from "../reconcile/result.js";
import type { AnyCoverage, AnyLine, AnySent, Claim, Coverage, Fields, Line, Payer } from "./types.js";

type LineProvider = NonNullable<Line<"837P">["renderingProvider"]>;
type Id = Partial<Pick<NonNullable<LineProvider["otherIds"]>[number], "qualifier" | "otherPayerId">>;
type Provider = Partial<Pick<NonNullable<Claim<"837P">["referringProviders"]>[number], "role" | "lastName">> & {
  readonly otherIds?: Id[];
};

export interface PayerPair {
  readonly earlier: string | undefined;
  readonly next: string | undefined;
}

function isPayersOwn({ qualifier }: Id): boolean {
  return qualifier === undefined || PAYERS_OWN_IDS.includes(qualifier);
}

/** A claim names the provider, and loop 2320 has another payer's ids for it. */
type OfClaim<Type extends ClaimType = ClaimType> = Keys<Claim<Type> | Coverage<Type>>;

const PROVIDERS = [
  ...(["referringProvider"] as const satisfies OfClaim<"837I">),
  ...(["referringProviders"] as const satisfies OfClaim<"837P" | "837D">),
  ...(["renderingProvider", "serviceFacility"] as const satisfies OfClaim),
  ...(["supervisingProvider"] as const satisfies OfClaim<"837P" | "837D">),
  ...(["attendingProvider", "operatingPhysician", "otherOperatingPhysician"] as const satisfies OfClaim<"837I">),
  ...(["assistantSurgeon"] as const satisfies OfClaim<"837D">),
];
const LINE_PROVIDERS = [
  ...(["renderingProvider"] as const satisfies Keys<Line>),
  ...(["serviceFacility", "supervisingProvider"] as const satisfies Keys<Line<"837P" | "837D">>),
  ...(["referringProviders", "purchasedServiceProvider", "orderingProvider"] as const satisfies Keys<Line<"837P">>),
  ...(["referringProvider", "operatingPhysician", "otherOperatingPhysician"] as const satisfies Keys<Line<"837I">>),
  ...(["assistantSurgeon"] as const satisfies Keys<Line<"837D">>),
];
const LINE_NUMBERS = [
  ...(["priorAuthorizations", "referrals"] as const satisfies Keys<Line<"837P" | "837D">>),
  ...(["predeterminations"] as const satisfies Keys<Line<"837D">>),
];
/** Where loops 2330C to 2330H of a professional or dental claim say whether the provider is a person. */
const WITH_ENTITY_TYPE: Keys<AnyCoverage> = ["renderingProvider", "assistantSurgeon", "billingProvider"];

function listOf<Data>(data: Data, name: keyof Data): Provider[] {
  return [(data[name] as Provider | Provider[] | undefined) ?? []].flat();
}

/** One provider or a list of them, as `name` holds. */
function oneOrList(name: string, providers: Fields[]): Fields | Fields[] | undefined {
  return name.endsWith("Providers") ? unlessEmpty(providers) : providers[0];
}

/** Loops 2330C and on, for the payer that the claim was sent to. */
export function earlierProviderIds({ type, claim, billingProvider, subscriber }: AnySent): Draft<Coverage> {
  const billingIds = (["billingProviderId", "billingProviderIds"] as const).flatMap((name) =>
    listOf(subscriber.payer, name),
  );
  const holder = { ...claim, billingProvider: { ...billingProvider, otherIds: billingIds } };
  const entries = [...PROVIDERS, "billingProvider" as const].map((name) => {
    const providers = listOf(holder, name).flatMap(({ role, lastName, otherIds }) => {
      const own = unlessEmpty(otherIds?.filter(isPayersOwn));
      const entityType =
        type !== "837I" && WITH_ENTITY_TYPE.includes(name)
          ? lastName
            ? ENTITY_TYPES.person
            : ENTITY_TYPES.organization
          : undefined;
      return own
        ? ({ role, entityType, otherIds: own } satisfies Draft<
            AnyCoverage["renderingProvider"] | NonNullable<AnyCoverage["referringProviders"]>[number]
          >)
        : [];
    });
    return [name, oneOrList(name, providers)];
  });
  return Object.fromEntries(entries);
}

/** The claim's providers, with the ids that the next payer knows them by. */
export function nextProviders({ claim }: AnySent, next: AnyCoverage): Draft<Claim> {
  const entries = PROVIDERS.map((name) => {
    const providers = listOf(claim, name).map((provider) => {
      const given =
        listOf(next, name).find(
          ({ role = ROLES.referringProvider }) => role === (provider.role ?? ROLES.referringProvider),
        )?.otherIds ?? [];
      const kept = (provider.otherIds ?? []).filter(
        (id) => !isPayersOwn(id) && !given.some((each) => each.qualifier === id.qualifier),
      );
      return { ...provider, otherIds: unlessEmpty([...kept, ...given]) };
    });
    return [name, oneOrList(name, providers)];
  });
  return Object.fromEntries(entries);
}

/** For loop 2010BB. */
export function nextBillingIds({ type }: AnySent, next: AnyCoverage): Draft<Payer> {
  const ids = next.billingProvider?.otherIds;
  if (type === "837P") return { billingProviderIds: ids };
  return { billingProviderId: ids?.find(({ qualifier }) => qualifier === ID_KINDS.payersOwn) ?? ids?.[0] };
}

/** On a line, a number names its payer unless it is for the one that gets the claim. */
export function withLineIdsMoved(line: Partial<AnyLine>, payers: PayerPair): Draft<Line> {
  const moved = (ids: Id[] | undefined): Id[] | undefined =>
    unlessEmpty(ids)?.map((id) => {
      const owner = id.otherPayerId ?? (isPayersOwn(id) ? payers.earlier : undefined);
      return { ...id, otherPayerId: id.otherPayerId === payers.next ? undefined : owner };
    });
  const numbers = LINE_NUMBERS.map((name) => [name, moved(listOf(line, name) as Id[])]);
  const providers = LINE_PROVIDERS.map((name) => [
    name,
    oneOrList(
      name,
      listOf(line, name).map((provider) => ({ ...provider, otherIds: moved(provider.otherIds) })),
    ),
  ]);
  return { ...line, ...Object.fromEntries([...numbers, ...providers]) };
}
