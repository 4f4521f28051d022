import type { CaseIndex, Source } from "#shared/case/case-index.ts";
import { getOrAdd, groupBy } from "#shared/collections.ts";
import type { Choices } from "./choices.ts";
import type { DealTerms } from "./deal-terms.ts";
import type { Account, Line, Piece, Route, Seller } from "./market-types.ts";
import { earnsDiscount } from "./supplies.ts";
import type { End } from "./tariffs.ts";
import type { Buy, Way } from "./way.ts";

/** What is at stake in a line that holds only its difference from one price, as a fraction of that price. */
const DIFFERENCE_SIZE = 0.5;

/** The same for a deal. */
const DEAL_SIZE = 0.5;

/** Turns ways into routes, and opens the sellers, accounts and lines that those bring something to. */
export class Book {
  readonly sellers: Seller[] = [];
  readonly accounts: Account[] = [];
  readonly lines = new Map<Source, Line>();
  readonly #index: CaseIndex;
  readonly #choices: Choices;
  readonly #deals: Map<string, DealTerms[]>;
  readonly #shareDeals: DealTerms[];
  readonly #sellers = new Map<string | DealTerms, Seller>();

  constructor(index: CaseIndex, choices: Choices) {
    this.#index = index;
    this.#choices = choices;
    this.#deals = groupBy(choices.deals, ({ deal }) => deal.supplier);
    this.#shareDeals = choices.deals.filter(({ topUps }) => topUps.size > 0);
    for (const source of choices.tariffs.bands.keys()) {
      const account = this.#accountOf(source);
      const price = (source.offer.price ?? 0) * index.invoiceWeight(source.supplier);
      const isWhole = choices.tariffs.isWhole(source);
      const line = { id: this.lines.size, account, settled: 0, price, isWhole, bands: [] };
      this.lines.set(source, line);
      account.lines.push(line);
    }
  }

  routeOf(way: Way): Route {
    const route = this.#start(way);
    for (const buy of way.buys) {
      const { source, spot, quantity } = buy;
      if (quantity > 0)
        route.mostPart = Math.min(route.mostPart, (source.pool.capacity ?? Infinity) / quantity);
      const line = spot ? undefined : this.lines.get(source);
      if (line) {
        const piece = pieceOf(route, line.account, line);
        piece.drawn += quantity;
        piece.size += quantity * line.price * (line.isWhole ? 1 : DIFFERENCE_SIZE);
      }
      if (!line?.isWhole) this.#addPurchase(route, buy);
      if (!spot) this.#addToDeals(route, buy);
    }
    return this.#toppedUp(route);
  }

  /** Its first piece is its line's: all that the source sells, or what the routes' own pieces leave of that. */
  cornerOf(source: Source, end: End): Route {
    const route = this.#start(end);
    for (const buy of end.buys) {
      const piece = pieceOf(route, this.#accountOf(source));
      const volume = buy.volume ?? 0;
      const quantity = this.#choices.tariffs.isWhole(source) ? end.bought : buy.quantity;
      piece.volume = volume * this.#index.invoiceWeight(source.supplier);
      piece.amount = this.#isBySpend(source) ? volume : quantity;
      piece.size = Math.abs(piece.volume);
      this.#addToDeals(route, buy);
    }
    return this.#toppedUp(route);
  }

  /** Orders with a price paid count toward tiers and deals, and earn neither. Returns what they cost. */
  takeOutPaidOrder(source: Source): number {
    const { paidQuantity, paidVolume } = source;
    const paid = this.#start({ runs: [], buys: [] });
    const piece = pieceOf(paid, this.#accountOf(source));
    piece.volume = paidVolume * this.#index.invoiceWeight(source.supplier);
    this.#addToDeals(paid, { source, spot: false, quantity: paidQuantity, volume: paidVolume });
    let money = 0;
    for (const { account, volume } of paid.pieces) {
      account.settled.volume -= volume;
      money += volume;
    }
    return money;
  }

  #start(way: Way): Route {
    let cost = way.cost ?? 0;
    for (const { source, quantity } of way.buys) cost += quantity * (source.offer.freight ?? 0);
    return { way, cost, pieces: [], mostPart: 1 };
  }

  #accountOf({ supplier, plant }: Pick<Source, "supplier" | "plant">, terms?: DealTerms): Account {
    const { sellers, accounts } = this;
    const seller = getOrAdd(this.#sellers, terms ?? supplier, () => {
      const deal = terms && this.#choices.deals.indexOf(terms);
      const added: Seller = {
        id: sellers.length,
        supplier,
        deal,
        accounts: [],
        levels: [],
        endId: 0,
      };
      sellers.push(added);
      return added;
    });
    let account = seller.accounts.find((each) => each.plant === plant);
    if (account) return account;
    account = {
      id: accounts.length,
      plant,
      seller,
      settled: { amount: 0, volume: 0 },
      least: 0,
      most: 0,
      unitPrice: 0,
      levels: [],
      companyOption: 0,
      lines: [],
    };
    accounts.push(account);
    seller.accounts.push(account);
    return account;
  }

  #dealPieceOf(route: Route, terms: DealTerms): Piece {
    return pieceOf(route, this.#accountOf({ supplier: terms.deal.supplier, plant: "" }, terms));
  }

  #isBySpend({ supplier }: Source): boolean {
    return this.#index.schedulesOf(supplier)[0]?.basis === "spend";
  }

  #addPurchase(route: Route, buy: Buy): void {
    const { source, spot, quantity } = buy;
    const volume = this.#choices.tariffs.volumeOf(buy);
    const money = volume * this.#index.invoiceWeight(source.supplier);
    const mayClose = this.#choices.openings.get(source.supplier)?.isSettled === false;
    const isPiece = mayClose || earnsDiscount(this.#index, buy);
    if (spot || !isPiece) route.cost += money;
    if (!isPiece) return;
    const piece = pieceOf(route, this.#accountOf(source));
    piece.size += money;
    if (spot) return;
    piece.volume += money;
    piece.amount += this.#isBySpend(source) ? volume : quantity;
  }

  /** A deal is a seller of what it pays on, and the route is given that volume back. */
  #addToDeals(route: Route, buy: Buy): void {
    const index = this.#index;
    const { source, quantity } = buy;
    for (const terms of this.#deals.get(source.supplier) ?? []) {
      const { deal, onVolume, onQuantity } = terms;
      const counts = index.covers(deal.counts, source.ingredient);
      const pays = index.covers(deal.paysOn, source.ingredient);
      const volume = this.#choices.tariffs.volumeOf(buy);
      if ((!counts && !pays) || (volume === 0 && quantity === 0)) continue;
      const weight = index.invoiceWeight(source.supplier);
      const paidOn = pays ? weight * (onVolume * volume + onQuantity * quantity) : 0;
      const piece = this.#dealPieceOf(route, terms);
      piece.size += DEAL_SIZE * weight * Math.abs(volume);
      piece.volume += paidOn;
      route.cost -= paidOn;
      if (counts) piece.amount += deal.basis === "spend" ? volume : quantity;
    }
  }

  #toppedUp(route: Route): Route {
    for (const terms of this.#shareDeals) {
      const amount = terms.topUps.get(route.way);
      if (!amount) continue;
      const piece = this.#dealPieceOf(route, terms);
      piece.amount += amount;
      piece.size += DEAL_SIZE * amount * terms.unitPrice;
    }
    return route;
  }
}

function pieceOf({ pieces }: Route, account: Account, line?: Line): Piece {
  let piece = pieces.find((each) => each.account === account && each.line === line);
  if (!piece) pieces.push((piece = { account, amount: 0, volume: 0, size: 0, line, drawn: 0 }));
  return piece;
}
