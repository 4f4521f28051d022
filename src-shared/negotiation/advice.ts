import type { Formatter } from "../format.ts";

/** Each is a saving against no deal. */
export interface Standpoint {
  /** Their latest offer, and the one before it. */
  theirs: number;
  theirsBefore?: number;
  ours?: number;
  opening?: number;
  target?: number;
  walkAway?: number;
  /** What their latest offer adds to their own profit, given a margin. */
  theirGain?: number;
}

export interface Advice {
  /** `unclear`: there is nothing to hold the offer against but no deal. */
  verdict: "take" | "counter" | "refuse" | "unclear";
  why: string[];
  /** The saving to ask for in reply. */
  reply?: number;
}

/** An offer this close to the aim is not worth another round. */
const NEAR = 0.03;

/** Gives way as far as they just did, and by at least a third of the way to the target. */
function nextAsk({ theirs, theirsBefore, ours, opening, target }: Standpoint): number | undefined {
  if (ours === undefined) return opening !== undefined && opening > theirs ? opening : target;
  const theirStep = Math.max(0, theirs - (theirsBefore ?? theirs));
  if (target === undefined || ours * (1 - NEAR) <= target) return (ours + Math.max(0, theirs)) / 2;
  return Math.max(target, ours - Math.max(theirStep, (ours - target) / 3));
}

export function adviceOn(standpoint: Standpoint, { money }: Formatter): Advice {
  const { theirs, theirsBefore, ours, target, walkAway = 0, theirGain } = standpoint;
  const meets = (aim?: number): boolean => aim !== undefined && theirs >= aim * (1 - NEAR);
  const ask = nextAsk(standpoint);
  const reply = ask === undefined ? undefined : Math.max(ask, walkAway);
  const why = [
    theirs > 0
      ? `It saves you ${money(theirs)} against no deal.`
      : theirs < 0
        ? `It costs you ${money(-theirs)} more than no deal.`
        : "It saves you nothing against no deal.",
  ];
  if (theirsBefore !== undefined && money(theirs) !== money(theirsBefore))
    why.push(
      `That is ${money(Math.abs(theirs - theirsBefore))} ${theirs > theirsBefore ? "better" : "worse"} than their offer before.`,
    );

  if (theirs <= 0) return { verdict: "refuse", why, reply };
  if (theirs < walkAway && money(walkAway - theirs) !== money(0)) {
    why.push(`It is ${money(walkAway - theirs)} below your walk-away.`);
    return { verdict: "refuse", why, reply };
  }
  if (meets(target) || meets(ours)) {
    const [aim = 0, name] = meets(target) ? [target, "your target"] : [ours, "your last offer"];
    why.push(
      theirs >= aim ? `It meets ${name}.` : `It is within ${money(aim - theirs)} of ${name}.`,
    );
    return { verdict: "take", why };
  }
  if (reply === undefined) return { verdict: "unclear", why };
  if (target !== undefined) why.push(`It is ${money(target - theirs)} short of your target.`);
  else if (ours !== undefined) why.push(`It is ${money(ours - theirs)} short of your last offer.`);
  if (theirGain !== undefined)
    why.push(
      theirGain > 0
        ? `At your estimate of their margin, it adds ${money(theirGain)} to their profit.`
        : "At your estimate of their margin, it adds nothing to their profit, so more must come from more business.",
    );
  return { verdict: "counter", why, reply };
}
