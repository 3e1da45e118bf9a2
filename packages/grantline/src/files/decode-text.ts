import { badRequest } from "../core/errors.ts";
import { atOnce, type Steps } from "../core/utilities/steps.ts";

const PIECE_BYTES = 32_768;
const GUESS = "windows-1252";

/** A file's text, from UTF-8, UTF-16 or Windows-1252. `warn` hears when the encoding was a guess. */
export function decodeText(bytes: Uint8Array, warn: (message: string) => void): string {
  return [...textPieces(bytes, atOnce(findingEncoding(bytes, warn)))].join("");
}

/** The encoding in which the whole file is valid. */
export function* findingEncoding(
  bytes: Uint8Array,
  warn: (message: string) => void,
): Steps<string> {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw badRequest("This is a workbook or an archive. Save it as CSV.");
  }
  const marked = markedEncoding(bytes);
  const encoding = marked ?? "utf-8";
  try {
    for (const pieces = textPieces(bytes, encoding); !pieces.next().done;) yield;
    return encoding;
  } catch {
    let [line, isFound, hasAccents] = [1, false, false];
    for (const piece of textPieces(bytes, encoding, { fatal: false })) {
      if (!isFound) line += piece.split("\uFFFD", 1)[0]!.split("\n").length - 1;
      isFound ||= piece.includes("\uFFFD");
      hasAccents ||= /[^\0-\x7f\uFFFD]/.test(piece);
      yield;
    }
    // Valid UTF-8 beside invalid means damage, or two encodings in one file.
    if (marked || hasAccents)
      throw badRequest(`line ${line}: this is not valid ${encoding} text. Save the file as UTF-8.`);
    warn(`line ${line}: the file is not UTF-8, so it was read as Windows-1252. Check its accents.`);
    return GUESS;
  }
}

/** The text in short pieces, so that a large file is never in memory twice. */
export function* textPieces(
  bytes: Uint8Array,
  encoding: string,
  { fatal = true, onRead }: { fatal?: boolean; onRead?: (share: number) => void } = {},
): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: fatal && encoding !== GUESS });
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    onRead?.(start / bytes.length);
    const end = start + PIECE_BYTES;
    const text = decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length });
    yield encoding === GUESS ? asWindows1252(text) : text;
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** The characters from 0x80 to 0x9F. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

// Some versions of Node decode this label as Latin-1.
function asWindows1252(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
}
