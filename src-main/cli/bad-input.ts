const MOST_FAULTS_SHOWN = 200;

/** Ends a command with exit status 2, and one line a fault. */
export class BadInput extends Error {
  constructor(faults: string[]) {
    const more = faults.length - MOST_FAULTS_SHOWN;
    const lines = [
      ...faults.slice(0, MOST_FAULTS_SHOWN),
      ...(more > 0 ? [`…and ${more} more.`] : []),
    ];
    super(lines.join("\n"));
  }
}
