import type { Model } from "../../../core/catalog/data-model.ts";
import { quoted, suggest } from "../../../core/utilities/suggest.ts";

/** A name's words in lower case, with spaces between, whatever its style: "api key id". */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")
    .replace(/[_\s]+/g, " ")
    .trim()
    .toLowerCase();
}

/** The same for a model, whose name may be a table's plural. */
export function singularWordsOf({ name }: Model): string {
  return wordsOf(name)
    .replace(/ies$/, "y")
    .replace(/(?<![su])s$/, "");
}

/** The model's name on the Prisma client. */
export function delegateOf({ name }: Model): string {
  return name[0]!.toLowerCase() + name.slice(1);
}

export function resourceNameOf(model: Model): string {
  const word = delegateOf(model);
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  if (/(ss|us|x|z|ch|sh)$/.test(word)) return `${word}es`;
  return /(s|[dD]ata)$/.test(word) ? word : `${word}s`;
}

export function modelNamed<M extends Model>(models: readonly M[], name: string): M {
  const model = models.find((it) => it.name === name);
  if (model) return model;
  const names = models.map((it) => it.name);
  throw new Error(`The schema has no model ${quoted(name)}. ${suggest(name, names)}`);
}
