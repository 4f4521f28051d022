import type { Grid, GridRow } from "../grids/grid.ts";

/** One table on a sheet, with the titles above it. */
export interface Block {
  id: string;
  grid: Grid;
  all: GridRow[];
  titles: GridRow[];
  header?: GridRow;
  body: GridRow[];
  /** Whether the header is one that the user chose in an earlier import. */
  isHeaderRemembered: boolean;
}
