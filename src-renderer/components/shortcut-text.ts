export const IS_MAC = navigator.userAgent.includes("Mac");

export function shortcutText(key: string, shift = false): string {
  return IS_MAC ? `${shift ? "⇧" : ""}⌘${key}` : `Ctrl+${shift ? "Shift+" : ""}${key}`;
}
