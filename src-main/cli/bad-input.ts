import { firstLines } from "../service/first-lines.ts";

const MOST_FAULTS_SHOWN = 200;

/** Ends a command with exit status 2, and one line a fault. */
export class BadInput extends Error {
  constructor(faults: string[]) {
    super(firstLines(faults, MOST_FAULTS_SHOWN).join("\n"));
  }
}
