export interface NotApplicable {
  state: "notApplicable";
  reason: string;
}

export function notApplicable(reason: string): NotApplicable {
  return { state: "notApplicable", reason };
}

export function alreadyExcluded(supplier: string): NotApplicable {
  return notApplicable(`You have already walked away from ${supplier}.`);
}

export function rateTooHigh(supplier: string): NotApplicable {
  return notApplicable(`${supplier}'s discount would reach 100%.`);
}

export const NO_ANSWER = {
  state: "unknown",
  reason: "The search ended before it found a plan.",
} as const;
