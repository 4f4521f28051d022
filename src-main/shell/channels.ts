/** The IPC channels between the preload and the main process. */
export const CHANNELS = {
  call: "counteroffer:call",
  event: "counteroffer:event",
  pickFiles: "counteroffer:pick-files",
  saveFile: "counteroffer:save-file",
  savePdf: "counteroffer:save-pdf",
} as const;
