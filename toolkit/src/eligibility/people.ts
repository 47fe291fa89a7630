/** The patient and the subscriber. */
import { DATE_KINDS, ID_KINDS } from "../generated/jobs/codes.js";
import type { Answer, Person } from "./answers.js";
import { datesOf, dayOf } from "./dates.js";
import { hasStandInAddress } from "./medicare.js";
import type { CoveredPerson } from "./result.js";

export function priorIdOf({ otherIds }: Person = {}): string | undefined {
  return otherIds?.find(({ qualifier }) => qualifier === ID_KINDS.priorId)?.id;
}

export function personOf(person: Person, answer: Answer): CoveredPerson {
  const { lastName, firstName, birthDate, organizationName, gender, groupNumber, groupName, diagnoses } =
    person as NonNullable<Answer["subscriber"]>;
  const dates = datesOf(person);
  const otherIds = person.otherIds?.filter(({ qualifier }) => qualifier !== ID_KINDS.socialSecurity);
  return {
    lastName: lastName ?? organizationName,
    firstName,
    birthDate,
    deathDate: dayOf(dates, DATE_KINDS.death),
    gender,
    address: hasStandInAddress(answer) ? undefined : person.address,
    groupNumber,
    groupName,
    priorMemberId: priorIdOf(person),
    otherIds: otherIds?.length ? otherIds : undefined,
    dates: dates.length > 0 ? dates : undefined,
    diagnoses,
  };
}
