import type { AppEvent, MenuCommand } from "#shared/api/api.ts";
import { IS_MAC } from "../components/shortcut-text.ts";
import { importer } from "../screens/import/importer.svelte.ts";
import { lab } from "../screens/lab/lab.svelte.ts";
import { createVariant, saveCaseFile, travel } from "../state/case-actions.ts";
import { navigation, TAB_IDS } from "../state/navigation.svelte.ts";
import { toasts } from "../state/toasts.svelte.ts";
import { workspace } from "../state/workspace.svelte.ts";
import { backups } from "./backups.svelte.ts";
import { prompts } from "./prompt.svelte.ts";

/** A field that says it holds no unfinished typing leaves undo to the workspace. */
function isTyping(): boolean {
  const fields = "textarea, input:not([type=radio], [type=checkbox], [type=range])";
  return document.activeElement?.matches(`:is(${fields}):not([data-typing=false])`) ?? false;
}

function run(command: MenuCommand): void {
  const isHistory = command === "undo" || command === "redo";
  if (isHistory && isTyping()) return void document.execCommand(command);

  if (document.querySelector("dialog[open]")) return;
  const { selected } = workspace;
  const tab = TAB_IDS.find((id) => command === `tab:${id}`);
  if (tab) navigation.open(tab);
  else if (isHistory) void travel(command);
  else if (command === "newCase") prompts.newCase();
  else if (command === "open") void importer.pickAny();
  else if (command === "import") void importer.pick();
  else if (command === "save" && selected) void saveCaseFile(selected.caseId);
  else if (command === "lab" && selected) lab.open(selected);
  else if (command === "newVariant" && selected) void createVariant(selected);
}

const SHORTCUTS: Record<string, MenuCommand> = {
  z: "undo",
  "shift+z": "redo",
  y: "redo",
  o: "open",
  i: "import",
  s: "save",
};

export function onShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || !(IS_MAC ? event.metaKey : event.ctrlKey)) return;
  const command = SHORTCUTS[`${event.shiftKey ? "shift+" : ""}${event.key.toLowerCase()}`];
  if (!command) return;
  // This also keeps the key from the native menu, which would run the command a second time.
  event.preventDefault();
  run(command);
}

export function onHostEvent(event: AppEvent): void {
  if (event.type === "menu") run(event.command);
  else if (event.type === "workspace") void workspace.accept(event.acted);
  else if (event.type === "spreadsheets") void importer.take(event.files);
  else if (event.type === "damage") void workspace.load().then(() => backups.check());
  else if (event.type === "notice") toasts.warning(event.message);
}
