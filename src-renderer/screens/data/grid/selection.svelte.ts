/** A cell by where it is shown, counted from 0. */
export interface Place {
  row: number;
  column: number;
}

/** Its edges are part of it. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** The range between the active cell and an opposite corner, always inside the grid. */
export class Selection {
  readonly #last: () => Place;
  #active = $state.raw<Place>({ row: 0, column: 0 });
  #corner = $state.raw<Place>({ row: 0, column: 0 });
  /** Where a run of Tabs began, and so where Enter starts the next row. */
  #runStart: number | null = null;

  readonly active = $derived(this.#inside(this.#active));
  readonly corner = $derived(this.#inside(this.#corner));
  readonly area: Area = $derived({
    top: Math.min(this.active.row, this.corner.row),
    bottom: Math.max(this.active.row, this.corner.row),
    left: Math.min(this.active.column, this.corner.column),
    right: Math.max(this.active.column, this.corner.column),
  });

  constructor(last: () => Place) {
    this.#last = last;
  }

  select(active: Place, corner = active): void {
    this.#active = this.#inside(active);
    this.#corner = this.#inside(corner);
    this.#runStart = null;
  }

  /** Moves there, or with `extend` stretches the range to there. */
  reach(place: Place, extend: boolean): void {
    this.select(extend ? this.active : place, place);
  }

  /** To the next cell in reading order; `false` past either end of the grid. */
  tab(step: 1 | -1): boolean {
    const last = this.#last();
    const width = last.column + 1;
    const next = this.active.row * width + this.active.column + step;
    if (next < 0 || next > last.row * width + last.column) return false;
    const place = { row: Math.floor(next / width), column: next % width };
    const start = place.row === this.active.row ? (this.#runStart ?? this.active.column) : null;
    this.select(place);
    this.#runStart = start;
    return true;
  }

  enter(step: 1 | -1): void {
    this.select({ row: this.active.row + step, column: this.#runStart ?? this.active.column });
  }

  #inside({ row, column }: Place): Place {
    const last = this.#last();
    return {
      row: Math.max(0, Math.min(row, last.row)),
      column: Math.max(0, Math.min(column, last.column)),
    };
  }
}
