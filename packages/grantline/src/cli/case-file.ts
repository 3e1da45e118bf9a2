import { badRequest } from "../core/errors.ts";

interface Format {
  /** Whether an array that is the file's only value is a list of cases, and not one case. */
  isList?: (array: unknown[]) => boolean;
  /** What a member of that list is called. */
  item: string;
  /** Follows a line's number. */
  ofFile?: string;
}

/** JSON values one after another, or one array of them. A line may be a comment, after `#` or `//`. */
export function casesOfFile(
  text: string,
  { isList = () => true, item, ofFile = "" }: Format,
): [place: string, value: unknown][] {
  const found = [...jsonTexts(text)].map(([line, json]): [string, unknown] => {
    const place = `line ${line}${ofFile}`;
    try {
      return [place, JSON.parse(json)];
    } catch (error) {
      throw badRequest(`${place}: this is not JSON. ${(error as Error).message}`);
    }
  });
  const only = found.length === 1 ? found[0]![1] : undefined;
  return Array.isArray(only) && isList(only)
    ? only.map((value, index) => [`${item} ${index + 1}`, value])
    : found;
}

/** A value ends with the line that closes its last bracket. */
function* jsonTexts(text: string): Generator<[firstLine: number, json: string]> {
  let [start, json, depth] = [0, "", 0];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (/^\s*(#|\/\/|$)/.test(line)) continue;
    if (json === "") start = index + 1;
    json += `${line}\n`;
    if ((depth += bracketsOpenedBy(line)) > 0) continue;
    yield [start, json];
    [json, depth] = ["", 0];
  }
  if (json !== "") yield [start, json];
}

function bracketsOpenedBy(line: string): number {
  let [count, isInText] = [0, false];
  for (let at = 0; at < line.length; at++) {
    const character = line[at]!;
    if (character === "\\") at++;
    else if (character === '"') isInText = !isInText;
    else if (!isInText)
      count += Number("[{".includes(character)) - Number("]}".includes(character));
  }
  return count;
}
