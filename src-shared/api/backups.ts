/** How many backups are kept, by the reason that they were taken. */
export const BACKUPS_KEPT = { daily: 7, update: 3, restore: 5 } as const;
export type BackupReason = keyof typeof BACKUPS_KEPT;

export interface Backup {
  id: string;
  /** An ISO 8601 time. */
  takenAt: string;
  reason: BackupReason;
  /** The names of its open cases; `null` if it cannot be read. */
  cases: string[] | null;
}

export interface Damage {
  /** An ISO 8601 time. */
  foundAt: string;
  /** The folder that now holds the damaged database; `null` where it was missing or empty. */
  keptIn: string | null;
}

export interface BackupList {
  /** The latest first. */
  backups: Backup[];
  /** Stays until a backup is restored or the offer is declined. */
  damage: Damage | null;
  /** Why the daily backup could not be taken. */
  problem: string | null;
}
