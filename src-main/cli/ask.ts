import { ROLE_LABELS, ROLES } from "#shared/brief/brief.ts";
import { describeChange } from "#shared/changes/change.ts";
import { estimateText } from "#shared/comparison/estimate-text.ts";
import { formatBeside } from "#shared/format-beside.ts";
import { formatterFor, type Formatter } from "#shared/format.ts";
import { leverageSentences, roomSentence } from "#shared/negotiation/room-text.ts";
import { shiftSentence, SIZE_LABELS } from "#shared/negotiation/room-text.ts";
import { discountOf, profitGain } from "#shared/negotiation/sales.ts";
import type { Package, Room } from "#shared/negotiation/types.ts";
import { hasPlan } from "#shared/result.ts";
import { roomFor } from "../analysis/ask/room.ts";
import { checkSupplier } from "./check-supplier.ts";
import { reportNoPlan } from "./no-plan.ts";
import type { SolverFlags } from "./solver-flags.ts";
import { print, printJson } from "./terminal.ts";
import { textTable } from "./text-table.ts";
import { withSolver } from "./with-solver.ts";

export type AskFlags = SolverFlags & Pick<Room, "supplier" | "margin" | "split">;

function describeRoom(room: Room, terms: Formatter, format: Formatter): string {
  const positions = ROLES.flatMap((role) => {
    const position = room.positions[role];
    return position ? { label: ROLE_LABELS[role], ...position } : [];
  });
  const all = [
    ...room.proposals.map((each) => ({ label: SIZE_LABELS[each.size], ...each })),
    ...positions,
  ];
  const table = textTable(
    ["", "Spend", "Discount", "You save", "Its profit gain"],
    all.map((each) => [
      each.label,
      format.money(each.volume),
      format.percent(discountOf(each)),
      estimateText(each.saving, format),
      format.money(profitGain(room.today, each, room.margin)),
    ]),
  );
  const sentences = all.map(({ label, changes }) => {
    const said = changes.map((change) => describeChange(change, terms)).join("; ");
    return `${label}: ${said || "Today's terms"}.`;
  });
  return [
    roomSentence(room, format),
    shiftSentence(room, format),
    ...(room.proposals.length === 0 ? leverageSentences(room, format) : []),
    `\n${table}\n`,
    ...sentences,
    "\nSavings are against the best plan on today's terms. Spend is before discount.",
  ].join("\n");
}

function roomJson(room: Room): object {
  const { supplier, margin, split, today, jointGain, isBound, proposals, positions, threat } = room;
  const plain = ({ changes, saving, volume, net }: Package): object => ({
    changes,
    saving: saving.value,
    profitGain: profitGain(today, { volume, net }, margin),
    proved: saving.proved,
    volume,
    net,
  });
  return {
    supplier,
    margin,
    split,
    jointGain: jointGain.value,
    isBound,
    needsSpot: room.needsSpot,
    proved: jointGain.proved,
    shifted: room.shifted.map((each) => ({ ...each, jointGain: each.jointGain.value })),
    proposals: proposals.map((each) => ({ size: each.size, ...plain(each) })),
    positions: Object.fromEntries(
      ROLES.flatMap((role) => (positions[role] ? [[role, plain(positions[role])]] : [])),
    ),
    ...(threat && { threat: plain(threat) }),
  };
}

export function askCommand(
  paths: string[],
  { supplier, margin, split, ...flags }: AskFlags,
): Promise<number> {
  return withSolver(paths, { ...flags, everyCore: true }, async (data, solve) => {
    checkSupplier(data, supplier);
    const noRoom = { supplier, jointGain: null, proposals: [] };
    const current = await solve({ case: data });
    if (!hasPlan(current)) return reportNoPlan(current, flags.json ? noRoom : undefined);
    const room = await roomFor({ solve, data, current, supplier }, { margin, split });
    const format = formatterFor(data);
    if (room.state === "ready") {
      if (flags.json) printJson(roomJson(room));
      else print(describeRoom(room, format, formatBeside(current.cost, format)));
    } else if (flags.json) printJson({ ...noRoom, reasons: [room.reason] });
    else print(room.state === "unknown" ? room.reason : `Does not apply. ${room.reason}`);
    return 0;
  });
}
