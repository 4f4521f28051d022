import { isSameJson } from "#shared/collections.ts";
import type { OfferValue, Round } from "#shared/negotiation/rounds.ts";
import { marginAfter } from "#shared/negotiation/sales.ts";
import type { Estimate } from "#shared/result.ts";
import { scenario } from "#renderer/state/scenario.svelte.ts";
import { workspace } from "#renderer/state/workspace.svelte.ts";
import type { Talks } from "#renderer/state/talks.svelte.ts";

export const SIDE_LABELS = { ours: "You", theirs: "They" };

/** The user's own day, as 2027-03-31. */
export function todaysDate(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function dateText(date: string): string {
  return new Date(date).toLocaleDateString(navigator.language, {
    dateStyle: "medium",
    timeZone: "UTC",
  });
}

function editRounds(label: string, edit: (rounds: Round[]) => Round[]): Promise<boolean> {
  return workspace.actOnLatest(() => {
    const { summary } = scenario;
    if (!summary) return null;
    const kept = { rounds: edit(summary.kept?.rounds ?? []) };
    return { method: "case.keep", request: { caseId: summary.id, label, kept } };
  });
}

/** Every action brings new objects, so a round is found again by what it says. */
function placeOf(rounds: Round[], round: Round): number {
  const same = rounds.indexOf(round);
  return same >= 0 ? same : rounds.findIndex((x) => isSameJson(x, round));
}

export function logRound(round: Round, replaced?: Round): Promise<boolean> {
  return editRounds(replaced ? "Edit offer" : "Log offer", (rounds) => {
    const at = replaced ? placeOf(rounds, replaced) : -1;
    return at < 0 ? [...rounds, round] : rounds.with(at, round);
  });
}

export function removeRound(round: Round): Promise<boolean> {
  return editRounds("Delete offer", (rounds) => {
    const at = placeOf(rounds, round);
    return rounds.filter((_, place) => place !== at);
  });
}

export function agree(talks: Talks, round: Round): Promise<boolean> {
  return workspace.actOnLatest(() => {
    if (!workspace.stored) return null;
    const { id: caseId, revision } = workspace.stored;
    const { allRounds, open } = talks;
    const values = allRounds.map((each) => (open.includes(each) && talks.figuresOf(each)) || null);
    const target = talks.position("target")?.figures?.saving;
    const at = placeOf(allRounds, round);
    const after = values[at];
    const margin =
      after && talks.margin !== undefined
        ? marginAfter(talks.today, after, talks.margin)
        : undefined;
    const request = { caseId, revision, round: at, values, target, margin };
    return { method: "rounds.agree", request };
  });
}

/** One line of the log. It is held against what stood on the table in its own negotiation. */
export interface Entry {
  round: Round;
  /** Counted from 1 within its negotiation. */
  number: number;
  figures?: OfferValue;
  /** The last offer of theirs before it. */
  theirsBefore?: Estimate;
  target?: Estimate;
}

export function entriesOf(talks: Talks): Entry[] {
  const agreementOf = ({ closed }: Round): number => closed?.agreement ?? Number.MAX_VALUE;
  const rounds = talks.rounds.toSorted((a, b) => agreementOf(a) - agreementOf(b));
  return rounds.map((round, at) => {
    const before = rounds.slice(0, at).filter((each) => agreementOf(each) === agreementOf(round));
    const theirs = before.findLast(({ side }) => side === "theirs");
    return {
      round,
      number: before.length + 1,
      figures: talks.figuresOf(round),
      theirsBefore: theirs && talks.figuresOf(theirs)?.saving,
      target: round.closed ? round.closed.target : talks.position("target")?.figures?.saving,
    };
  });
}
