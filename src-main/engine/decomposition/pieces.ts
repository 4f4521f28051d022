import { required } from "#shared/collections.ts";
import { LineProblem, type Draw, type Stall } from "./line-problem.ts";
import type { Line, Market, Piece } from "./market-types.ts";

type Group = { need: number; members: { piece: Piece; mostPart: number }[] };

/** What the lines' corners bring to deals. The line pays for such a piece, and the deal is paid. */
export function tiesOf({ lines, columns }: Market): { line: Line; column: number; piece: Piece }[] {
  return lines.flatMap((line) =>
    line.bands
      .flatMap(({ low, high }) => [low, high])
      .flatMap(({ column }) =>
        required(columns[column]).pieces.flatMap((piece) =>
          piece.account === line.account ? [] : { line, column, piece },
        ),
      ),
  );
}

/**
 * Every piece of a market in flat arrays, by account and then by need, for the search's inner loop.
 * An account takes at most one piece of each need, and is paid the piece's price for it.
 */
export class Pieces {
  readonly position = new Map<Piece, number>();
  readonly stall: Stall;
  /** By account. */
  readonly lines: LineProblem[][];
  /** The amount that the last `cheapest` took. */
  amount = 0;
  readonly #volumes: Float64Array;
  readonly #amounts: Float64Array;
  /** Held here for a piece that is alone in its need, and otherwise only as a limit. */
  readonly #mostParts: Float64Array;
  readonly #firstGroups: Int32Array;
  readonly #groupStarts: Int32Array;
  /** The cost of taking no piece: infinite where every way of the need has one. */
  readonly #groupRefusals: Float64Array;

  constructor(market: Market) {
    const { needs, accounts, lines, columns, optionCount } = market;
    const ofAccounts = accounts.map((): Group[] => []);
    const ofLines = lines.map((): Group[] => []);
    needs.forEach((routes, need) => {
      for (const { pieces, mostPart } of routes)
        for (const piece of pieces) {
          const own = required(piece.line ? ofLines[piece.line.id] : ofAccounts[piece.account.id]);
          if (own.at(-1)?.need !== need) own.push({ need, members: [] });
          own.at(-1)?.members.push({ piece, mostPart });
        }
    });
    for (const { line, piece } of tiesOf(market)) {
      const own = required(ofAccounts[piece.account.id]);
      // A line takes one mix of its corners, as a need does of its routes.
      const need = needs.length + line.id;
      if (own.at(-1)?.need !== need) own.push({ need, members: [] });
      own.at(-1)?.members.push({ piece, mostPart: 1 });
    }
    const all: Piece[] = [];
    const place = (piece: Piece): number => {
      this.position.set(piece, all.length);
      return all.push(piece) - 1;
    };
    const [firstGroups, starts, refusals, mostParts]: [number[], number[], number[], number[]] = [
      [0],
      [0],
      [],
      [],
    ];
    for (const own of ofAccounts) {
      for (const { need, members } of own) {
        for (const { piece, mostPart } of members)
          mostParts[place(piece)] = members.length === 1 ? mostPart : 1;
        starts.push(all.length);
        refusals.push(members.length === needs[need]?.length ? Infinity : 0);
      }
      firstGroups.push(refusals.length);
    }
    const draws = ofLines.map((own) =>
      own.map(({ members }) =>
        members.map(({ piece, mostPart }): Draw => ({
          position: place(piece),
          drawn: piece.drawn,
          mostPart,
        })),
      ),
    );
    this.#volumes = new Float64Array(all.map((piece) => piece.volume));
    this.#amounts = new Float64Array(all.map((piece) => piece.amount));
    this.#mostParts = new Float64Array(mostParts);
    this.#firstGroups = new Int32Array(firstGroups);
    this.#groupStarts = new Int32Array(starts);
    this.#groupRefusals = new Float64Array(refusals);
    this.stall = {
      prices: new Float64Array(all.length),
      taken: new Float64Array(all.length),
      costs: new Float64Array(columns.length),
      parts: new Float64Array(columns.length),
      open: new Uint8Array(optionCount),
      used: new Float64Array(optionCount),
    };
    this.lines = accounts.map((account) =>
      account.lines.map((line) => new LineProblem(line, draws[line.id] ?? [], this.stall)),
    );
  }

  /**
   * The least Σ (keep × volume − reward × amount − price) that an account can take. With a `weight`,
   * the pieces are marked as taken by that much.
   */
  cheapest(account: number, keep: number, reward: number, weight: number): number {
    const { prices, taken } = this.stall;
    const volumes = this.#volumes;
    const amounts = this.#amounts;
    const starts = this.#groupStarts;
    const refusals = this.#groupRefusals;
    const lastGroup = this.#firstGroups[account + 1] ?? 0;
    let group = this.#firstGroups[account] ?? 0;
    let piece = starts[group] ?? 0;
    let total = 0;
    let amount = 0;
    for (; group < lastGroup; group++) {
      const end = starts[group + 1] ?? 0;
      let least = refusals[group] ?? 0;
      let best = -1;
      for (; piece < end; piece++) {
        const cost =
          keep * (volumes[piece] ?? 0) - reward * (amounts[piece] ?? 0) - (prices[piece] ?? 0);
        if (cost < least) {
          least = cost;
          best = piece;
        }
      }
      if (best < 0) continue;
      const part = this.#mostParts[best] ?? 1;
      total += part * least;
      amount += part * (amounts[best] ?? 0);
      if (weight > 0) taken[best] = (taken[best] ?? 0) + part * weight;
    }
    const lines = this.lines[account] ?? [];
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at] as LineProblem;
      total += line.cheapest(keep, reward, weight);
      amount += line.amount;
    }
    this.amount = amount;
    return total;
  }
}
