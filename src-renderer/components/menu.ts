import type { Icon } from "./icon.ts";

export interface MenuItem {
  label: string;
  icon?: Icon;
  /** Shown at the right, such as a shortcut. */
  hint?: string;
  disabled?: boolean;
  danger?: boolean;
  run(): unknown;
}

export type MenuEntry = MenuItem | "separator";
