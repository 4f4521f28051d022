import { tidy } from "../collections.ts";

export const LARGEST_NUMBER = 1e15;
export const LONGEST_NAME = 500;

export function fractionFault(value: number, what: string): string {
  return Math.abs(value) <= 100
    ? `A ${what} is a fraction: for ${value}%, write ${tidy(value / 100)}.`
    : `A ${what} is a fraction below 1, and ${value} is not.`;
}
