import { Command, InvalidArgumentError, Option } from "commander";
import type { ServeOptions } from "./serve.ts";

// Commands import their code when they run, so that none pays for another's start-up.

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

const dataDirOption = (): Option =>
  new Option("--data-dir <folder>", "where your cases are kept (or set COUNTEROFFER_DATA_DIR)");

const program = new Command("counteroffer")
  .description("Prepare a supplier negotiation. With no command, opens the app.")
  .enablePositionalOptions()
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .addOption(dataDirOption())
  .action(async (options: { dataDir?: string }) => {
    const { openApp } = await import("./open-app.ts");
    process.exitCode = await openApp(options);
  });

program
  .command("serve")
  .description("run the app in a browser tab, for this computer alone")
  .option("--port <number>", "the port to listen on (default: a free one)", parsePort)
  .addOption(dataDirOption())
  .option("--no-open", "show the address without opening a browser")
  .action(async (_options, command: Command) => {
    const { serve } = await import("./serve.ts");
    process.exitCode = await serve(command.optsWithGlobals<ServeOptions>());
  });

await program.parseAsync();
