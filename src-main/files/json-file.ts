import { printParseErrorCode, visit } from "jsonc-parser";
import type { FileContent } from "#shared/api/api.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "#shared/api/wire.ts";
import type { Problem } from "#shared/case/problems.ts";

const MOST_SYNTAX_ERRORS = 20;

const SYNTAX_MESSAGES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: "This is not JSON. Text needs double quotes, and a number only digits.",
  InvalidNumberFormat: "This is not a number.",
  PropertyNameExpected: "A name in double quotes is expected. Is there a comma too many?",
  ValueExpected: "A value is expected. Is there a comma too many?",
  ColonExpected: "A colon is missing.",
  CommaExpected: "A comma is missing before this.",
  CloseBraceExpected: "A closing } is missing.",
  CloseBracketExpected: "A closing ] is missing.",
  EndOfFileExpected: "The file should end before this.",
  InvalidCommentToken: "JSON has no comments.",
  UnexpectedEndOfComment: "JSON has no comments.",
  UnexpectedEndOfString: "The closing quote is missing.",
  UnexpectedEndOfNumber: "The number is cut short.",
  InvalidUnicode: "\\u must be followed by four hexadecimal digits.",
  InvalidEscapeCharacter: "A backslash in text must be written twice.",
  InvalidCharacter: "The text holds a control character.",
  "<unknown ParseErrorCode>": "This is not JSON.",
};

/** `value` is `undefined` exactly when there are problems. */
export interface JsonReading {
  value: unknown;
  problems: Problem[];
}

/** Reads UTF-8 or UTF-16, with or without a byte order mark. */
export function readJsonFile({ bytes }: FileContent): JsonReading {
  const refused = (...problems: Problem[]): JsonReading => ({ value: undefined, problems });
  if (bytes.length > MAX_FILE_BYTES) return refused(fault(TOO_LARGE));
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return refused(encodingFault(new TextDecoder(encoding).decode(bytes)));
  }
  if (!text.trim()) return refused(fault("The file is empty."));
  try {
    return { value: JSON.parse(text), problems: [] };
  } catch {
    return refused(...syntaxFaults(text));
  }
}

/** JSON starts with an ASCII character, so a zero byte tells UTF-16 even without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return "utf-8";
}

function fault(message: string, place?: { line: number; column: number }): Problem {
  const column = place && `line ${place.line + 1}, column ${place.column + 1}`;
  return { severity: "error", ...(column && { column }), message };
}

function encodingFault(text: string): Problem {
  const lines = text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/);
  const place = { line: lines.length - 1, column: lines.at(-1)?.length ?? 0 };
  return fault("This is not UTF-8 or UTF-16 text. Save the file as UTF-8.", place);
}

/** The first error of each line, since the later ones mostly follow from it. */
function syntaxFaults(text: string): Problem[] {
  const byLine = new Map<number, Problem>();
  try {
    visit(
      text,
      {
        onError(code, _offset, _length, line, column) {
          if (byLine.size === MOST_SYNTAX_ERRORS) throw new RangeError("Enough errors.");
          const message = SYNTAX_MESSAGES[printParseErrorCode(code)];
          if (!byLine.has(line)) byLine.set(line, fault(message, { line, column }));
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    // Endless nesting overflows the stack, which is a RangeError too.
    if (!(error instanceof RangeError)) throw error;
  }
  return byLine.size > 0 ? [...byLine.values()] : [fault("The file is not JSON.")];
}
