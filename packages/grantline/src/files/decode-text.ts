import { badRequest } from "../core/errors.ts";

/** A file's text, from UTF-8, UTF-16 or Windows-1252. `warn` hears when the encoding was a guess. */
export function decodeText(bytes: Uint8Array, warn: (message: string) => void): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw badRequest("This is a workbook or an archive. Save it as CSV.");
  }
  const marked = markedEncoding(bytes);
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(marked ?? "utf-8").decode(bytes);
    const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split("\n").length;
    // Valid UTF-8 beside invalid means damage, or two encodings in one file.
    if (marked || /[^\0-\x7f\uFFFD]/.test(lenient)) {
      throw badRequest(
        `line ${line}: this is not valid ${marked ?? "utf-8"} text. Save the file as UTF-8.`,
      );
    }
    warn(`line ${line}: the file is not UTF-8, so it was read as Windows-1252. Check its accents.`);
    return fromWindows1252(bytes);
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
function fromWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
}
