import type { MenuItemConstructorOptions as Item } from "electron";
import type { MenuCommand } from "#shared/api/api.ts";

const SEPARATOR: Item = { type: "separator" };
const TABS = {
  data: "Data",
  plan: "Plan",
  "what-if": "What If",
  compare: "Compare",
  leverage: "Leverage",
  brief: "Negotiate",
};

export function textMenu(isEditable: boolean): Item[] {
  if (!isEditable) return [{ role: "copy" }];
  return [{ role: "cut" }, { role: "copy" }, { role: "paste" }, { role: "selectAll" }];
}

export function applicationMenu(isMac: boolean, send: (command: MenuCommand) => void): Item[] {
  const item = (label: string, accelerator: string, command: MenuCommand): Item => ({
    label,
    accelerator,
    click: () => send(command),
  });
  const file: Item[] = [
    item("New Case", "CmdOrCtrl+Shift+N", "newCase"),
    item("New Variant", "CmdOrCtrl+N", "newVariant"),
    SEPARATOR,
    item("Open…", "CmdOrCtrl+O", "open"),
    item("Import Spreadsheets…", "CmdOrCtrl+I", "import"),
    item("Save a Copy…", "CmdOrCtrl+S", "save"),
    SEPARATOR,
    { role: isMac ? "close" : "quit" },
  ];
  const edit: Item[] = [
    // Not the roles of these names, which undo typing alone and ignore `click`.
    // The page knows whether the user is typing, and undoes the typing or the last action.
    item("Undo", "CmdOrCtrl+Z", "undo"),
    item("Redo", isMac ? "Cmd+Shift+Z" : "Ctrl+Y", "redo"),
    ...(isMac ? [] : [{ ...item("Redo", "Ctrl+Shift+Z", "redo"), visible: false }]),
    SEPARATOR,
    ...textMenu(true),
  ];
  const view: Item[] = [
    ...Object.entries(TABS).map(([id, label], index) =>
      item(label, `CmdOrCtrl+${index + 1}`, `tab:${id}`),
    ),
    SEPARATOR,
    { label: "Model Lab…", click: () => send("lab") },
    SEPARATOR,
    { role: "resetZoom" },
    { role: "zoomIn" },
    // The role's own shortcut needs Shift on most keyboards.
    { role: "zoomIn", accelerator: "CmdOrCtrl+=", visible: false },
    { role: "zoomOut" },
    SEPARATOR,
    { role: "togglefullscreen" },
  ];
  const menus: Item[] = [
    { label: "&File", submenu: file },
    { label: "&Edit", submenu: edit },
    { label: "&View", submenu: view },
  ];
  return isMac
    ? [{ role: "appMenu" }, ...menus, { role: "windowMenu" }]
    : [...menus, { label: "&Help", submenu: [{ role: "about" }] }];
}
