import { z } from "zod";
import { field, type Topic } from "../handler.ts";

const oneBackup = z.object({ backupId: field.id });

export const backupHandlers: Topic<`backup.${"list" | "restore" | "delete" | "decline"}`> = {
  "backup.list": { request: field.nothing, run: ({ safekeeper }) => safekeeper.folder.list() },
  "backup.restore": {
    request: oneBackup,
    async run({ safekeeper, store }, { backupId }) {
      await safekeeper.restore(backupId);
      return { workspace: store.workspace(), focus: null };
    },
  },
  "backup.delete": {
    request: oneBackup,
    run({ safekeeper }, { backupId }) {
      safekeeper.folder.removeBackup(backupId);
      return null;
    },
  },
  "backup.decline": {
    request: field.nothing,
    run({ safekeeper }) {
      safekeeper.folder.declineRecovery();
      return null;
    },
  },
};
