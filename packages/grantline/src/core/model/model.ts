import { badRequest } from "../errors.ts";
import { parseMatcher } from "../syntax/matcher-syntax.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { quoted, suggest } from "../utilities/suggest.ts";

/** One of Casbin's five ways to combine the rules that match. */
export type Effect =
  "allow-override" | "deny-override" | "allow-and-deny" | "priority" | "subject-priority";

/** A Casbin model. Each section goes by its keys: `r`, `r2` and so on. */
export interface Model {
  requests: Record<string, string[]>;
  policies: Record<string, string[]>;
  /** How many values a row of each type has: 2, or 3 with a domain. */
  roles: Record<string, number>;
  effects: Record<string, Effect>;
  matchers: Record<string, { text: string; syntax: Syntax; line: number }>;
}

const MAX_MODEL_LENGTH = 1_000_000;
const ALLOW = "some(where (p.eft == allow))";
const NO_DENY = "!some(where (p.eft == deny))";

export const EFFECT_TEXTS: Record<Effect, string> = {
  "allow-override": ALLOW,
  "deny-override": NO_DENY,
  "allow-and-deny": `${ALLOW} && ${NO_DENY}`,
  priority: "priority(p.eft) || deny",
  "subject-priority": "subjectPriority(p.eft) || deny",
};

export const SECTIONS = new Map([
  ["request_definition", "r"],
  ["policy_definition", "p"],
  ["role_definition", "g"],
  ["policy_effect", "e"],
  ["matchers", "m"],
]);

/** Reads a model.conf. It refuses, with the line, whatever Casbin would skip or misread. */
export function parseModel(text: string, warn: (message: string) => void = () => undefined): Model {
  if (text.length > MAX_MODEL_LENGTH)
    throw badRequest(`A model can have ${MAX_MODEL_LENGTH} characters.`);
  const model: Model = { requests: {}, policies: {}, roles: {}, effects: {}, matchers: {} };
  const seen = new Set<string>();
  let letter: string | undefined;

  for (const [line, content] of linesOf(text)) {
    try {
      const section = /^\[(.*)\]$/.exec(content)?.[1]?.trim();
      const [, key = "", value = ""] =
        /^([^=]*)=(.*)$/s.exec(content)?.map((it) => it.trim()) ?? [];
      if (seen.has(section ?? key)) throw new Error(`${quoted(section ?? key)} is given twice.`);
      seen.add(section ?? key);
      if (section !== undefined) {
        letter = SECTIONS.get(section);
        if (!letter)
          throw new Error(
            `there is no section ${quoted(section)}. ${suggest(section, SECTIONS.keys())}`,
          );
      } else if (!letter || key[0] !== letter || !/^.\d*$/.test(key)) {
        throw new Error(
          letter
            ? `expected "${letter} = …". To continue a line, end the one before with "\\".`
            : "a model starts with a section, such as [request_definition].",
        );
      } else {
        define(model, key, value, line, (message) => warn(`line ${line} of the model: ${message}`));
      }
    } catch (cause) {
      throw badRequest(`line ${line} of the model: ${(cause as Error).message}`);
    }
  }
  for (const [section, key] of SECTIONS) {
    if (key !== "g" && !seen.has(key))
      throw badRequest(`The model needs "${key} = …" under [${section}].`);
  }
  return model;
}

function define(
  model: Model,
  key: string,
  value: string,
  line: number,
  warn: (message: string) => void,
): void {
  const names = value.split(",").map((name) => name.trim());
  if (key[0] === "m") {
    model.matchers[key] = { line, text: value, syntax: parseMatcher(value, warn) };
  } else if (key[0] === "e") {
    const plain = (it: string): string => it.replace(/\bp\d*[._]eft/g, "p.eft").replace(/\s/g, "");
    const effect = (Object.keys(EFFECT_TEXTS) as Effect[]).find(
      (it) => plain(EFFECT_TEXTS[it]) === plain(value),
    );
    if (!effect) throw new Error(`${quoted(value)} is not one of Casbin's five effects.`);
    model.effects[key] = effect;
  } else if (key[0] === "g") {
    if (!/^_,_(,_)?$/.test(names.join()))
      throw new Error('a role definition is "_, _" or "_, _, _".');
    model.roles[key] = names.length;
  } else {
    // Casbin's front-end helper turns each underscore of a name into a dot. Casdoor pads with `""`.
    const odd = names.find(
      (name, index) =>
        name !== '""' && (!/^[\p{L}\w$.-]+$/u.test(name) || names.indexOf(name) < index),
    );
    if (odd !== undefined) throw new Error(`${quoted(odd)} is not a name, or is given twice.`);
    model[key[0] === "r" ? "requests" : "policies"][key] = names;
  }
}

/** Each definition or heading with its first line, without comments, and joined where a line ends in `\`. */
function* linesOf(text: string): Generator<[line: number, content: string]> {
  let [start, content] = [0, ""];
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const part = withoutComment(raw).trim();
    if (part === "") continue;
    if (content !== "" && /^\[\w+\]$/.test(part)) {
      yield [start, content];
      content = "";
    }
    if (content === "") start = index + 1;
    content += part.endsWith("\\") ? `${part.slice(0, -1)} ` : part;
    if (part.endsWith("\\")) continue;
    yield [start, content];
    content = "";
  }
  if (content !== "") yield [start, content];
}

function withoutComment(line: string): string {
  let quote = "";
  for (let index = 0; index < line.length; index++) {
    const character = line[index]!;
    if (quote && character === "\\") index++;
    else if (quote) quote = character === quote ? "" : quote;
    else if ("'\"".includes(character)) quote = character;
    else if ("#;".includes(character)) return line.slice(0, index);
  }
  return line;
}
