import { expect, test } from "vitest";
import { z } from "zod";
import { HANDLERS } from "./handlers/all.ts";
import { everything, startApp } from "./testing/harness.ts";

const NO_REQUESTS = [undefined, null, 7, "text", true, [], [{}]];

/** Read from the method's own schema, so that a new method or field is tested too. */
function fieldsOf(request: z.ZodType): string[] {
  const schema = z.toJSONSchema(request, { io: "input", unrepresentable: "any" });
  return [schema, ...(schema.allOf ?? [])].flatMap((part) => Object.keys(part.properties ?? {}));
}

test.each(Object.entries(HANDLERS))(
  "%s refuses a malformed request, names the field, and changes nothing",
  async (method, { request }) => {
    const app = startApp();
    const before = await everything(app);
    for (const junk of NO_REQUESTS)
      expect(await app.refused(method, junk), String(junk)).toMatchObject({ code: "invalid" });

    const fields = fieldsOf(request);
    if (fields.length === 0)
      expect(await app.refused(method, { path: "cases" })).toMatchObject({ code: "invalid" });
    for (const field of fields) {
      // A big integer survives the way from the page, and is right for no field.
      const { code, details } = await app.refused(method, { [field]: 1n });
      expect(code, field).toBe("invalid");
      expect(details).toContainEqual(expect.stringMatching(`^${field}[:.]`));
    }
    expect(await everything(app)).toEqual(before);
  },
);
