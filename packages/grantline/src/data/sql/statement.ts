/** SQL whose values are all parameters. It has the parts of a tagged template. */
export class Sql {
  constructor(
    readonly strings: readonly string[],
    /** Always text, which the SQL casts. So no driver has to guess a type. */
    readonly values: readonly string[],
  ) {}

  /** The text with `$1` and so on, and the values for them. Equal values share a number. */
  numbered(): [text: string, ...values: string[]] {
    const numbers = new Map<string, number>();
    let text = this.strings[0]!;
    this.values.forEach((value, at) => {
      if (!numbers.has(value)) numbers.set(value, numbers.size + 1);
      text += `$${numbers.get(value)}${this.strings[at + 1]}`;
    });
    return [text, ...numbers.keys()];
  }
}

/** Only other SQL can be put in, so that text is either a `parameter` or a quoted `identifier`. */
export function sql(strings: readonly string[], ...parts: readonly Sql[]): Sql {
  const [joined, values] = [[strings[0]!], [] as string[]];
  parts.forEach((part, at) => {
    joined[joined.length - 1] += part.strings[0]!;
    for (let inner = 1; inner < part.strings.length; inner++) joined.push(part.strings[inner]!);
    for (const value of part.values) values.push(value);
    joined[joined.length - 1] += strings[at + 1]!;
  });
  return new Sql(joined, values);
}

/** Text that Grantline itself wrote. */
export function raw(text: string | number): Sql {
  return new Sql([String(text)], []);
}

export function parameter(value: string): Sql {
  return new Sql(["", "::text"], [value]);
}

/** A name, or with several a qualified one. A null is left out. */
export function identifier(...names: (string | null)[]): Sql {
  const given = names.filter((name) => name !== null);
  return raw(given.map((name) => `"${name.replaceAll('"', '""')}"`).join("."));
}

export function joined(parts: readonly Sql[], separator: string): Sql {
  return sql(["", ...parts.map((_, at) => (at + 1 < parts.length ? separator : ""))], ...parts);
}
