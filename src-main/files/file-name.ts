const LONGEST_STEM = 60;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name for a file that holds `title`, which every platform accepts. */
export function fileNameFor(title: string, extension: string): string {
  const plain = title.replace(/[\p{Cc}\p{Bidi_Control}<>:"/\\|?*\s]+/gu, " ");
  const stem = [...plain]
    .slice(0, LONGEST_STEM)
    .join("")
    .replace(/^[. ]+|[. ]+$/g, "");
  return `${WINDOWS_DEVICE.test(stem) ? "_" : ""}${stem || "Untitled"}.${extension}`;
}
