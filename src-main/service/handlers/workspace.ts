import { z } from "zod";
import { field, type Topic } from "../handler.ts";

export const workspaceHandlers: Topic<
  "workspace.get" | "history.undo" | "history.redo" | "preferences.get" | "preferences.set"
> = {
  "workspace.get": { request: field.nothing, run: ({ store }) => store.workspace() },
  "history.undo": { request: field.nothing, run: ({ store }) => store.move("undo") },
  "history.redo": { request: field.nothing, run: ({ store }) => store.move("redo") },
  "preferences.get": { request: field.nothing, run: ({ store }) => store.preferences.all() },
  "preferences.set": {
    request: z.object({ key: field.id, value: z.string().max(1_000_000) }),
    run({ store }, { key, value }) {
      store.preferences.set(key, value);
      return null;
    },
  },
};
