import { getContext, onMount, setContext } from "svelte";

export interface CardExport {
  extension: "csv" | "png";
  /** `title` is the card's, and `subject` names the case and variant. */
  bytes(heading: { title: string; subject: string }): Promise<Uint8Array> | Uint8Array;
}

const KEY = Symbol("exports");

/** What the tables and charts inside a card offer to save. */
export class CardExports {
  #offers: CardExport[] = [];
  all = $state.raw<CardExport[]>([]);

  constructor() {
    setContext(KEY, this);
  }

  /** Returns a function that withdraws it. A teardown reads old state, hence the plain list. */
  add(offer: CardExport): () => void {
    this.all = this.#offers = [...this.#offers, offer];
    return () => void (this.all = this.#offers = this.#offers.filter((other) => other !== offer));
  }
}

/** Puts an entry in the export menu of the card round the calling component, while that is mounted. */
export function offerExport(offer: CardExport): void {
  const card = getContext<CardExports | undefined>(KEY);
  onMount(() => card?.add(offer));
}
