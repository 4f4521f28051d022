import CalendarDays from "@lucide/svelte/icons/calendar-days";
import Copy from "@lucide/svelte/icons/copy";
import Download from "@lucide/svelte/icons/download";
import FilePlus from "@lucide/svelte/icons/file-plus";
import FileSpreadsheet from "@lucide/svelte/icons/file-spreadsheet";
import FileUp from "@lucide/svelte/icons/file-up";
import FlaskConical from "@lucide/svelte/icons/flask-conical";
import FolderOpen from "@lucide/svelte/icons/folder-open";
import Gavel from "@lucide/svelte/icons/gavel";
import GitBranch from "@lucide/svelte/icons/git-branch";
import Microscope from "@lucide/svelte/icons/microscope";
import Pencil from "@lucide/svelte/icons/pencil";
import StickyNote from "@lucide/svelte/icons/sticky-note";
import Trash from "@lucide/svelte/icons/trash-2";
import type { Scenario } from "#shared/workspace.ts";
import type { MenuEntry, MenuItem } from "../components/menu.ts";
import { exportTables, exportTemplate } from "../export/workbooks.ts";
import { importer } from "../screens/import/importer.svelte.ts";
import { lab } from "../screens/lab/lab.svelte.ts";
import { addExample, createVariant, duplicate } from "../state/case-actions.ts";
import { remove, saveCaseFile } from "../state/case-actions.ts";
import { shortcutText } from "../components/shortcut-text.ts";
import { prompts } from "./prompt.svelte.ts";

/** Every way to get a case. */
export const CASE_SOURCES: MenuItem[] = [
  {
    label: "Import spreadsheets…",
    icon: FileUp,
    hint: shortcutText("I"),
    run: () => importer.pick(),
  },
  { label: "Get a template to fill in", icon: FileSpreadsheet, run: exportTemplate },
  { label: "New case…", icon: FilePlus, run: () => prompts.newCase() },
  {
    label: "Open a case file…",
    icon: FolderOpen,
    hint: shortcutText("O"),
    run: () => importer.pickAny(),
  },
  { label: "Add the coatings example", icon: FlaskConical, run: () => addExample("coatings") },
  { label: "Add the tender example", icon: Gavel, run: () => addExample("tender") },
  { label: "Add the seasonal example", icon: CalendarDays, run: () => addExample("seasonal") },
];

export function scenarioMenu(
  scenario: Scenario,
  about: { name: string; notes: string },
): MenuEntry[] {
  const isCase = scenario.variantId === null;
  const save = {
    label: "Save as a case file…",
    icon: Download,
    hint: shortcutText("S"),
    run: () => saveCaseFile(scenario.caseId),
  };
  return [
    {
      label: isCase ? "New variant" : "New variant of this one",
      icon: GitBranch,
      run: () => createVariant(scenario),
    },
    "separator",
    { label: "Rename…", icon: Pencil, run: () => prompts.rename(scenario, about.name) },
    { label: "Notes…", icon: StickyNote, run: () => prompts.notes(scenario, about) },
    { label: "Duplicate", icon: Copy, run: () => duplicate(scenario) },
    ...(isCase ? [save] : []),
    { label: "Export as a workbook…", icon: FileSpreadsheet, run: () => exportTables(scenario) },
    { label: "Model lab…", icon: Microscope, run: () => lab.open(scenario) },
    "separator",
    { label: "Delete", icon: Trash, danger: true, run: () => remove(scenario, about.name) },
  ];
}
