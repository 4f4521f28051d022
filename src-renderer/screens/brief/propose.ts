import { ROLE_LABELS, type NewPick, type Role } from "#shared/brief/brief.ts";
import { proposedExtras } from "#shared/brief/proposals.ts";
import { LONGEST_NAME } from "#shared/case/check-cells.ts";
import type { Change } from "#shared/changes/change.ts";
import type { Formatter } from "#shared/format.ts";
import { extraDiscount } from "#shared/leverage/curve.ts";
import type { LeverageRow, ResponseCurve } from "#shared/leverage/types.ts";
import { pointsText } from "#renderer/charts/response/points.ts";
import { shortened } from "#renderer/components/names.ts";

export interface Proposal {
  what: string;
  why: string;
  changes: Change[];
}

function walkAwayFrom({ walkAway }: LeverageRow): Proposal | undefined {
  if (walkAway.state !== "ready") return undefined;
  return walkAway.possible
    ? {
        what: "Buy elsewhere",
        why: "It is what you can do with no deal.",
        changes: walkAway.changes,
      }
    : { what: "Keep these terms", why: "You cannot do without it.", changes: [] };
}

/** A role has no proposal while the analysis that it rests on is missing. */
export function proposalsFor(
  { row, curve, margin }: { row?: LeverageRow; curve?: ResponseCurve; margin?: number },
  format: Formatter,
): Partial<Record<Role, Proposal>> {
  const walkAway = row && walkAwayFrom(row);
  if (!curve) return { walkAway };
  const { opening, target, least, shared } = proposedExtras(curve, margin);
  const takings = margin === undefined ? "revenue" : "profit";
  const more = (extra: number, why: string): Proposal => ({
    what: `${pointsText(extra, format)} more`,
    why,
    changes: extraDiscount(curve.supplier, extra),
  });
  return {
    opening: more(opening, "It leaves room to concede."),
    target: more(
      target,
      shared
        ? `You save, and its ${takings} rises.`
        : `No round ask was found that raises its ${takings}, so keep it modest.`,
    ),
    walkAway:
      row?.volume === 0 && least !== null
        ? more(least, "With less, it wins no business.")
        : walkAway,
  };
}

export function pickOf(
  supplier: string,
  role: Role,
  { changes }: Proposal,
  parentId: string | null,
): NewPick {
  return {
    parentId,
    name: shortened(`${supplier}: ${ROLE_LABELS[role].toLowerCase()}`, LONGEST_NAME),
    changes,
  };
}
