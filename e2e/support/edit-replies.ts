import type { Page } from "@playwright/test";
import { decode, encode, type StreamMessage } from "#shared/api/wire.ts";

/** Reloads a browser tab so that `edit` may alter each reply's value on its way there. */
export async function editReplies(page: Page, edit: (value: unknown) => void) {
  await page.exposeFunction("editLine", (line: string) => {
    const message = decode(line) as StreamMessage;
    if (message.type === "reply" && message.reply.ok) edit(message.reply.value);
    return `${encode(message)}\n`;
  });
  await page.addInitScript(() => {
    const { fetch } = window;
    window.fetch = async (url, options) => {
      const response = await fetch(url, options);
      if (!String(url).endsWith("/api/stream") || !response.body) return response;
      let rest = "";
      const edited = new TransformStream<string, string>({
        async transform(text, output) {
          const lines = (rest + text).split("\n");
          rest = lines.pop() ?? "";
          for (const line of lines.filter(Boolean))
            output.enqueue(await Reflect.get(window, "editLine")(line));
        },
      });
      const text = response.body.pipeThrough(new TextDecoderStream()).pipeThrough(edited);
      return new Response(text.pipeThrough(new TextEncoderStream()));
    };
  });
  await page.reload();
}
